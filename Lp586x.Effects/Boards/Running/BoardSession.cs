using System.Device.I2c;
using System.Device.Spi;
using System.Runtime.InteropServices;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Effects;

/// <summary>The buses and pins of an open board: emulated, the caller's own or the host's, each opened once, and traced if asked.</summary>
internal sealed class BoardSession(BoardOptions options) : IDisposable
{
    private readonly Dictionary<BoardBus, I2cBus> _i2c = [];
    private readonly Dictionary<BoardBus, EmulatedI2cBus> _emulatedI2c = [];
    private readonly Dictionary<BoardBus, EmulatedSpiDevice> _emulatedSpi = [];
    private readonly Dictionary<(BoardPin, bool IsEmulated), OutputPin> _pins = [];
    private readonly Dictionary<BoardPin, EmulatedPin> _emulatedPins = [];
    private readonly LinuxPins _hostPins = new();
    private readonly List<IDisposable> _owned = [];

    public BoardOptions Options { get; } = options;

    public Clock Clock => Options.Clock;

    public BusTrace? Trace { get; } = options.Trace is { } writer ? new BusTrace(writer, options.Clock) : null;

    public bool IsEmulated(BoardBus bus) => Options.Emulate || bus.Path is null;

    /// <summary>Puts an emulated chip where the device says, before its bus is asked for.</summary>
    public void Attach(ChipDevice device, EmulatedChip model, int copy)
    {
        if (device.Bus.IsSpi)
        {
            var (bus, select) = LinuxBuses.SpiNumbers(device.Bus.Path!)!.Value;
            var settings = new SpiConnectionSettings(bus, select) { ClockFrequency = device.Bus.Hertz };
            _emulatedSpi[device.Bus] = new EmulatedSpiDevice((EmulatedMatrixChip)model, settings);
        }
        else
        {
            Once(_emulatedI2c, device.Bus, () => new EmulatedI2cBus(Clock, device.Bus.Hertz)).Attach(model, device.Addresses[copy]);
        }

        if (device.Enable is { } pin)
        {
            model.ConnectEnable(EmulatedPin(pin));
        }
    }

    public I2cBus I2c(BoardBus bus) => Once(_i2c, bus, () =>
    {
        var opened = IsEmulated(bus) ? _emulatedI2c[bus] : Options.I2cBus?.Invoke(bus.Name) ?? OpenI2c(bus);
        return Trace is null ? opened : new TracedI2cBus(opened, bus.Name, Trace);
    });

    public SpiDevice Spi(BoardBus bus)
    {
        var opened = IsEmulated(bus)
            ? _emulatedSpi[bus]
            : Options.SpiDevice?.Invoke(bus.Name) ?? Own(() => LinuxBuses.OpenSpi(bus.Path!, bus.Hertz));
        return Trace is null ? opened : new TracedSpiDevice(opened, bus.Name, Trace);
    }

    /// <summary>A pin of a chip on <paramref name="bus"/>: emulated if that is.</summary>
    public OutputPin? Pin(BoardBus bus, BoardPin? pin) => pin is not { } line ? null : Once(_pins, (line, IsEmulated(bus)), () =>
    {
        var opened = IsEmulated(bus) ? EmulatedPin(line) : Options.Pin?.Invoke(line.Line) ?? _hostPins.Open(line.Line, line.Chip);
        return Trace is null ? opened : new TracedPin(opened, line.Line, Trace);
    });

    public EmulatedPin EmulatedPin(BoardPin pin) => Once(_emulatedPins, pin, () => new EmulatedPin());

    public void Dispose()
    {
        _owned.ForEach(bus => bus.Dispose());
        _owned.Clear();
        _hostPins.Dispose();
        using var closing = Options.ClosesTrace ? Options.Trace : null;
        Trace?.Flush();
        Options.Trace?.Flush();
    }

    private static TValue Once<TKey, TValue>(Dictionary<TKey, TValue> made, TKey key, Func<TValue> make)
        where TKey : notnull
        where TValue : class => CollectionsMarshal.GetValueRefOrAddDefault(made, key, out _) ??= make();

    private I2cBus OpenI2c(BoardBus bus)
    {
        var opened = Own(() => LinuxBuses.OpenI2c(bus.Path!));
        if (LinuxBuses.I2cHertz(bus.Path!) is { } real && real < bus.Hertz)
        {
            Options.Log?.Invoke($"{bus.Path} runs at {real / 1000} kHz, not the board's {bus.Hertz / 1000} kHz, so frames may be dropped. "
                + $"On a Raspberry Pi, put dtparam=i2c_arm_baudrate={bus.Hertz} in config.txt.");
        }

        return opened;
    }

    private T Own<T>(Func<T> open)
        where T : IDisposable
    {
        if (Clock is VirtualClock)
        {
            throw new InvalidOperationException("Real chips need real waits: a virtual clock is only for emulated ones.");
        }

        var opened = open();
        _owned.Add(opened);
        return opened;
    }
}
