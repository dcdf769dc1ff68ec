namespace Lp586x.Driver.Emulation;

/// <summary>
/// A chip in software, which sees only bus bytes and pin edges. Where the datasheets leave its behaviour open, it takes the least
/// forgiving reading. Put it on an <see cref="EmulatedI2cBus"/> or an <see cref="EmulatedSpiDevice"/>.
/// </summary>
public abstract class EmulatedChip
{
    private const int RegisterCount = 0x400, PageSize = 0x100;

    private readonly HashSet<string> _reported = [];
    private readonly List<string> _misuse = [];
    private readonly List<string> _warnings = [];
    private TimeSpan _readyAt = TimeSpan.MinValue;
    private bool _isShutDown;

    private protected EmulatedChip(Clock clock) => Clock = clock;

    /// <summary>The rules that the host has broken, each with the first time that it did.</summary>
    public IReadOnlyList<string> Misuse => _misuse;

    /// <summary>What the host has done that may or may not work on a real chip, each with the first time that it did.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The registers as they are stored, by address.</summary>
    public ReadOnlySpan<byte> Registers => Memory;

    /// <summary>Asked before each transfer. If it returns true, the chip misses that one: on I2C with an error, on SPI without.</summary>
    public Func<bool>? MissTransfer { get; set; }

    /// <summary>Thermal shutdown: the LEDs are dark for as long as this is set.</summary>
    public virtual bool IsOverheated { get; set; }

    /// <summary>The sum of the average currents of all dots, in mA.</summary>
    public abstract double TotalMilliamps { get; }

    internal Clock Clock { get; }

    /// <summary>The first of the four I2C addresses that every chip of the family obeys.</summary>
    internal abstract int BroadcastAddress { get; }

    /// <summary>The first addresses that the chip can be given.</summary>
    internal abstract IReadOnlyList<int> Addresses { get; }

    private protected byte[] Memory { get; } = new byte[RegisterCount];

    /// <summary>How long the bus is dead after power or the enable pin comes back.</summary>
    private protected abstract TimeSpan PowerUpTime { get; }

    /// <summary>The average current through a dot's LED, in mA, by TI's equation, which leaves out blanking.</summary>
    public abstract double AverageMilliamps(Dot dot);

    /// <summary>Breaks an LED, or with <see cref="LedFault.None"/> mends it. A place with no LED is an open one.</summary>
    public abstract void SetFault(Dot dot, LedFault fault);

    /// <summary>A dip in the supply: every register is reset, and nothing tells the host.</summary>
    public void BrownOut()
    {
        ResetRegisters();
        _readyAt = Clock.Now + PowerUpTime;
    }

    /// <summary>Wires up the enable pin, which is otherwise tied high.</summary>
    public void ConnectEnable(EmulatedPin pin)
    {
        pin.Changed += OnEnable;
        if (!pin.IsHigh)
        {
            OnEnable(false);
        }
    }

    /// <summary>Whether the chip hears a transfer that began at <paramref name="start"/>.</summary>
    internal bool Hears(TimeSpan start) => !_isShutDown && start >= _readyAt && MissTransfer?.Invoke() != true;

    /// <summary>A write that began at <paramref name="start"/> and has just ended. Returns whether it was acknowledged.</summary>
    internal bool Write(int register, ReadOnlySpan<byte> data, TimeSpan start) => Store(register, data[..InPage(register, data.Length)], start);

    internal void Read(int register, Span<byte> data)
    {
        data.Clear();
        Load(register, data[..InPage(register, data.Length)]);
    }

    /// <summary>Records a broken rule, once. <paramref name="rule"/> is a constant, so that repeating it allocates nothing.</summary>
    internal void Report(string rule, int? register = null) => Add(_misuse, rule, register);

    /// <summary>The duty on the exponential scale. TI gives only a graph, so this is the sRGB curve.</summary>
    private protected static double Curved(double duty) => duty <= 0.04045 ? duty / 12.92 : Math.Pow((duty + 0.055) / 1.055, 2.4);

    private protected void Warn(string doubt) => Add(_warnings, doubt, null);

    private protected abstract void ResetRegisters();

    /// <summary>Takes bytes within one page. Returns whether they were acknowledged.</summary>
    private protected abstract bool Store(int register, ReadOnlySpan<byte> data, TimeSpan start);

    private protected abstract void Load(int register, Span<byte> data);

    private void OnEnable(bool high)
    {
        _isShutDown = !high;
        BrownOut();
    }

    private int InPage(int register, int length)
    {
        var room = PageSize - register % PageSize;
        if (length > room)
        {
            Report("a transfer ran past the end of a page of 256 registers", register);
        }

        return Math.Min(length, room);
    }

    private void Add(List<string> list, string text, int? register)
    {
        if (_reported.Add(text))
        {
            var microseconds = Clock.Now.Ticks / TimeSpan.TicksPerMicrosecond;
            list.Add(register is null ? $"{text} (at {microseconds} us)" : $"{text} (register 0x{register:X3}, at {microseconds} us)");
        }
    }
}
