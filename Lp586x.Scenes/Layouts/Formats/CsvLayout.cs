using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads a table with a row for each LED: its place and, if there are such columns, its name, key cap, regions and wiring.</summary>
internal sealed class CsvLayout
{
    private const int MaxRegions = 256;

    private static readonly string[] NameColumns = ["name", "label", "key", "ref", "designator", "led"];

    private readonly CsvTable _table;
    private readonly HashSet<string> _known = [];
    private readonly int _x, _y, _name, _width, _height, _rotate, _region, _chip, _line;
    private readonly (Channel Channel, int Column)[] _sinks;
    private readonly List<Pixel> _pixels = [];
    private readonly List<LedWiring> _wiring = [];
    private readonly Dictionary<string, List<int>> _regions = [];
    private readonly Dictionary<string, string> _chips = [];
    private readonly Dictionary<(string Chip, Dot Dot), Place> _wired = [];

    private CsvLayout(CsvTable table)
    {
        _table = table;
        (_x, _y, _name) = (Column("x"), Column("y"), NameColumns.Select(name => Column(name)).FirstOrDefault(column => column >= 0, -1));
        (_width, _height, _rotate, _region) = (Column("width", "w"), Column("height", "h"), Column("rotate"), Column("region", "regions"));
        (_chip, _line) = (Column("chip"), Column("line", "scan line"));
        (Channel Channel, int Column)[] sinks =
        [
            (Channel.Red, Column("red", "red sink")), (Channel.Green, Column("green", "green sink")), (Channel.Blue, Column("blue", "blue sink")),
            (Channel.Mono, Column("mono", "sink")),
        ];
        _sinks = Array.FindAll(sinks, sink => sink.Column >= 0);
    }

    public static Layout Read(SourceText source, DiagnosticList diagnostics) => new CsvLayout(CsvTable.Read(source, "x", "y")).Read(diagnostics);

    private static double Number(CsvTable.Cell cell, string what, double min, double max) =>
        cell.Number(what) is var number && number >= min && number <= max && !cell.Text.EndsWith('%')
            ? number
            : throw cell.Place.Error($"expected {what}");

    private static double? Optional(CsvTable.Cell[] row, int column, string what, double min, double max) =>
        TextOf(row, column) == "" ? null : Number(row[column], what, min, max);

    private static string TextOf(CsvTable.Cell[] row, int column) => column < 0 ? "" : row[column].Text;

    private int Column(params string[] names)
    {
        _known.UnionWith(names);
        return _table.ColumnOf(names);
    }

    private Layout Read(DiagnosticList diagnostics)
    {
        var header = _table.Headings.First().Place;
        if ((_line >= 0 || _chip >= 0 || _sinks is not []) && (_line < 0 || _sinks is []))
        {
            throw header.Error("wiring needs the column line, and the columns red, green and blue, or mono, with each LED's sinks");
        }

        foreach (var (name, place) in _table.Headings.Where(heading => !_known.Contains(heading.Name)))
        {
            diagnostics.Warn(place, $"the column '{name}' is not used{Spelling.Suggest(name, _known)}");
        }

        foreach (var row in _table.Rows.TakeWhile(_ => !diagnostics.IsFull))
        {
            Positions.CheckCount(_pixels.Count + 1, row[0].Place);
            diagnostics.Try(() => ReadRow(row));
        }

        diagnostics.ThrowIfAny();
        var map = KeyRegions.Map(Positions.Settled(Positions.Spaced(_pixels), header));
        return new Layout(map.WithRegions(_regions.Select(region => KeyValuePair.Create(region.Key, region.Value.Distinct().ToArray()))), "a table")
        {
            Wiring = _line < 0 ? null : _wiring,
        };
    }

    private void ReadRow(CsvTable.Cell[] row)
    {
        const string Size = "a key's size, from 0.01 to 1000 keys";
        var (width, height) = (Optional(row, _width, Size, 0.01, KeyShape.MaxUnits), Optional(row, _height, Size, 0.01, KeyShape.MaxUnits));
        var degrees = Optional(row, _rotate, "an angle, from -360 to 360 degrees", -360, 360);
        var (x, y) = (Number(row[_x], "a number for x", -Positions.Max, Positions.Max), Number(row[_y], "a number for y", -Positions.Max, Positions.Max));
        if (_line >= 0)
        {
            _wiring.Add(ReadWiring(row));
        }

        foreach (var region in TextOf(row, _region).Split([',', ';', '|'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var name = LayoutNames.Identifier(region, "region_");
            _regions.TryAdd(name, []);
            _regions[name].Add(_regions.Count <= MaxRegions ? _pixels.Count : throw row[_region].Place.Error($"a table has at most {MaxRegions} regions"));
        }

        var cap = (width ?? height ?? degrees) is null ? (KeyCap?)null : new KeyCap(width ?? 1, height ?? 1, degrees ?? 0);
        _pixels.Add(new Pixel(x, y, LayoutNames.OfPixel(TextOf(row, _name))) { Cap = cap });
    }

    private LedWiring ReadWiring(CsvTable.Cell[] row)
    {
        var (chip, line) = (ChipOf(row), row[_line].Index("line", LedWiring.Part.Lines));
        var sinks = Array.FindAll(_sinks, sink => row[sink.Column].Text != "");
        if (sinks is [] or [_, .., { Channel: Channel.Mono }])
        {
            throw row[_sinks[^1].Column].Place.Error("give this LED either its colours' sinks or one mono sink");
        }

        return new LedWiring(chip, [.. sinks.Select(sink =>
        {
            var (dot, place) = (new Dot(line, row[sink.Column].Index("sink", LedWiring.Part.Sinks)), row[sink.Column].Place);
            return _wired.TryAdd((chip, dot), place) ? (sink.Channel, dot) : throw place.Error(
                $"line {line}, sink {dot.Sink} of this chip is wired on line {place.Source.Locate(_wired[(chip, dot)].Start).Line} of the file already");
        })]);
    }

    private string ChipOf(CsvTable.Cell[] row)
    {
        if (_chip < 0)
        {
            return "chip1";
        }

        var (label, name) = (row[_chip].Text, LayoutNames.Identifier(row[_chip].Text, "chip"));
        _chips.TryAdd(name, label);
        return label == "" ? throw row[_chip].Place.Error("expected the name or the number of this LED's chip")
            : _chips.Count > BoardBuilder.MaxDevices ? throw row[_chip].Place.Error($"a board holds at most {BoardBuilder.MaxDevices} chips")
            : _chips[name].Equals(label, StringComparison.OrdinalIgnoreCase) ? name
            : throw row[_chip].Place.Error($"'{label}' and '{_chips[name]}' would both be the chip {name}; name them alike, or further apart");
    }
}
