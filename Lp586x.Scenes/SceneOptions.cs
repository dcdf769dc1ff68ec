namespace Lp586x.Scenes;

/// <summary>What a scene's text is read with.</summary>
public sealed record SceneOptions
{
    /// <summary>The pixels that it will be drawn on. If given, the names of regions are checked against them.</summary>
    public PixelMap? Map { get; init; }

    /// <summary>Values for its params, as they would be written in the file: "0.5Hz", "#ff8000", "ocean". A text needs no quotes.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Gets each warning. Without it, warnings are dropped.</summary>
    public Action<Diagnostic>? OnWarning { get; init; }

    /// <summary>If given, the scene may name only files inside this folder.</summary>
    internal string? ConfinedTo { get; init; }

    /// <summary>Gets each file that the scene names, even if reading the scene then fails.</summary>
    internal Action<string>? OnFile { get; init; }

    /// <summary>The pictures that one reading of a scene has opened, by path, so that each is decoded once however often it is named.</summary>
    internal Dictionary<string, PictureFile>? Pictures { get; init; }

    /// <summary>Gets each param that can be set, and gives a setting for it or null. <see cref="Settings"/> come first.</summary>
    internal Func<DeclaredParam, string?>? OnParam { get; init; }
}

/// <summary>A param as its file declares it. Only a number's range is finite.</summary>
internal sealed record DeclaredParam(Definition Definition, Value Default, double Min, double Max);
