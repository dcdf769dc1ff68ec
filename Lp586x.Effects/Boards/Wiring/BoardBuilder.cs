using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>
/// Gathers a board's devices and pixels. The cells of all tiles are numbered first, row by row over the whole board, and then the
/// pixels in the order they were added. Every method throws <see cref="BoardException"/> for what cannot be.
/// </summary>
internal sealed class BoardBuilder
{
    public const int MaxDevices = 4096;

    private readonly List<BoardDevice> _devices = [];
    private readonly Dictionary<BoardDevice, Dictionary<Dot, Wire>> _wires = [];
    private readonly List<(Pixel Pixel, BoardDevice? TileOf)> _pixels = [];
    private readonly Dictionary<(int X, int Y), BoardDevice> _cells = [];
    private readonly BusRules _rules = new();

    public double LimitMilliamps { get; set; } = double.PositiveInfinity;

    public void Add(BoardDevice device)
    {
        if (_devices.Count == MaxDevices)
        {
            throw new BoardException($"a board holds at most {MaxDevices} chips and outputs");
        }

        if (device is ChipDevice chip)
        {
            _rules.Add(chip);
        }

        _devices.Add(device);
        _wires.Add(device, []);
    }

    public void Add(Tile tile)
    {
        var (device, available) = (tile.Device, tile.Available);
        var (columns, lines) = tile.Size ?? available;
        if (tile.From is not ( >= 0, >= 0) || columns < 1 || lines < 1 || columns > available.Columns || lines > available.Lines)
        {
            throw new BoardException(
                $"'{device.Name}' has {device.Sinks / tile.Order.Count} columns and {device.Lines} lines; keep the tile within them");
        }

        MakeRoom((long)columns * lines);
        foreach (var (x, y, first) in tile.Cells())
        {
            var pixel = _pixels.Count;
            var isLit = false;
            for (var i = 0; i < tile.Order.Count; i++)
            {
                if (first with { Sink = first.Sink + i } is var dot && device.Has(dot))
                {
                    Connect(pixel, tile.Order[i], device, dot);
                    isLit = true;
                }
            }

            if (!isLit)
            {
                continue;
            }

            _pixels.Add((new Pixel(x, y), device));
            if (!_cells.TryAdd((x, y), device))
            {
                throw new BoardException($"the tile of '{_cells[(x, y)].Name}' covers the cell ({x}, {y}) already; move this one with at: (x, y)");
            }
        }
    }

    /// <summary>Places a pixel, and returns the handle to connect its dots with. A pixel may have none.</summary>
    public int Add(Pixel pixel)
    {
        MakeRoom(1);
        _pixels.Add((pixel, null));
        return _pixels.Count - 1;
    }

    public void Connect(int pixel, Channel channel, BoardDevice device, Dot dot)
    {
        if (!device.Has(dot))
        {
            throw new BoardException($"there is no dot {device.NameOf(dot)}; {device.DotNames}");
        }

        if (!_wires[device].TryAdd(dot, new Wire(dot, pixel, channel)))
        {
            var (owner, tileOf) = _pixels[_wires[device][dot].Pixel];
            var user = tileOf is not null ? $"the tile of '{tileOf.Name}'"
                : owner.Name is not null ? $"pixel \"{owner.Name}\""
                : FormattableString.Invariant($"the pixel at ({owner.X}, {owner.Y})");
            throw new BoardException($"{device.NameOf(dot)} is wired twice: {user} has it already; name another line or sink");
        }
    }

    public Board Build()
    {
        if (_pixels.Count == 0)
        {
            throw new BoardException($"the board has no pixels; add 'tile {(_devices.Count > 0 ? _devices[0].Name : "NAME")}' or pixel statements");
        }

        var handles = Enumerable.Range(0, _pixels.Count);
        int[] order =
        [
            .. handles.Where(i => _pixels[i].TileOf is not null).OrderBy(i => (_pixels[i].Pixel.Y, _pixels[i].Pixel.X)),
            .. handles.Where(i => _pixels[i].TileOf is null),
        ];
        var indexOf = new int[order.Length];
        for (var index = 0; index < order.Length; index++)
        {
            indexOf[order[index]] = index;
        }

        var devices = _devices.Select(device => device.Wired([.. _wires[device].Values.Select(wire => wire with { Pixel = indexOf[wire.Pixel] })]));
        return new Board(PixelMap.Of(order.Select(handle => _pixels[handle].Pixel)), [.. devices], LimitMilliamps);
    }

    /// <summary>The same chips with every dot a pixel of its own, chip after chip, for finding out how they are wired.</summary>
    public Board BuildEveryDot()
    {
        var (builder, top) = (new BoardBuilder { LimitMilliamps = LimitMilliamps }, 0);
        foreach (var chip in _devices.OfType<ChipDevice>())
        {
            builder.Add(chip);
            builder.Add(new Tile(chip) { At = (0, top), Order = [Channel.Mono] });
            top += chip.Lines;
        }

        return top > 0 ? builder.Build() : throw new BoardException("the board has no chips; it needs a bus and a chip statement");
    }

    private void MakeRoom(long pixels)
    {
        if (_pixels.Count + pixels > PixelMap.MaxPixels)
        {
            throw new BoardException($"a board holds at most {PixelMap.MaxPixels} pixels");
        }
    }
}
