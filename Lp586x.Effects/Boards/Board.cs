using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>Pixels, and the chips and buses that light them. Immutable; nothing touches hardware before <see cref="Open"/>.</summary>
public sealed class Board
{
    private static readonly Lazy<Board> DefaultBoard = new(BuildDefault);

    private readonly Lazy<ILookup<int, (BoardDevice Device, Wire Wire)>> _wiresByPixel;

    internal Board(PixelMap map, IReadOnlyList<BoardDevice> devices, double limitMilliamps)
    {
        (Map, Devices, LimitMilliamps) = (map, devices, limitMilliamps);
        Chips = [.. devices.OfType<ChipDevice>()];
        Timing = new BoardTiming(Chips);
        _wiresByPixel = new(() => devices.SelectMany(device => device.Wires.Select(wire => (device, wire))).ToLookup(pair => pair.wire.Pixel));
    }

    /// <summary>One emulated LP5860: 6 by 11 pixels, 8-bit.</summary>
    public static Board Default => DefaultBoard.Value;

    /// <summary>The pixels that scenes are drawn on.</summary>
    public PixelMap Map { get; }

    /// <summary>The most frames a second that the buses and the chips allow.</summary>
    public double MaxFrameRate => Timing.MaxFrameRate;

    internal IReadOnlyList<BoardDevice> Devices { get; }

    internal IReadOnlyList<ChipDevice> Chips { get; }

    internal double LimitMilliamps { get; }

    internal BoardTiming Timing { get; }

    /// <summary>Whether opening it without emulation would touch a real bus.</summary>
    internal bool HasHardware => Chips.Any(chip => chip.Bus.Path is not null);

    /// <summary>The files that its devices were read from, beside the board file.</summary>
    internal IEnumerable<string> Files => Devices.SelectMany(device => device.Files);

    /// <summary>What its user should know, though it works.</summary>
    internal IEnumerable<string> Warnings => Devices.SelectMany(device => device.Warnings);

    /// <summary>Opens the buses, sets the chips up and leaves them dark.</summary>
    /// <exception cref="IOException">A bus, pin or chip cannot be reached; the message says what to do.</exception>
    public BoardOutput Open(BoardOptions? options = null)
    {
        var output = new BoardOutput(this, options ?? new BoardOptions());
        try
        {
            output.Start();
            return output;
        }
        catch
        {
            output.Dispose();
            throw;
        }
    }

    internal Board WithMap(PixelMap map) => new(map, Devices, LimitMilliamps);

    /// <summary>The dots of a pixel, red first.</summary>
    internal IEnumerable<(BoardDevice Device, Wire Wire)> WiresOf(int pixel) => _wiresByPixel.Value[pixel].OrderBy(pair => pair.Wire.Channel);

    /// <summary>A pixel's name in quotes, safe for a terminal, or else its index.</summary>
    internal string NameOf(int pixel) => Map[pixel].Name is { } name ? $"\"{string.Concat(name.Select(c => char.IsControl(c) ? ' ' : c))}\"" : $"{pixel}";

    private static Board BuildDefault()
    {
        const double Milliamps = 20;
        var bus = new BoardBus("main", IsSpi: false, Path: null, Hertz: 1_000_000);
        var chip = new MatrixDevice("matrix", MatrixPart.Lp5860, bus, [0x40], new MatrixSettings { Milliamps = Milliamps })
        {
            Currents = new ColorCurrents(Milliamps, Milliamps, Milliamps),
        };
        var builder = new BoardBuilder();
        builder.Add(chip);
        builder.Add(new Tile(chip));
        return builder.Build();
    }
}
