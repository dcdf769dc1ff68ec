using System.Device.Spi;
using System.Text;
using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

/// <summary>A driver on an emulated chip in virtual time, with a trace between the two.</summary>
internal sealed class MatrixRig
{
    private readonly StringBuilder _text = new();
    private readonly BusTrace _trace;

    public MatrixRig(MatrixPart part, MatrixSettings settings, bool spi = false, bool vsync = false, int address = 0x40)
    {
        Model = new EmulatedMatrixChip(part, Clock);
        _trace = new BusTrace(new StringWriter(_text), Clock);
        if (vsync)
        {
            var pin = new EmulatedPin();
            Model.ConnectVSync(pin);
            settings = settings with { VSync = new TracedPin(pin, 17, _trace) };
        }

        var bus = new EmulatedI2cBus(Clock);
        bus.Attach(Model, address);
        SpiDevice device = new TracedSpiDevice(new EmulatedSpiDevice(Model), "bus", _trace);
        Chip = spi
            ? new MatrixChip(part, device, settings, Clock)
            : new MatrixChip(part, new TracedI2cBus(bus, "bus", _trace), address, settings, Clock);
        Chip.Group.Log = Log.Add;
    }

    public VirtualClock Clock { get; } = new();

    public EmulatedMatrixChip Model { get; }

    public MatrixChip Chip { get; }

    public List<string> Log { get; } = [];

    public IEnumerable<Dot> Dots => Chip.Part.Dots(Chip.Settings.Lines ?? Chip.Part.Lines);

    public static MatrixSettings Plain(double milliamps = 20) => new() { Milliamps = milliamps, Dither = Dither.Off };

    public MatrixRig Started()
    {
        Chip.Start();
        TakeTrace();
        return this;
    }

    /// <summary>The trace since it was last taken, without times and the bus's name.</summary>
    public string[] TakeTrace()
    {
        _trace.Flush();
        var lines = _text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        _text.Clear();
        return [.. lines.Select(line => line.Split(' ', 2)[1].Replace("bus ", ""))];
    }

    /// <summary>Shows frames for a while at a steady rate.</summary>
    public void Run(double seconds, double frameRate = 60, Action<int> draw = null)
    {
        var start = Clock.Now;
        for (var n = 0; n < seconds * frameRate; n++)
        {
            Clock.WaitUntil(start + TimeSpan.FromSeconds(n / frameRate));
            draw?.Invoke(n);
            Chip.Show();
        }
    }

    /// <summary>A dot's light as a share of what the requested current gives at full duty.</summary>
    public double Light(Dot dot) => Model.AverageMilliamps(dot) * (Chip.Settings.Lines ?? Chip.Part.Lines) / Chip.Settings.Milliamps;
}
