using System.Globalization;
using Sprache;

namespace Lp586x.Scenes;

/// <summary>The words, numbers and signs of one statement at a time, as Sprache parsers that skip the space after them.</summary>
internal sealed class Tokens
{
    private static readonly string[] HyphenatedNames = ["ease-in-out", "ease-in", "ease-out", "cubic-bezier"];

    public Tokens()
    {
        Name = Token(NameLength).Select(place => new Name(place, Plain(place).ToLowerInvariant().Replace('-', '_')));
        Literal = Token(LiteralLength).Select(ToLiteral);
    }

    /// <summary>The statement being parsed. Sprache's positions count from its start.</summary>
    public Scanner.Piece Statement { get; set; }

    public Parser<Name> Name { get; }

    public Parser<Expression> Literal { get; }

    /// <summary>The first of these signs or whole words that stands next.</summary>
    public Parser<Place> Sign(params string[] signs) => Token(text =>
    {
        foreach (var sign in signs)
        {
            if (text.StartsWith(sign, StringComparison.OrdinalIgnoreCase) && (!char.IsLetter(sign[0]) || WordLength(text) == sign.Length))
            {
                return sign.Length;
            }
        }

        return 0;
    });

    /// <summary>Makes a miss an error that says what was wanted and what stands there instead.</summary>
    public Parser<T> Need<T>(Parser<T> parser, string wanted) => input =>
        parser(input) is { WasSuccessful: true } result ? result : throw Unexpected(input, wanted);

    public SourceException Unexpected(IInput input, string wanted)
    {
        var rest = input.Source.AsSpan(input.Position);
        var found = At(input.Position, Math.Min(rest.Length, Math.Clamp(Math.Max(WordLength(rest), LiteralLength(rest)), 1, 40)));
        return found.Error($"expected {wanted}, but {(rest.IsEmpty ? "the statement ends here" : $"found '{found.Text}'")}");
    }

    public Place At(int position, int length) => Statement.Place with { Start = Statement.Place.Start + position, Length = length };

    public string Plain(Place place) => Statement.Plain.Substring(place.Start - Statement.Place.Start, place.Length);

    private static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] == '_'))
        {
            length++;
        }

        return length;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || !(char.IsLetter(text[0]) || text[0] == '_'))
        {
            return 0;
        }

        var length = WordLength(text);
        foreach (var name in HyphenatedNames)
        {
            if (length < name.Length && text.StartsWith(name, StringComparison.OrdinalIgnoreCase) && WordLength(text[name.Length..]) == 0)
            {
                return name.Length;
            }
        }

        while (text[length..] is ['.', var next, ..] && char.IsLetter(next))
        {
            length += 1 + WordLength(text[(length + 1)..]);
        }

        return length;
    }

    private static int LiteralLength(ReadOnlySpan<char> text) => text switch
    {
        ['"', ..] => text[1..].IndexOf('"') + 2,
        ['#', ..] => 1 + WordLength(text[1..]),
        ['0', 'x' or 'X', ..] => WordLength(text),
        _ => DigitsLength(text) is > 0 and var digits ? digits + SuffixLength(text[digits..]) : 0,
    };

    private static int DigitsLength(ReadOnlySpan<char> text)
    {
        var length = SkipDigits(text, 0);
        if (text[length..] is ['.', >= '0' and <= '9', ..])
        {
            length = SkipDigits(text, length + 1);
        }

        return length == 0 ? 0 : text[length..] switch
        {
            ['e' or 'E', >= '0' and <= '9', ..] => SkipDigits(text, length + 1),
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => SkipDigits(text, length + 2),
            _ => length,
        };
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int from) =>
        text[from..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? from + count : text.Length;

    // A unit may stand apart from its number; any other word that touches the number is taken too, to be refused as a unit.
    private static int SuffixLength(ReadOnlySpan<char> text)
    {
        var suffix = text.TrimStart();
        var gap = text.Length - suffix.Length;
        var length = suffix is ['%' or '°', ..] ? 1 : WordLength(suffix);
        return gap == 0 || Units.IsSuffix(suffix[..length].ToString()) ? gap + length : 0;
    }

    private static NumberLiteral ToNumber(Place place, string text)
    {
        if (text is ['0', 'x' or 'X', .. var hex])
        {
            return uint.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var whole)
                ? new NumberLiteral(place, whole, Unit.None)
                : throw place.Error("a hexadecimal number has up to eight digits from 0 to F, such as 0x40");
        }

        var digits = DigitsLength(text);
        var number = double.Parse(text.AsSpan(0, digits), CultureInfo.InvariantCulture);
        var suffix = text[digits..].TrimStart();
        var (value, unit) = suffix == "" ? (number, Unit.None)
            : Units.IsSuffix(suffix) ? Units.Apply(number, suffix)
            : throw place.Error($"'{suffix}' is not a unit" + Spelling.Suggest(
                suffix, Units.Names, $"; the units are {string.Join(' ', Units.Names)}, and a product is written {text[..digits]} * {suffix}"));
        return double.IsFinite(value) ? new NumberLiteral(place, value, unit) : throw place.Error("this number is too large");
    }

    private Expression ToLiteral(Place place) => Plain(place) switch
    {
        ['"', ..] => new TextLiteral(place, place.Text[1..^1].Replace(new string(place.Text[0], 2), place.Text[..1])),
        ['#', ..] => new ColorLiteral(place),
        var text => ToNumber(place, text),
    };

    private Parser<Place> Token(Func<ReadOnlySpan<char>, int> measure) => input =>
    {
        var length = measure(input.Source.AsSpan(input.Position));
        if (length == 0)
        {
            return Result.Failure<Place>(input, "", []);
        }

        var rest = input;
        while (!rest.AtEnd && (rest.Position < input.Position + length || char.IsWhiteSpace(rest.Current)))
        {
            rest = rest.Advance();
        }

        return Result.Success(At(input.Position, length), rest);
    };
}
