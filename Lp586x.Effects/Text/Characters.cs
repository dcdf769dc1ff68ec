using System.Globalization;
using System.Text;

namespace Lp586x.Effects;

/// <summary>Turns any text into one character for each glyph.</summary>
internal static class Characters
{
    public const char Other = '\uFFFD';

    public const int MaxLength = 1000;

    // No character that people write takes more code units than this.
    private const int MaxUnitsEach = 32;

    // String.Normalize needs ICU, which small systems lack, and throws on half a surrogate pair.
    private static readonly (char Mark, string Plain, string Marked)[] Accents =
    [
        ('\u0300', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ('\u0301', "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"),
        ('\u0302', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        ('\u0303', "ANOano", "ÃÑÕãñõ"),
        ('\u0308', "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
        ('\u030A', "Aa", "Åå"),
        ('\u0327', "Cc", "Çç"),
    ];

    /// <summary>Joins letters with their accents, and gives typographic quotes, dashes and spaces their plain forms.</summary>
    public static string Simplify(string text)
    {
        var (simple, count) = (new StringBuilder(), 0);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            if (++count > MaxLength || text.Length > MaxLength * MaxUnitsEach)
            {
                throw new ArgumentException($"A text has at most {MaxLength} characters. Shorten it, or split it between scenes.", nameof(text));
            }

            var length = StringInfo.GetNextTextElementLength(rest);
            simple.Append(rest[..length] switch
            {
                ['\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\uFEFF'] => "",
                ['‘' or '’' or '‚'] => "'",
                ['“' or '”' or '„'] => "\"",
                [(>= '\u2010' and <= '\u2015') or '−'] => "-",
                ['…'] => "...",
                var blank when blank.IsWhiteSpace() => " ",
                [var only] => $"{only}",
                [var letter, var mark] => $"{Join(letter, mark)}",
                _ => $"{Other}",
            });
            rest = rest[length..];
        }

        return simple.ToString();
    }

    private static char Join(char letter, char mark) =>
        Array.Find(Accents, accent => accent.Mark == mark) is (_, { } plain, var marked) && plain.IndexOf(letter) is >= 0 and var index
            ? marked[index]
            : Other;
}
