using System.Globalization;

namespace Lp586x.Driver.Tests;

/// <summary>Bytes as datasheets write them: "00 ff*12" is a zero and twelve times FF.</summary>
internal static class Hex
{
    public static byte[] Bytes(string text) =>
    [
        .. text.Split(' ').Select(word => word.Split('*')).SelectMany(word =>
            Enumerable.Repeat(Convert.ToByte(word[0], 16), word.Length > 1 ? int.Parse(word[1], CultureInfo.InvariantCulture) : 1)),
    ];

    /// <summary>The bytes as a trace shows them.</summary>
    public static string Spell(string text) => string.Join(' ', Bytes(text).Select(value => $"{value:x2}"));
}
