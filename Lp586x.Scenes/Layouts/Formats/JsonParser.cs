using System.Globalization;
using System.Text;

namespace Lp586x.Scenes;

/// <summary>
/// Reads JSON as other tools write it and people paste it: with comments, trailing commas, names without quotes, single or curly
/// quotes, and several values at the top. System.Text.Json takes only the first two, and keeps no places for messages.
/// </summary>
internal sealed class JsonParser(SourceText source)
{
    public const int MaxDepth = 64, MaxValues = 5 * PixelMap.MaxPixels;

    private const char End = '\0';

    private readonly string _text = source.Text;
    private int _at, _count;

    /// <summary>What is left, from the next thing that is neither space nor comment.</summary>
    public ReadOnlySpan<char> Rest => Next == End ? [] : _text.AsSpan(_at);

    public Place Here => new(source, _at, _at < _text.Length ? 1 : 0);

    private char Next
    {
        get
        {
            while (_at < _text.Length && SkipsBlank())
            {
            }

            return _at < _text.Length ? _text[_at] : End;
        }
    }

    /// <summary>The values of the whole text, as a list.</summary>
    public Json Values()
    {
        var start = Next == End ? throw Here.Error("the file is empty") : Here;
        return new Json(start, List(start, End, () => Value(depth: 0)));
    }

    private static string? Closers(char opener) => opener switch
    {
        '"' => "\"",
        '\'' => "'",
        '“' or '”' or '„' => "”“",
        '‘' or '’' => "’‘",
        _ => null,
    };

    private bool SkipsBlank()
    {
        var rest = _text.AsSpan(_at);
        var length = rest switch
        {
            ['/', '/', ..] or ['#', ..] => rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length,
            ['/', '*', .. var inside] => inside.IndexOf("*/") is >= 0 and var end ? end + 4 : throw Here.Error("this comment is never closed"),
            _ => char.IsWhiteSpace(rest[0]) || rest[0] is '\u200B' or '\u2060' or '\uFEFF' ? 1 : 0,
        };
        _at += length;
        return length > 0;
    }

    private List<T> List<T>(Place opening, char closer, Func<T> item)
    {
        var items = new List<T>();
        while (Next != closer)
        {
            items.Add(Next != End ? item() : throw opening.Error($"this '{opening.Text}' is never closed; is the file cut off?"));
            var after = Here;
            if (Next == ',')
            {
                _at++;
            }
            else if (Next != closer && Next != End)
            {
                throw Next is ']' or '}'
                    ? Here.Error(closer == End ? $"this '{Next}' closes nothing" : $"expected '{closer}', not '{Next}'")
                    : after.Error("a comma is missing here");
            }
        }

        _at += closer == End ? 0 : 1;
        return items;
    }

    private Json Value(int depth)
    {
        var (first, place) = (Next, Here);
        if (depth > MaxDepth || ++_count > MaxValues)
        {
            throw place.Error(depth > MaxDepth ? $"brackets are nested more than {MaxDepth} deep" : $"the file has more than {MaxValues} values");
        }

        _at += first is '[' or '{' ? 1 : 0;
        return new Json(place, first switch
        {
            '[' => Items(place, depth + 1),
            '{' => Members(place, depth + 1),
            _ when Closers(first) is { } closers => Text(closers),
            _ => Literal(place, Word().ToLowerInvariant()),
        });
    }

    private List<Json> Items(Place opening, int depth) => List(opening, ']', () => Value(depth));

    private List<(string, Json)> Members(Place opening, int depth) => List(opening, '}', () =>
    {
        var name = Closers(Next) is { } closers ? Text(closers) : Word() is not "" and var word ? word : throw Here.Error("expected a name in quotes");
        _at += Next == ':' ? 1 : throw Here.Error("expected ':' after the name");
        return (name, Value(depth));
    });

    private static object? Literal(Place place, string word) => word switch
    {
        "true" or "false" => word == "true",
        "null" => null,
        _ when double.TryParse(word.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        ['0', 'x', .. var digits] when uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var whole) => (double)whole,
        _ => throw place.Error("expected a number, a text in quotes, [ or {"),
    };

    private string Word()
    {
        var start = _at;
        while (_at < _text.Length && (char.IsLetterOrDigit(_text[_at]) || _text[_at] is '_' or '$' or '.' or '+' or '-' or '−'))
        {
            _at++;
        }

        return _text[start.._at];
    }

    private string Text(string closers)
    {
        var (opening, text) = (Here, new StringBuilder());
        for (_at++; _at < _text.Length && _text[_at] != '\n'; _at++)
        {
            if (closers.Contains(_text[_at]))
            {
                _at++;
                return text.ToString();
            }

            text.Append(_text[_at] == '\\' && _at + 1 < _text.Length ? Escaped() : _text[_at]);
        }

        throw opening.Error("this text has no closing quote on its line");
    }

    private char Escaped()
    {
        if (_text[++_at] != 'u')
        {
            return "ntrbf".IndexOf(_text[_at]) is >= 0 and var index ? "\n\t\r\b\f"[index] : _text[_at];
        }

        var digits = _at + 4 < _text.Length ? _text.AsSpan(_at + 1, 4) : [];
        var code = ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit)
            ? unit
            : throw Here.Error("\\u needs four hex digits");
        _at += 4;
        return (char)code;
    }
}
