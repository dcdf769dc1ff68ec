using System.Globalization;

namespace Lp586x.Scenes;

/// <summary>
/// A table as spreadsheets save it: commas, semicolons or tabs, quoted cells, a title above the header, empty rows, and columns in any
/// order and letter case.
/// </summary>
internal sealed class CsvTable
{
    private const int MaxTitleRows = 20;

    private readonly string[] _header;

    private CsvTable(string[] header, IEnumerable<Cell[]> rows) => (_header, Rows) = (header, [.. rows]);

    /// <summary>The rows below the header that hold anything.</summary>
    public IReadOnlyList<Cell[]> Rows { get; }

    /// <summary>Reads the table whose header has all of the <paramref name="required"/> columns, given in lower case.</summary>
    /// <exception cref="SourceException">There is no such header, or a row has more cells than it.</exception>
    public static CsvTable Read(SourceText source, params string[] required)
    {
        foreach (var separator in ",;\t")
        {
            var rows = Split(source, separator).Where(row => row.Any(cell => cell.Text != ""));
            foreach (var (index, row) in rows.Take(MaxTitleRows).Index())
            {
                var header = Array.ConvertAll(row, cell => cell.Text.ToLowerInvariant());
                if (required.FirstOrDefault(name => header.Count(name.Equals) != 1) is not { } missing)
                {
                    return new CsvTable(header, rows.Skip(index + 1).Select(cells => Fitted(cells, header.Length)));
                }

                if (required.All(header.Contains))
                {
                    throw row[Array.LastIndexOf(header, missing)].Place.Error($"there are two columns named '{missing}'; keep one");
                }
            }
        }

        throw new Place(source, 0, 0).Error($"expected a header row with the columns {string.Join(", ", required)}");
    }

    /// <summary>The index of a column in each row, or -1.</summary>
    public int ColumnOf(string name) => Array.IndexOf(_header, name);

    private static Cell[] Fitted(Cell[] row, int columns) => row.Skip(columns).FirstOrDefault(cell => cell.Text != "") is { Text: not null } extra
        ? throw extra.Place.Error("this row has more cells than the header; if this is a decimal comma, write a point, or separate with semicolons")
        : [.. row.Take(columns), .. Enumerable.Repeat(row[^1] with { Text = "" }, Math.Max(0, columns - row.Length))];

    private static IEnumerable<Cell[]> Split(SourceText source, char separator)
    {
        var (text, start, isQuoted, row) = (source.Text, 0, false, new List<Cell>());
        for (var i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || (!isQuoted && (text[i] == separator || text[i] == '\n')))
            {
                var cell = text[start..i].Trim();
                row.Add(new Cell(new Place(source, start, i - start), cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"").Trim() : cell));
                start = i + 1;
                if (i == text.Length || text[i] == '\n')
                {
                    yield return [.. row];
                    row.Clear();
                }
            }
            else if (text[i] == '"' && isQuoted && text.AsSpan(i).StartsWith("\"\""))
            {
                i++;
            }
            else if (text[i] == '"')
            {
                // A quote within a cell, as in 5" panel, is only a character.
                isQuoted = !isQuoted && text.AsSpan(start, i - start).IsWhiteSpace();
            }
        }
    }

    /// <summary>A cell's text, trimmed and without its quotes.</summary>
    internal readonly record struct Cell(Place Place, string Text)
    {
        /// <summary>A number with a decimal point or comma, or a percentage. Thousands are not grouped.</summary>
        public double Number(string expected)
        {
            var digits = Text.TrimEnd('%').TrimEnd().Replace(',', '.').Replace('−', '-');
            return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? number / (Text.EndsWith('%') ? 100 : 1)
                : throw Place.Error($"expected {expected}");
        }
    }
}
