using static Lp586x.Driver.Emulation.AnimatedDatasheet;

namespace Lp586x.Driver.Emulation;

/// <summary>
/// An LP581x in software, whose engine runs on its clock. It starts as one that has had power for a while: disabled, with its reset values.
/// Dots are named as on an <see cref="AnimatedChip"/>, in the drive mode of the last Update.
/// </summary>
public sealed class EmulatedAnimatedChip : EmulatedChip
{
    private const int Autonomous = 0x004, Exponential = 0x006, Enabled = 0x020, Blocks = 0x080, Status = 0x300;

    private readonly AnimatedDatasheet _sheet;
    private readonly AnimatedFaultModel _faults;
    private readonly EngineModel _engine;
    private readonly byte[] _active = new byte[0x00E];
    private readonly bool[] _isBlockByteWritten = new bool[16 * PatternModel.Length];
    private EmulatedAnimatedChip[] _onSyncWire;

    /// <param name="part">Which chip it is.</param>
    /// <param name="clock">The clock that its bus and the code under test use.</param>
    public EmulatedAnimatedChip(AnimatedPart part, Clock clock)
        : base(clock)
    {
        (_sheet, _engine, _onSyncWire) = (new AnimatedDatasheet(part.Name), new EngineModel(clock), [this]);
        _faults = new AnimatedFaultModel(Memory, led => DotOf(_active, led), (led, time) => IsDriven(led) && DcOf(led) > 0 && PwmOf(led, time) > 25);
        ResetRegisters();
    }

    /// <summary>The speed of its own oscillator, where 1 is typical.</summary>
    public double OscillatorRate
    {
        get;
        init => _engine.Rate = field = value is > 0 and < 10 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 1;

    /// <summary>What the boost converter is set to give, or null on a part without one.</summary>
    public double? BoostVolts => _sheet.HasBoost ? (30 + BoostCode(_active)) / 10.0 : null;

    /// <inheritdoc/>
    public override bool IsOverheated
    {
        get;
        set
        {
            Watch();
            field = value;
            Watch();
        }
    }

    /// <inheritdoc/>
    public override double TotalMilliamps
    {
        get
        {
            Watch();
            var total = 0.0;
            for (var led = 0; led < _sheet.Leds; led++)
            {
                total += AverageOf(led);
            }

            return total;
        }
    }

    /// <summary>Makes the chip brown out when one Update raises the boost by more than 0.5 V.</summary>
    internal bool HasWeakSupply { get; set; }

    internal override int BroadcastAddress => 0x6C;

    internal override IReadOnlyList<int> Addresses => [0x50, 0x54, 0x58, 0x5C];

    private protected override TimeSpan PowerUpTime => TimeSpan.FromMilliseconds(1);

    private bool IsEnabled => (Memory[0] & 1) != 0;

    private bool IsAllOff => (_active[0x00D] & 4) != 0 && _faults.HasShort;

    /// <summary>Joins the SYNC pins of two chips. All on one wire run on the clock of the one that sends it.</summary>
    public void ConnectSync(EmulatedAnimatedChip other)
    {
        EmulatedAnimatedChip[] all = [.. _onSyncWire.Union(other._onSyncWire)];
        Array.ForEach(all, chip => chip._onSyncWire = all);
        ShareClock();
    }

    /// <summary>The PWM value that a dot has now, from its register or from the engine; 0 if the drive mode lacks the dot.</summary>
    public int Pwm(Dot dot) => LedAt(dot) is { } led ? PwmOf(led, Clock.Now) : 0;

    /// <summary>The current that a dot draws while it is on, in mA.</summary>
    public double PeakMilliamps(Dot dot) => LedAt(dot) is { } led ? PeakOf(led) : 0;

    /// <inheritdoc/>
    /// <remarks>The exponential scale is taken to be the sRGB curve, which is only an approximation.</remarks>
    public override double AverageMilliamps(Dot dot)
    {
        Watch();
        return LedAt(dot) is { } led ? AverageOf(led) : 0;
    }

    /// <inheritdoc/>
    public override void SetFault(Dot dot, LedFault fault)
    {
        Watch();
        _faults[Checked(dot)] = fault;
        Watch();
    }

    private protected override void ResetRegisters()
    {
        Reset(Memory);
        Memory.AsSpan(0, _active.Length).CopyTo(_active);
        Array.Clear(_isBlockByteWritten);
        _faults.Clear(opens: true, shorts: true);
        _engine.Stop();
        ShareClock();
    }

    private protected override bool Store(int register, ReadOnlySpan<byte> data, TimeSpan start)
    {
        Watch();
        for (var i = 0; i < data.Length; i++)
        {
            if (register + i == 0x023 && data[i] == 0x66 && IsEnabled)
            {
                BrownOut();
                return false;
            }

            if (register + i is (>= 0x010 and <= 0x014) or 0x022 or 0x023)
            {
                Obey(register + i, data[i]);
            }
            else
            {
                Keep(register + i, data[i]);
            }
        }

        Watch();
        return true;
    }

    private protected override void Load(int register, Span<byte> data)
    {
        Watch();
        Memory.AsSpan(0x315, 8).Clear();
        for (var led = 0; led < 16; led++)
        {
            var (pwm, step) = IsIn(_active, Autonomous, led) ? _engine.At(led, Clock.Now) : (0, PatternModel.Idle);
            Memory[0x305 + led] = (byte)pwm;
            Memory[0x315 + led / 2] |= (byte)(step << 3 * (led % 2));
        }

        Memory.AsSpan(register, data.Length).CopyTo(data);
    }

    private static int BoostCode(byte[] registers) => registers[1] >> 1 & 31;

    private static Dot Checked(Dot dot) => dot is { Line: >= 0 and < 4, Sink: >= 0 and < 3 } or { Line: 0, Sink: 3 }
        ? dot
        : throw new ArgumentOutOfRangeException(nameof(dot), "No drive mode of an LP581x has this dot.");

    private int? LedAt(Dot dot)
    {
        for (var led = 0; led < _sheet.Leds; led++)
        {
            if (DotOf(_active, led) == Checked(dot) && Drives(_active, led))
            {
                return led;
            }
        }

        return null;
    }

    private bool IsDriven(int led) => IsEnabled && IsIn(Memory, Enabled, led) && Drives(_active, led) && !IsOverheated && !IsAllOff
        && !((_active[0x00D] & 8) != 0 && IsIn(Memory, AnimatedFaultModel.Opens, led));

    private int DcOf(int led) => Memory[(IsIn(_active, Autonomous, led) ? 0x050 : 0x030) + led];

    private int PwmOf(int led, TimeSpan time) => IsIn(_active, Autonomous, led) ? _engine.At(led, time).Pwm : Memory[0x040 + led];

    private double PeakOf(int led) => ((_active[1] & 1) == 0 ? 25.5 : 51) * DcOf(led) / 255;

    private double AverageOf(int led)
    {
        if (!IsDriven(led) || _faults[DotOf(_active, led)] != LedFault.None)
        {
            return 0;
        }

        var duty = PwmOf(led, Clock.Now) / 255.0;
        return PeakOf(led) * (IsIn(_active, Exponential, led) ? Curved(duty) : duty) / (led < 4 ? 1 : Scans(_active));
    }

    private void Watch()
    {
        var cycle = Math.Max(1, Scans(_active)) * (((_active[2] & 0x80) == 0 ? 42 : 84) + 1 + (_active[0x00C] & 3) / 3.0);
        _faults.Update(Clock.Now, TimeSpan.FromMicroseconds(3 * cycle), _engine.IsRunning);
        Memory[Status] |= (byte)(IsOverheated ? 2 : 0);
        if (IsAllOff || !IsEnabled)
        {
            _engine.Stop();
        }
    }

    private void Keep(int register, byte value)
    {
        if (!_sheet.IsWritable(register))
        {
            Report("a register that is read-only, or that this part lacks, was written", register);
            return;
        }

        Memory[register] = value;
        if (register == 1 && BoostCode(Memory) > (_sheet.HasBoost ? 25 : 0))
        {
            Report("the boost voltage was set above 5.5 V, or on a part without a boost converter", register);
        }

        if (register >= Blocks)
        {
            _isBlockByteWritten[register - Blocks] = true;
            if (_engine.IsRunning)
            {
                Warn("a pattern was written while the engine ran");
            }
        }
    }

    private void Obey(int register, byte key)
    {
        switch (register, key)
        {
            case var _ when !IsEnabled:
                Warn("a command was ignored, as the chip was not enabled");
                break;
            case (0x010, 0x55):
                Update();
                break;
            case (0x011, 0xFF):
                Start();
                break;
            case (0x012, 0xAA):
                _engine.Stop();
                break;
            case (0x013, 0x33):
                _engine.Pause();
                break;
            case (0x014, 0xCC):
                _engine.Continue();
                break;
            case (0x022, _):
                _faults.Clear(opens: (key & 1) != 0, shorts: (key & 2) != 0);
                Memory[Status] &= (byte)((key & 4) != 0 ? 1 : 3);
                break;
            default:
                Report("a command register was written with the wrong key", register);
                break;
        }
    }

    private void Update()
    {
        var isValid = _sheet.IsValid(Memory);
        Memory[Status] = (byte)(Memory[Status] & 2 | (isValid ? 0 : 1));
        if (isValid && HasWeakSupply && BoostCode(Memory) - BoostCode(_active) > 5)
        {
            BrownOut();
        }
        else if (isValid)
        {
            Memory.AsSpan(0, _active.Length).CopyTo(_active);
            ShareClock();
        }
    }

    private void Start()
    {
        for (var led = 0; led < _sheet.Leds; led++)
        {
            var (offset, isPlayed) = (led * PatternModel.Length, IsIn(_active, Autonomous, led) && IsIn(Memory, Enabled, led));
            if (isPlayed && _isBlockByteWritten.AsSpan(offset, PatternModel.Length).Contains(false))
            {
                Report("a pattern was started before all 26 of its bytes were written", Blocks + offset);
            }

            if (isPlayed && PatternModel.Spins(Memory.AsSpan(Blocks + offset)))
            {
                Report("a pattern repeats for ever and takes no time", Blocks + offset);
            }
        }

        _engine.Start(Memory.AsSpan(Blocks, _isBlockByteWritten.Length));
    }

    private void ShareClock()
    {
        var senders = Array.FindAll(_onSyncWire, chip => (chip._active[0x00C] & 4) != 0);
        if (senders.Length > 1)
        {
            Report("two chips send their clock on one SYNC wire");
        }

        Array.ForEach(_onSyncWire, chip => chip._engine.Rate = (senders is [var sender] ? sender : chip).OscillatorRate);
    }
}
