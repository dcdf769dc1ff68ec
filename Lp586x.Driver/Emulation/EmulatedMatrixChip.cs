namespace Lp586x.Driver.Emulation;

/// <summary>An LP586x in software. It starts as one that has had power for a while: in standby, with its reset values.</summary>
public sealed class EmulatedMatrixChip : EmulatedChip
{
    private const int DotCurrents = 0x100, PwmStart = 0x200;

    private readonly MatrixDatasheet _sheet;
    private readonly MatrixFaultModel _faults;
    private readonly byte[] _latched = new byte[2 * 198];
    private readonly bool[] _writtenSinceLatch = new bool[2 * 198];
    private TimeSpan _enabledAt;
    private TimeSpan? _vsyncRose;
    private TimeSpan? _lastFrame;
    private int _currentCode;

    /// <param name="part">Which chip it is.</param>
    /// <param name="clock">The clock that its bus and the code under test use.</param>
    public EmulatedMatrixChip(MatrixPart part, Clock clock)
        : base(clock)
    {
        _sheet = MatrixDatasheet.Of(part.Name);
        _faults = new MatrixFaultModel(Memory, dot => PwmOf(dot) >= (Mode == 3 ? 6400 : 25) && IsDriven(dot));
        ResetRegisters();
    }

    /// <summary>The number of VSYNC pulses that have latched a frame.</summary>
    public long LatchedFrames { get; private set; }

    /// <inheritdoc/>
    public override double TotalMilliamps
    {
        get
        {
            var total = 0.0;
            for (var i = 0; i < _sheet.Lines * _sheet.Slots.Length; i++)
            {
                total += AverageMilliamps(new Dot(i / _sheet.Slots.Length, i % _sheet.Slots.Length));
            }

            return total;
        }
    }

    internal override int BroadcastAddress => 0x54;

    internal override IReadOnlyList<int> Addresses => [0x40, 0x44, 0x48, 0x4C];

    private protected override TimeSpan PowerUpTime => TimeSpan.FromMicroseconds(500);

    private bool IsEnabled => (Memory[0] & 1) != 0;

    private int Mode => Math.Min(3, 1 + (Memory[1] >> 1 & 3));

    private int ScannedLines => _sheet.Lines == 1 ? 1 : Memory[1] >> 3 & 15;

    private int BytesPerDot => Mode == 3 ? 2 : 1;

    private TimeSpan SubPeriod => TimeSpan.FromMicroseconds(
        ScannedLines * (((Memory[1] & 1) == 0 ? 8 : 16) + ((Memory[2] & 8) == 0 ? 1 : 0.5) + ((Memory[2] & 2) == 0 ? 0 : 2 * 0.125)));

    /// <summary>Wires up the VSYNC pin, which is otherwise tied low.</summary>
    public void ConnectVSync(EmulatedPin pin) => pin.Changed += OnVSync;

    /// <summary>The PWM value that a dot is shown with: in modes 2 and 3, the one last latched.</summary>
    public int Pwm(Dot dot) => PwmOf(_sheet.NumberOf(dot));

    /// <summary>The current that a dot's sink draws while it is on, in mA.</summary>
    public double PeakMilliamps(Dot dot) => PeakOf(_sheet.NumberOf(dot));

    /// <inheritdoc/>
    /// <remarks>The exponential scale is taken to be the sRGB curve, which is only an approximation.</remarks>
    public override double AverageMilliamps(Dot dot)
    {
        var number = _sheet.NumberOf(dot);
        if (!IsDriven(number) || _faults.IsBroken(number))
        {
            return 0;
        }

        var duty = PwmOf(number) / (Mode == 3 ? 65535.0 : 255.0);
        if ((Memory[2] & 4) != 0)
        {
            duty = Curved(duty);
        }

        var (line, slot) = Math.DivRem(number, 18);
        var group = Memory[0x00C + 5 * line + slot / 4] >> 2 * (slot % 4) & 3;
        return PeakOf(number) * duty * (group == 0 ? 255 : Memory[0x005 + group]) * Memory[0x005] / (255.0 * 255 * ScannedLines);
    }

    /// <inheritdoc/>
    public override void SetFault(Dot dot, LedFault fault)
    {
        var number = _sheet.NumberOf(dot);
        WatchFaults(number, 1);
        _faults.Set(number, fault);
        WatchFaults(number, 1);
    }

    private protected override void ResetRegisters()
    {
        _faults.Clear(LedFault.Open);
        _faults.Clear(LedFault.Shorted);
        _sheet.Reset(Memory);
        Array.Clear(_latched);
        Array.Clear(_writtenSinceLatch);
        (_currentCode, _lastFrame) = (3, null);
    }

    private protected override bool Store(int register, ReadOnlySpan<byte> data, TimeSpan start)
    {
        if (register < DotCurrents)
        {
            WatchFaults();
            for (var i = 0; i < data.Length; i++)
            {
                if (register + i == 0 || Accepts(register + i, start))
                {
                    StoreControl(register + i, data[i]);
                }
            }

            WatchFaults();
        }
        else if (Accepts(register, start))
        {
            StoreDots(register, data);
        }

        return true;
    }

    private protected override void Load(int register, Span<byte> data)
    {
        WatchFaults();
        Memory.AsSpan(register, data.Length).CopyTo(data);
    }

    private int PwmOf(int dot) => Mode switch
    {
        1 => Memory[PwmStart + dot],
        2 => _latched[dot],
        _ => _latched[2 * dot] | _latched[2 * dot + 1] << 8,
    };

    private double PeakOf(int dot) =>
        _sheet.MaximumCurrents[_currentCode] * (Memory[0x009 + dot % 3] & 0x7F) * Memory[DotCurrents + dot] / (127.0 * 255);

    private bool IsDriven(int dot) =>
        IsEnabled && !IsOverheated && dot / 18 < ScannedLines && (Memory[0x043 + 3 * (dot / 18) + dot % 18 / 8] >> dot % 18 % 8 & 1) != 0;

    private void WatchFaults(int first = 0, int count = 198) => _faults.Update(Clock.Now, 4 * SubPeriod, first, first + count);

    private bool Accepts(int register, TimeSpan start)
    {
        var isReady = IsEnabled && start - _enabledAt >= TimeSpan.FromMicroseconds(100);
        if (!isReady)
        {
            Report(IsEnabled ? "a write within 100 us of enabling was dropped" : "a write in standby was dropped", register);
        }

        return isReady;
    }

    private void StoreControl(int register, byte value)
    {
        switch (register)
        {
            case 0x000 when !IsEnabled && (value & 1) != 0:
                (Memory[0], _enabledAt, _currentCode) = (1, Clock.Now, Memory[4] >> 1 & 7);
                break;
            case 0x001 when _sheet.Lines == 1:
                Memory[1] = (byte)(0x58 | value & 7);
                break;
            case 0x0A7 or 0x0A8 when value == 0x0F:
                _faults.Clear(register == 0x0A7 ? LedFault.Open : LedFault.Shorted);
                break;
            case 0x0A9 when value == 0xFF:
                ResetRegisters();
                break;
            case >= 0x0A7 and <= 0x0A9:
                break;
            case var _ when !_sheet.IsWritable(register):
                Report("a register that is read-only, or that this part lacks, was written", register);
                break;
            default:
                CheckConfiguration(register, value);
                Memory[register] = value;
                break;
        }

        _currentCode = Mode == 1 ? Memory[4] >> 1 & 7 : _currentCode;
    }

    private void CheckConfiguration(int register, byte value)
    {
        if (register == 1 && value != 0x5E && (uint)((value >> 3 & 15) - 1) >= _sheet.Lines)
        {
            Report("Max_Line_Num was set to 0, or to more lines than the part has", register);
        }

        if (register == 4 && (value >> 1 & 7) == 7 && !_sheet.HasTopCurrent)
        {
            Report("maximum current code 7 is undefined on this part", register);
        }

        if (register == 4 && value != Memory[4] && Mode != 1 && _latched.AsSpan().ContainsAnyExcept((byte)0))
        {
            Report("the maximum current or de-ghosting was changed in mode 2 or 3 with dots lit", register);
        }
    }

    private void StoreDots(int register, ReadOnlySpan<byte> data)
    {
        var isPwm = register >= PwmStart;
        var end = isPwm ? PwmStart + 18 * _sheet.Lines * BytesPerDot : DotCurrents + 18 * _sheet.Lines;
        if (register + data.Length > end)
        {
            Report("a write went past the part's last line", Math.Max(register, end));
            data = data[..Math.Max(0, end - register)];
        }

        if (isPwm && Mode != 1 && _vsyncRose is not null)
        {
            Report("PWM was written while VSYNC was high", register);
        }

        data.CopyTo(Memory.AsSpan(register));
        if (isPwm && !data.IsEmpty)
        {
            _writtenSinceLatch.AsSpan(register - PwmStart, data.Length).Fill(true);
            WatchFaults(register - PwmStart, Mode == 1 ? data.Length : 0);
        }
    }

    private void OnVSync(bool high)
    {
        (var rose, _vsyncRose) = (_vsyncRose, high ? Clock.Now : null);
        if (rose is null || !IsEnabled || Mode == 1)
        {
            return;
        }

        if (Clock.Now - rose < TimeSpan.FromMicroseconds(200))
        {
            Report("a VSYNC pulse shorter than 200 us latched nothing");
            return;
        }

        if (rose - _lastFrame < SubPeriod * (Mode == 3 ? 256 : 1))
        {
            Warn("VSYNC came before the last frame had been shown at its full depth");
        }

        var written = _writtenSinceLatch.AsSpan(0, 18 * Math.Min(ScannedLines, _sheet.Lines) * BytesPerDot);
        if (written.Contains(true) && written.Contains(false))
        {
            Warn("only part of a frame was written before VSYNC");
        }

        written.Clear();
        Memory.AsSpan(PwmStart, _latched.Length).CopyTo(_latched);
        (_lastFrame, LatchedFrames) = (rose, LatchedFrames + 1);
        WatchFaults();
    }
}
