namespace Lp586x.Effects;

/// <summary>The built-in palettes. A ramp runs from dark to bright and suits a level; a wheel wraps and suits a position or a phase.</summary>
internal static class NamedPalettes
{
    private static readonly (string Name, bool Wraps, string Colors)[] All =
    [
        ("fire", false, "000000 6a0400 e02800 ff7c00 ffcc30 fff6d0"),
        ("lava", false, "0a0000 500000 b80c00 ff3c00 ffa010"),
        ("embers", false, "000000 380400 981800 e85400 ff9c38"),
        ("ocean", false, "000828 002c88 0070c8 00c0d0 c0fff4"),
        ("ice", false, "000418 103078 4088e0 a0dcff ffffff"),
        ("forest", false, "001004 044818 20901c 84cc20 f0f890"),
        ("aurora", false, "000818 004850 00d078 30e8c8 9048ff"),
        ("sunset", false, "14084c 78148c e82c64 ff7c20 ffd460"),
        ("dawn", false, "000008 301858 c83c50 ff9440 ffe4b0"),
        ("amethyst", false, "080018 380c80 8428e0 d478ff ffe4ff"),
        ("rose", false, "180008 7c0434 e82468 ff84a4 ffe8e4"),
        ("gold", false, "100400 6c3400 d48400 ffc834 fff8c8"),
        ("toxic", false, "0c0020 401070 188c48 70f000 f0ff60"),
        ("thermal", false, "000020 3000a8 c00090 ff4818 ffc800 ffffff"),
        ("terminal", false, "000000 004c0c 00b424 30ff50 d8ffe0"),
        ("gauge", false, "00e020 70f000 ffd800 ff7000 ff0800"),
        ("grayscale", false, "000000 ffffff"),
        ("rainbow", true, "ff1010 ff8000 f0e000 10e020 00d0c0 1050ff 8018ff ff10a0"),
        ("pastel", true, "ff9ca8 ffd090 e8f498 98f0c0 98c8ff d0a0ff"),
        ("neon", true, "ff0090 7010ff 00d8ff 30ff60 f0f000"),
        ("synthwave", true, "2008a0 b010e0 ff2880 ff9030 ff2880 6010d0 00b8ff"),
        ("party", true, "ff0048 ff7800 ffdc00 ff00c0 6000ff 0078ff"),
        ("tropical", true, "00c8a0 90e820 ffd400 ff6830 ff2890 8040f0 0098e8"),
        ("lagoon", true, "0030c0 0098e0 00f0c0 0070a8"),
        ("autumn", true, "901400 e85000 ffa808 708408 b83800"),
        ("spring", true, "38d838 d0f040 ffe8a0 ff78b8 68c8ff"),
        ("candy", true, "ff3c90 ffe4f0 38dcd0 b060ff"),
        ("festive", true, "f00000 ffb030 00b020 fff0d0"),
    ];

    public static IEnumerable<string> Names => All.Select(entry => entry.Name);

    /// <summary>Each palette's name, whether it wraps, and its colours, for the manual.</summary>
    public static IReadOnlyList<(string Name, bool Wraps, string Colors)> Table => All;

    public static Palette? Find(string name) =>
        Array.Find(All, entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is (not null, var wraps, var colors)
            ? new Palette([.. colors.Split(' ').Select(hex => ((double?)null, Fx.Css($"#{hex}")))], wraps)
            : null;
}
