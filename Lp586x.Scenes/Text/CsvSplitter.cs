namespace Lp586x.Scenes;

/// <summary>Cuts a text into rows and cells as in RFC 4180. It never fails, since the separator may be only a guess.</summary>
internal static class CsvSplitter
{
    public static IEnumerable<CsvTable.Cell[]> Rows(SourceText source, char separator)
    {
        var row = new List<CsvTable.Cell>();
        for (var start = 0; start <= source.Text.Length; start++)
        {
            // Past the limit, the rest of the line is one cell.
            var isFull = row.Count == CsvTable.MaxColumns;
            var cell = Next(source, start, isFull ? '\n' : separator);
            if (!isFull || cell.Text.AsSpan().ContainsAnyExcept(separator))
            {
                row.Add(isFull ? cell with { Fault = $"a table has at most {CsvTable.MaxColumns} columns" } : cell);
            }

            start += cell.Place.Length;
            if (start == source.Text.Length || source.Text[start] == '\n')
            {
                yield return [.. row];
                row.Clear();
            }
        }
    }

    private static CsvTable.Cell Next(SourceText source, int start, char separator)
    {
        var text = source.Text;
        var end = EndOfCell(text, start, separator);
        var plain = text.AsSpan(start, end - start).TrimStart();

        // A quote within a cell, as in 5" panel, is only a character.
        if (plain is not ['"' or '“' or '„', ..])
        {
            return new(new Place(source, start, end - start), Tidy(plain));
        }

        var opening = end - plain.Length;
        var closing = ClosingQuote(text, opening);
        var after = closing < 0 ? end : EndOfCell(text, closing + 1, separator);
        return closing >= 0 && text.AsSpan((closing + 1)..after).IsWhiteSpace()
            ? new(new Place(source, start, after - start), Tidy(text[(opening + 1)..closing].Replace("\"\"", "\"")))
            : new(new Place(source, start, end - start), Tidy(plain))
            {
                Fault = text[opening] == '"' ? "this cell's quote is not closed at its end; a quote as text is written \"\"\"\"" : null,
            };
    }

    private static int EndOfCell(string text, int from, char separator) =>
        text.AsSpan(from).IndexOfAny(separator, '\n') is >= 0 and var length ? from + length : text.Length;

    private static int ClosingQuote(string text, int opening)
    {
        if (text[opening] != '"')
        {
            return text.AsSpan(opening + 1).IndexOfAny("”“„\n") is >= 0 and var length && text[opening + 1 + length] != '\n'
                ? opening + 1 + length
                : -1;
        }

        var at = text.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at;
    }

    private static string Tidy(ReadOnlySpan<char> cell) =>
        cell.Trim().Trim("\u200B\u2060\uFEFF").Trim().ToString().Replace('\u00A0', ' ').Replace('\u202F', ' ');
}
