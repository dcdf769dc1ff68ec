namespace Lp586x.Scenes;

/// <summary>Reads "region name = (...)": pixel names, indices and ranges of them, rectangles, chips and earlier regions.</summary>
internal sealed class RegionReader(Board board)
{
    // Ranges, rectangles and other regions are short to write and long to expand.
    private const long MaxVisits = 16L * PixelMap.MaxPixels;

    private readonly BoardNames<int[]> _regions = new("region");
    private readonly Dictionary<string, int[]> _all = [];
    private readonly Dictionary<string, BoardDevice> _devices = board.Devices.ToDictionary(device => device.Name.ToLowerInvariant());
    private readonly ILookup<string, int> _named = Enumerable.Range(0, board.Map.Count)
        .Where(i => board.Map[i].Name is not null).ToLookup(i => board.Map[i].Name!, StringComparer.OrdinalIgnoreCase);

    private long _visits;

    public Board Board => _all.Count == 0 ? board : board.WithMap(board.Map.WithRegions(_all));

    public void Read(Statement statement)
    {
        if (statement is Definition { Name: var name, Value: var value })
        {
            _regions.Define(name, () => _all[name.Place.Text] = [.. Pixels(value, name).Distinct().Order()]);
        }
        else if (statement is Broken { Name: { } broken })
        {
            _regions.DefineBroken(broken);
        }
    }

    private IEnumerable<int> Pixels(Expression value, Name region) => value switch
    {
        Bundle bundle => bundle.Items.SelectMany(item => Pixels(item, region)),
        TextLiteral { Value: var name } => _named.Contains(name)
            ? Counted(value, _named[name])
            : throw value.Place.Error($"no pixel is named \"{name}\"{Spelling.Suggest(name, _named.Select(pixels => pixels.Key))}"),
        Name name when name.Key != region.Key && _regions.Has(name) => Counted(value, _regions.Find(name)),
        Name name when _devices.TryGetValue(name.Key, out var device) => Counted(value, device.Wires.Select(wire => wire.Pixel)),
        Name name => throw name.Place.Error($"there is no chip or earlier region named '{name.Place.Text}'"
            + Spelling.Suggest(name.Key, _devices.Keys.Concat(_regions.Names).Except([region.Key]), "; a pixel's name goes in quotes")),
        Call { Callee.Key: "rect" } call => Rectangle(call),
        Call call =>
            throw call.Callee.Place.Error("a region holds pixel names, indices, ranges, chips, regions and rect(at: (x, y), size: (w, h))"),
        _ => Counted(value, value.Wholes(0, board.Map.Count - 1)),
    };

    private int[] Rectangle(Call call)
    {
        var arguments = new BoardArguments(call, positional: 2, "at", "size");
        var (x, y) = arguments.Need("at", "(0, 0)").Pair("(x, y)", item => item.Number());
        var (width, height) = arguments.Need("size", "(6, 2)").Pair("(width, height)", item => item.Number());
        int[] inside = [.. Counted(call, Enumerable.Range(0, board.Map.Count))
            .Where(i => board.Map[i] is var pixel && pixel.X >= x && pixel.X < x + width && pixel.Y >= y && pixel.Y < y + height)];
        return inside.Length > 0 ? inside : throw call.Place.Error("there is no pixel in this rectangle; check its place and size");
    }

    private IEnumerable<int> Counted(Expression value, IEnumerable<int> pixels) => (_visits += pixels.Count()) <= MaxVisits
        ? pixels
        : throw value.Place.Error($"the regions name more than {MaxVisits} pixels in all, where a rect counts as the whole board; use fewer");
}
