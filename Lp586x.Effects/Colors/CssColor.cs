using System.Drawing;
using System.Globalization;

namespace Lp586x.Effects;

/// <summary>Colours as CSS writes them.</summary>
internal static class CssColor
{
    public static IEnumerable<string> Names =>
        Enum.GetValues<KnownColor>().Select(Color.FromKnownColor).Where(color => !color.IsSystemColor).Select(color => color.Name.ToLowerInvariant());

    public static bool TryParse(string text, out Color color)
    {
        if (!text.StartsWith('#'))
        {
            color = Color.FromName(text.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
            var isKnown = color.IsKnownColor && !color.IsSystemColor;

            // .NET's transparent is white underneath, and CSS's is black.
            color = color.A == 0 ? Color.Empty : color;
            return isKnown;
        }

        var digits = text.Length is 4 or 5 ? string.Concat(text.Skip(1).Select(digit => $"{digit}{digit}")) : text[1..];
        digits += digits.Length == 6 ? "ff" : "";
        var isHex = uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var rgba) && digits.Length == 8;
        color = Color.FromArgb((int)uint.RotateRight(rgba, 8));
        return isHex;
    }

    /// <summary>"#rrggbb" for linear red, green and blue.</summary>
    public static string Format(ReadOnlySpan<double> linear) =>
        $"#{Transfer.LinearToSrgbByte(linear[0]):x2}{Transfer.LinearToSrgbByte(linear[1]):x2}{Transfer.LinearToSrgbByte(linear[2]):x2}";
}
