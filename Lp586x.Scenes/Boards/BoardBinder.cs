namespace Lp586x.Scenes;

/// <summary>Turns the statements of a board file into a board. They may stand in any order, and all their errors are reported together.</summary>
internal sealed class BoardBinder
{
    private static readonly string[] Keywords = ["bus", "chip", "output", "tile", "pixel", "region", "limit"];

    private readonly SourceText _source;
    private readonly DiagnosticList _diagnostics = new();
    private readonly IReadOnlyList<Statement> _statements;
    private readonly BoardBuilder _builder = new();
    private readonly BoardNames<BoardBus> _buses = new("bus");
    private readonly BoardNames<BoardDevice> _devices = new("chip or output");
    private readonly Dictionary<string, string> _busAt = [];

    public BoardBinder(SourceText source)
    {
        _source = source;
        _statements = Parser.Parse(source, _diagnostics);
    }

    public Board Bind()
    {
        var pixels = new PixelReader(_builder, _devices);
        var isComplete = BindDevices() & Each<Directive>(["tile", "pixel"], command =>
            (command.Keyword.Key == "tile" ? (Action<Directive>)pixels.ReadTile : pixels.ReadPixel)(command));

        // With pixels missing, the regions would only echo those errors.
        if (!isComplete)
        {
            _diagnostics.ThrowIfAny();
        }

        RegionReader? regions = null;
        if (_diagnostics.Try(() => regions = new RegionReader(Build(_builder.Build))))
        {
            Each<Statement>(["region"], regions!.Read);
        }

        _diagnostics.ThrowIfAny();
        return regions!.Board;
    }

    public Board BindEveryDot()
    {
        BindDevices();
        _diagnostics.ThrowIfAny();
        return Build(_builder.BuildEveryDot);
    }

    private Board Build(Func<Board> build)
    {
        try
        {
            return build();
        }
        catch (BoardException refusal)
        {
            throw new Place(_source, _source.Text.TrimEnd().Length, 0).Error(refusal.Message);
        }
    }

    private bool BindDevices()
    {
        foreach (var statement in _statements.Where(statement => statement is not Broken && !Keywords.Contains(statement.Keyword.Key)))
        {
            _diagnostics.Error(statement.Keyword.Place, $"'{statement.Keyword.Key}' belongs in a scene; a board has {string.Join(", ", Keywords)}");
        }

        // A statement with a misspelt keyword may have been either.
        foreach (var broken in _statements.OfType<Broken>().Where(broken => broken.Name is not null))
        {
            var isKnown = Keywords.Contains(broken.Keyword.Key);
            (broken.Keyword.Key == "bus" || !isKnown ? _buses : null)?.DefineBroken(broken.Name!);
            (broken.Keyword.Key is "chip" or "output" || !isKnown ? _devices : null)?.DefineBroken(broken.Name!);
        }

        Each<Directive>(["limit"], ReadLimit);
        Each<Definition>(["bus"], definition => _buses.Define(definition.Name, () => ReadBus(definition)));
        return Each<Definition>(["chip", "output"], definition => _devices.Define(definition.Name, () => ReadDevice(definition)))
            && _statements.All(statement => Keywords.Contains(statement.Keyword.Key));
    }

    /// <summary>Reads the statements with these keywords. Returns whether all of them were sound.</summary>
    private bool Each<T>(string[] keywords, Action<T> read)
        where T : Statement
    {
        var areSound = true;
        foreach (var statement in _statements.Where(statement => keywords.Contains(statement.Keyword.Key)))
        {
            areSound &= statement is T sound && _diagnostics.Try(() => read(sound));
        }

        return areSound;
    }

    private BoardBus ReadBus(Definition definition)
    {
        var bus = BusReader.Read(definition.Name, definition.Value);
        return bus.Path is null || _busAt.TryAdd(bus.Path, bus.Name)
            ? bus
            : throw definition.Value.Place.Error($"{bus.Path} is the bus '{_busAt[bus.Path]}' already; use that name, or another device");
    }

    private BoardDevice ReadDevice(Definition definition)
    {
        var device = DeviceKinds.Read(definition, _buses, Path.GetDirectoryName(_source.Name) ?? "");
        definition.Value.Place.Blame(() => _builder.Add(device));
        return device;
    }

    private void ReadLimit(Directive command)
    {
        var value = new BoardArguments(command.Keyword, command.Arguments, 1, "current").Need("current", "500mA");
        _builder.LimitMilliamps = double.IsFinite(_builder.LimitMilliamps)
            ? throw command.Keyword.Place.Error("the board has a limit already; keep one")
            : value.Milliamps() is > 0 and < double.PositiveInfinity and var milliamps ? milliamps
            : throw value.Place.Error("a limit must be above 0mA");
    }
}
