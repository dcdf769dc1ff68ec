namespace Lp586x.Scenes;

/// <summary>
/// A table as spreadsheets save it: commas, semicolons, tabs or bars, quoted cells, a title above the header, empty rows, and columns
/// in any order and letter case.
/// </summary>
internal sealed class CsvTable
{
    public const int MaxTitleRows = 20, MaxColumns = 256;

    private readonly Cell[] _header;

    private CsvTable(Cell[] header, IEnumerable<Cell[]> rows) => (_header, Rows) = (header, rows);

    /// <summary>The rows below the header that hold anything, each as long as the header. They are split as they are asked for.</summary>
    /// <exception cref="SourceException">A row has more cells than the header, or a quote is never closed.</exception>
    public IEnumerable<Cell[]> Rows { get; }

    /// <summary>Reads the table whose header has all of the <paramref name="required"/> columns, given in lower case.</summary>
    /// <exception cref="SourceException">There is no such header.</exception>
    public static CsvTable Read(SourceText source, params string[] required)
    {
        foreach (var separator in ",;\t|")
        {
            var rows = CsvSplitter.Rows(source, separator).Where(row => Array.Exists(row, cell => cell.Text != ""));
            foreach (var (index, header) in rows.Take(MaxTitleRows + 1).Index())
            {
                if (Array.TrueForAll(required, name => Array.Exists(header, cell => NameOf(cell) == name)))
                {
                    if (header[^1].Fault is { } fault)
                    {
                        throw header[^1].Place.Error(fault);
                    }

                    var body = rows.Skip(index + 1);
                    var numbers = new CsvNumbers(separator, body.SelectMany(row => row).Select(cell => cell.Text));
                    var table = new CsvTable(header, body.Where(row => !IsRepeat(row, header)).Select(row => Fitted(row, header, numbers)));
                    Array.ForEach(required, name => table.ColumnOf(name));
                    return table;
                }
            }
        }

        throw new Place(source, 0, 0).Error($"expected a header row with the columns {string.Join(", ", required)}");
    }

    /// <summary>The index in each row of the column with one of these names, or -1.</summary>
    /// <exception cref="SourceException">There are two.</exception>
    public int ColumnOf(params string[] names) => _header.Index().Where(column => names.Contains(NameOf(column.Item))).ToList() switch
    {
        [] => -1,
        [var only] => only.Index,
        [_, var second, ..] => throw second.Item.Place.Error($"there are two columns for '{names[0]}'; keep one"),
    };

    /// <summary>The headings, in the form that <see cref="ColumnOf"/> compares, with their places.</summary>
    public IEnumerable<(string Name, Place Place)> Headings => _header.Where(cell => cell.Text != "").Select(cell => (NameOf(cell), cell.Place));

    // "X (mm)" is the column x, and "Red Sink" or "red_sink" the column "red sink".
    private static string NameOf(Cell heading) => string.Join(
        ' ', heading.Text.Split('(', '[')[0].ToLowerInvariant().Split([' ', '_', '-', '\n', '\t', '#', '*', ':'], StringSplitOptions.RemoveEmptyEntries));

    // Two exports that were joined have the header twice.
    private static bool IsRepeat(Cell[] row, Cell[] header) => row.Select(cell => cell.Text).SequenceEqual(header.Select(cell => cell.Text));

    private static Cell[] Fitted(Cell[] row, Cell[] header, CsvNumbers numbers)
    {
        var named = Array.FindLastIndex(header, cell => cell.Text != "") + 1;
        var fitted = new Cell[header.Length];
        for (var i = 0; i < Math.Max(row.Length, header.Length); i++)
        {
            var cell = i < row.Length ? row[i] : new Cell(row[^1].Place with { Start = row[^1].Place.Start + row[^1].Place.Length, Length = 0 }, "");
            if (cell.Fault is { } fault)
            {
                throw cell.Place.Error(fault);
            }

            if (cell.Text != "" && (i >= header.Length || (i >= named && row.Length > header.Length)))
            {
                throw cell.Place.Error("this row has more cells than the header; if this is a decimal comma, write a point, or separate with semicolons");
            }

            if (i < header.Length)
            {
                fitted[i] = cell with { Numbers = numbers };
            }
        }

        return fitted;
    }

    /// <summary>A cell's text, trimmed and without its quotes.</summary>
    internal readonly record struct Cell(Place Place, string Text)
    {
        /// <summary>What is wrong with it, which is an error only if it turns out to be in the table.</summary>
        public string? Fault { get; init; }

        public CsvNumbers? Numbers { get; init; }

        /// <summary>A number with a decimal point or comma, or a percentage.</summary>
        public double Number(string expected) => Numbers!.Read(Place, Text, expected);

        /// <summary>A whole number from 0 to one less than <paramref name="count"/>.</summary>
        public int Index(string what, int count)
        {
            var expected = $"a {what} from 0 to {count - 1}";
            return Number(expected) is var number && double.IsInteger(number) && number >= 0 && number < count
                ? (int)number
                : throw Place.Error($"expected {expected}");
        }
    }
}
