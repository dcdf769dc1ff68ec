using System.Globalization;

namespace Lp586x.Scenes;

/// <summary>The layouts that have a name instead of a file.</summary>
internal static class BuiltInLayouts
{
    public const int MaxCount = 65_536;

    public static IReadOnlyList<string> Names { get; } = ["ansi-60", "ansi-tkl", "ansi-104", "iso-105", "ring:N", "strip:N"];

    /// <summary>Null if the name is not a built-in one.</summary>
    public static PixelMap? Find(string name) => name.ToLowerInvariant().Split(':', 2, StringSplitOptions.TrimEntries) switch
    {
        ["ansi-60"] => KeyRegions.Map(StandardKeyboards.Sixty()),
        ["ansi-tkl"] => KeyRegions.Map(StandardKeyboards.Tenkeyless()),
        ["ansi-104"] => KeyRegions.Map(StandardKeyboards.FullSize(isIso: false)),
        ["iso-105"] => KeyRegions.Map(StandardKeyboards.FullSize(isIso: true)),
        ["ring", .. var count] => Ring(Count(name, "ring", count)),
        ["strip", .. var count] => PixelMap.Grid(Count(name, "strip", count), 1),
        _ => null,
    };

    public static SourceException Unknown(string name) => SourceException.InFile(
        name, "there is no such file or built-in layout" + Spelling.Suggest(name, Names, $"; the built-in ones are {string.Join(", ", Names)}"));

    private static int Count(string name, string shape, string[] rest) =>
        rest is [var text] && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count is > 0 and <= MaxCount
            ? count
            : throw SourceException.InFile(name, $"a {shape} needs its number of LEDs, from 1 to {MaxCount}, as in {shape}:24");

    // Clockwise from the top, with neighbours one unit apart.
    private static PixelMap Ring(int count)
    {
        var radius = count == 1 ? 0 : 0.5 / double.SinPi(1.0 / count);
        return PixelMap.Of(Enumerable.Range(0, count).Select(i => double.SinCosPi(2.0 * i / count))
            .Select(turn => new Pixel(Math.Round(radius * (1 + turn.SinPi), 6), Math.Round(radius * (1 - turn.CosPi), 6))));
    }
}
