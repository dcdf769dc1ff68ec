using System.Text;

namespace Lp586x.Scenes;

/// <summary>Makes names from other tools fit for a board file.</summary>
internal static class LayoutNames
{
    public const int MaxLength = 64;

    private static readonly string[] Operators = ["and", "or", "not", "in"];

    /// <summary>The text on one line, without control characters, and cut to the limit. Null if nothing is left.</summary>
    public static string? OfPixel(string text) =>
        string.Concat(text.Trim().EnumerateRunes().Take(MaxLength).Select(rune => Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) ? " " : $"{rune}"))
            .Trim() is not "" and var name ? name : null;

    /// <summary>A name of the language, with <paramref name="prefix"/> in front if it could not be one by itself.</summary>
    public static string Identifier(string text, string prefix)
    {
        var name = string.Concat(text.Take(MaxLength).Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'));
        return name is [var first, ..] && char.IsLetter(first) && !Parser.IsKeyword(name) && !Operators.Contains(name) ? name : prefix + name;
    }
}
