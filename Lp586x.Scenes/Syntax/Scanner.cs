namespace Lp586x.Scenes;

/// <summary>
/// Cuts a file into statements, so that each is parsed alone and one error does not hide the next. It also makes a plain copy of the
/// text with the same offsets, in which comments are blank, quoted text is masked and typographic characters are their ASCII forms.
/// </summary>
internal sealed class Scanner(SourceText source, DiagnosticList diagnostics)
{
    private readonly string _text = source.Text;
    private readonly char[] _plain = source.Text.ToCharArray();
    private readonly List<Piece> _pieces = [];
    private int _start = -1, _last = -1, _brackets;
    private string _comment = "";
    private bool _hasError;

    /// <summary>A statement, or a brace. <paramref name="HasError"/> says that its fault is already reported.</summary>
    public readonly record struct Piece(Place Place, string Plain, string Comment, bool HasError);

    public List<Piece> Scan()
    {
        for (var i = 0; i < _text.Length; i++)
        {
            var c = _plain[i] = Plain(_text[i]);
            if (IsComment(i))
            {
                i = BlankComment(i);
            }
            else if (c is '{' or '}')
            {
                EndStatement();
                _pieces.Add(new Piece(new Place(source, i, 1), c.ToString(), "", false));
            }
            else if ((c == ';' && _brackets == 0) || (c == '\n' && _start >= 0 && (!Continues() || StartsStatement(i + 1))))
            {
                EndStatement();
            }
            else if (!char.IsWhiteSpace(c))
            {
                _start = _start < 0 ? i : _start;
                _brackets = Math.Max(0, _brackets + (c == '(' ? 1 : c == ')' ? -1 : 0));
                _last = i = ClosingQuotes(c) is { } closers ? MaskText(i, closers) : i;
            }
        }

        EndStatement();
        return _pieces;
    }

    private static char Plain(char c) => c switch
    {
        '\u2212' or '\u2013' => '-',
        '×' => '*',
        '\u200B' or '\u2060' or '\uFEFF' or '\u001A' => ' ',
        _ => c,
    };

    private static string? ClosingQuotes(char opener) => opener switch
    {
        '"' => "\"",
        '\'' => "'",
        '“' or '”' or '„' => "”“\"",
        '‘' or '’' => "’'",
        _ => null,
    };

    private char At(int i) => i < _text.Length ? _text[i] : '\n';

    private bool IsComment(int i) => (At(i), At(i + 1)) is ('/', '/') or ('#', '#' or '!') || (At(i) == '#' && char.IsWhiteSpace(At(i + 1)));

    private int BlankComment(int start)
    {
        var end = _text.IndexOf('\n', start) is >= 0 and var lineEnd ? lineEnd : _text.Length;
        _comment = _start >= 0 ? _text[start..end].TrimStart('/', '#').Trim() : "";
        Array.Fill(_plain, ' ', start, end - start);
        return end - 1;
    }

    // There are no escapes, so that a Windows path reads as written. A doubled quote stands for itself.
    private int MaskText(int start, string closers)
    {
        var end = start + 1;
        while (At(end) != '\n' && (!closers.Contains(At(end)) || (At(end) == _text[start] && At(end + 1) == At(end))))
        {
            end += closers.Contains(At(end)) ? 2 : 1;
        }

        if (At(end) == '\n')
        {
            diagnostics.Error(new Place(source, start, end - start), "this text has no closing quote on its line");
            (_hasError, _brackets) = (true, 0);
            end--;
        }

        Array.Fill(_plain, '_', start, end - start);
        _plain[start] = _plain[end] = '"';
        return end;
    }

    private bool Continues() => _brackets > 0 || ",+-*/^<>=&|?:".Contains(_plain[_last]) || EndsWith(" and") || EndsWith(" or");

    private bool EndsWith(string word) => _plain.AsSpan(_start.._last).Length >= word.Length
        && MemoryExtensions.Equals(_plain.AsSpan(_last + 1 - word.Length, word.Length), word, StringComparison.OrdinalIgnoreCase);

    // A keyword and then a name or a literal can never be part of an expression, so an unclosed bracket ends there.
    private bool StartsStatement(int lineStart)
    {
        var line = _text.AsSpan(lineStart).TrimStart(" \t\u00A0");
        var length = 0;
        while (length < line.Length && char.IsAsciiLetter(line[length]))
        {
            length++;
        }

        var rest = line[length..].TrimStart(" \t\u00A0");
        return rest.Length > 0 && rest.Length < line.Length - length
            && (char.IsLetterOrDigit(rest[0]) || rest[0] is '"' or '{' || (rest is ['#', not ' ', ..]))
            && Parser.IsKeyword(line[..length].ToString());
    }

    private void EndStatement()
    {
        if (_start >= 0)
        {
            var place = new Place(source, _start, _last + 1 - _start);
            _pieces.Add(new Piece(place, new string(_plain, place.Start, place.Length), _comment, _hasError));
        }

        (_start, _brackets, _comment, _hasError) = (-1, 0, "", false);
    }
}
