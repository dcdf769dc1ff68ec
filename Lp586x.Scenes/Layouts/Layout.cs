using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>A layout, with what a board file for it should say beside the pixels.</summary>
/// <param name="Map">The LEDs, in the order that the file gives.</param>
/// <param name="Kind">What it was read as, such as "a WLED map".</param>
internal sealed record Layout(PixelMap Map, string Kind)
{
    /// <summary>The dots of each LED, if the file gives them.</summary>
    public IReadOnlyList<LedWiring>? Wiring { get; init; }

    /// <summary>Whether an LED without wiring has one colour instead of three.</summary>
    public bool IsMono { get; init; }

    /// <summary>The files that were read.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}

/// <summary>Where one LED is connected.</summary>
/// <param name="Chip">The chip's name in a board file.</param>
/// <param name="Dots">A dot for each of its colours.</param>
internal sealed record LedWiring(string Chip, IReadOnlyList<(Channel Channel, Dot Dot)> Dots)
{
    /// <summary>The part that imported boards use, which has every line and sink that the others have.</summary>
    public static MatrixPart Part => MatrixPart.Lp5860;
}
