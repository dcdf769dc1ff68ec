using System.Device.I2c;
using System.Device.Spi;

namespace Lp586x.Driver;

/// <summary>
/// An LP586x matrix driver. Dots, brightness factors, groups and switches all take effect at the next <see cref="LedChip.Show"/>.
/// </summary>
public sealed class MatrixChip : LedChip
{
    internal const int BroadcastAddress = 0x54;

    private readonly MatrixSequencer _sequencer;
    private readonly MatrixControls _controls;
    private readonly RegisterBank _pwm;
    private MatrixPlan _plan;
    private MatrixEncoder _encoder;
    private bool _isStandbyAsked;
    private TimeSpan? _blackSince;

    /// <summary>A chip on I2C. Nothing is sent before <see cref="LedChip.Start"/>.</summary>
    /// <param name="part">Which chip it is.</param>
    /// <param name="bus">Any bus, a USB bridge's or an emulated one too. The caller still owns it.</param>
    /// <param name="address">0x40, 0x44, 0x48 or 0x4C, as set by the ADDR pins. The chip takes the next three addresses too.</param>
    /// <param name="settings">Its current, wiring and configuration.</param>
    /// <param name="clock">The clock to wait on; real time unless given.</param>
    public MatrixChip(MatrixPart part, I2cBus bus, int address, MatrixSettings settings, Clock? clock = null)
        : this(new MatrixPlan(part, settings), new I2cLink(bus, Checked(address)), clock)
    {
    }

    /// <summary>A chip on SPI. Nothing is sent before <see cref="LedChip.Start"/>.</summary>
    /// <param name="part">Which chip it is.</param>
    /// <param name="device">In mode 0, at 12 MHz or less. The caller still owns it.</param>
    /// <param name="settings">Its current, wiring and configuration.</param>
    /// <param name="clock">The clock to wait on; real time unless given.</param>
    public MatrixChip(MatrixPart part, SpiDevice device, MatrixSettings settings, Clock? clock = null)
        : this(new MatrixPlan(part, settings), new SpiLink(device), clock)
    {
    }

    private MatrixChip(MatrixPlan plan, RegisterLink link, Clock? clock)
        : base(plan.Part.Name, link, plan.Slots, clock)
    {
        _sequencer = new MatrixSequencer(link, Clock, Supervisor);
        _controls = new MatrixControls(plan.Lines, AddBank);
        _pwm = AddBank(MatrixRegisters.Pwm, plan.Slots * plan.Depth / 8);
        (_plan, _encoder) = (plan, new MatrixEncoder(plan));
        _controls.SetCurrents(plan);
        Weigh();
    }

    /// <summary>Which chip this is.</summary>
    public MatrixPart Part => _plan.Part;

    /// <summary>The settings in force.</summary>
    public MatrixSettings Settings => _plan.Settings;

    /// <summary>The chip's global PWM factor, in 255ths.</summary>
    public byte Brightness
    {
        get => _controls.Factors.Wanted[0];
        set => SetFactor(0, value);
    }

    internal static IReadOnlyList<int> Addresses { get; } = [0x40, 0x44, 0x48, 0x4C];

    internal override float RoundingStep => _encoder.RoundingStep;

    internal override OutputPin? VSyncPin => Settings.VSync;

    internal override OutputPin? EnablePin => Settings.Enable;

    internal override TimeSpan LatchInterval => _plan.LatchInterval;

    internal override PlainPwm? PlainPwm =>
        Settings is { Scale: PwmScale.Linear, Dither: not Dither.Current } ? new PlainPwm(_pwm.Padded, _plan.Depth, Settings.Dither) : null;

    /// <summary>
    /// Several chips of one part that show the same picture, written once through the I2C broadcast address and checked at their own
    /// <paramref name="addresses"/>. Every LP586x on the bus obeys a broadcast, so name them all.
    /// </summary>
    public static MatrixChip Broadcast(MatrixPart part, I2cBus bus, IEnumerable<int> addresses, MatrixSettings settings, Clock? clock = null)
    {
        int[] all = [.. addresses.Select(Checked).Distinct()];
        ArgumentOutOfRangeException.ThrowIfZero(all.Length, nameof(addresses));
        return new MatrixChip(new MatrixPlan(part, settings), new I2cLink(bus, all, BroadcastAddress), clock);
    }

    /// <inheritdoc/>
    public override void Fill(float duty)
    {
        base.Fill(duty);
        _encoder.ClearUnused(Duty);
    }

    /// <summary>The peak current, in mA, that the chip's registers really give a dot: the nearest at or below the request.</summary>
    public double PeakMilliamps(Dot dot) => _plan.Currents.PeakMilliamps(IndexOf(dot));

    /// <summary>Puts a dot in group 1, 2 or 3, whose factor then scales its PWM, or with 0 in none.</summary>
    public void SetDotGroup(Dot dot, int group)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)group, (uint)MatrixControls.Groups, nameof(group));
        _controls.SetGroup(IndexOf(dot), group);
        Weigh(IndexOf(dot));
    }

    /// <summary>Sets the PWM factor of dot group 1, 2 or 3, in 255ths.</summary>
    public void SetDotGroupBrightness(int group, byte brightness)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(group, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(group, MatrixControls.Groups);
        SetFactor(group, brightness);
    }

    /// <summary>Switches a dot off, whatever its PWM, or on again.</summary>
    public void SetDotOn(Dot dot, bool isOn)
    {
        _controls.SetOn(IndexOf(dot), isOn);
        Weigh(IndexOf(dot));
    }

    /// <summary>
    /// Changes the settings, the current included, and if the chip is running, shows a frame with them. No dot passes the higher of
    /// its old and new current. With VSYNC, a change of the current range or of de-ghosting needs one dark frame.
    /// </summary>
    /// <exception cref="ArgumentException">The pins, the depth or the number of lines differ, or the part cannot take a setting.</exception>
    public void Configure(MatrixSettings settings)
    {
        var (old, plan) = (_plan, new MatrixPlan(Part, settings));
        if ((plan.Lines, plan.Depth, settings.VSync, settings.Enable) != (old.Lines, old.Depth, Settings.VSync, Settings.Enable))
        {
            throw new ArgumentException("The pins, the depth and the number of lines cannot change; make a new chip for that.", nameof(settings));
        }

        (_plan, _encoder) = (plan, new MatrixEncoder(plan));
        _controls.SetCurrents(plan);
        Weigh();
        if (IsInUse)
        {
            Group.ThrowIfNotRunning();
            Supervisor.Try(() => Reconfigure(old));
            Show();
        }
    }

    /// <summary>Goes dark and draws almost nothing, until <see cref="Wake"/>. Frames shown meanwhile are kept, not sent.</summary>
    public void Standby()
    {
        _isStandbyAsked = true;
        Show();
    }

    /// <summary>Leaves standby and shows the dots as they are set.</summary>
    public void Wake()
    {
        (_isStandbyAsked, _blackSince) = (false, null);
        Show();
    }

    /// <summary>Resets the chip and sets it up again, while the rest of its group plays on.</summary>
    public void Reset()
    {
        Group.ThrowIfNotRunning();
        Supervisor.Try(SetUpAfresh);
        Show();
    }

    /// <inheritdoc/>
    public override IReadOnlyList<DotFault> FindFaults()
    {
        Group.ThrowIfNotRunning();
        try
        {
            // A chip that has reset would pass every dot.
            if (!_sequencer.IsEnabled || !IsSetUp())
            {
                SetUpAfresh();
            }

            return new MatrixFaultTest(this, _plan, _controls, _pwm).Run();
        }
        finally
        {
            Show();
        }
    }

    internal override int IndexOf(Dot dot) => dot.Line < _plan.Lines || dot.Line >= Part.Lines
        ? Part.IndexOf(dot)
        : throw new ArgumentOutOfRangeException(nameof(dot), $"Only lines 0 to {_plan.Lines - 1} are scanned.");

    internal override void SetUp() => _sequencer.SetUp(_plan);

    internal override bool IsSetUp() => _sequencer.Holds(_plan);

    internal override void Encode(float gain, double frameRate) => _encoder.Encode(Duty, gain, frameRate, _pwm.Padded, _controls);

    internal override void Send()
    {
        var isAwake = !_isStandbyAsked && !HasBeenBlackLongEnough();
        if (isAwake && !_sequencer.IsEnabled && !IsSetUp())
        {
            // It was reset while it slept, and would wake with its default currents.
            SetUpAfresh();
        }
        else if (isAwake != _sequencer.IsEnabled)
        {
            _sequencer.SetEnabled(isAwake);
        }

        if (isAwake && _plan.Mode == 1)
        {
            _controls.FlushFalling();
            _pwm.Flush();
            _controls.Flush();
        }
        else if (isAwake)
        {
            // Whether a dot that is not rewritten survives VSYNC is unconfirmed, so the whole frame goes out.
            _controls.FlushFalling();
            _controls.Flush();
            _pwm.FlushAll();
        }
    }

    internal override void PowerDown() => _sequencer.SetEnabled(false);

    private static int Checked(int address) => Addresses.Contains(address)
        ? address
        : throw new ArgumentOutOfRangeException(nameof(address), "An LP586x is at 0x40, 0x44, 0x48 or 0x4C.");

    private void SetUpAfresh()
    {
        // Forgotten first, so that everything is sent again even if this fails halfway.
        ForgetBanks();
        SetUp();
    }

    private bool HasBeenBlackLongEnough()
    {
        if (Settings.StandbyAfter is not { } delay || _pwm.Wanted.ContainsAnyExcept((byte)0))
        {
            _blackSince = null;
            return false;
        }

        // The first black frame is always sent, so that waking does not show the picture from before it.
        var isLongEnough = Clock.Now - _blackSince >= delay;
        _blackSince ??= Clock.Now;
        return isLongEnough;
    }

    private void Reconfigure(MatrixPlan old)
    {
        if (old.Configuration.AsSpan().SequenceEqual(_plan.Configuration))
        {
            return;
        }

        if (!_sequencer.IsEnabled)
        {
            SetUpAfresh();
        }
        else if (_plan.Mode != 1 && old.Configuration[^1] != _plan.Configuration[^1] || old.Settings.Scale != Settings.Scale)
        {
            _pwm.Wanted.Clear();
            _pwm.FlushAll();
            Group.Pulse();
            _controls.FlushFalling();
            _sequencer.Configure(_plan);
        }
        else
        {
            _controls.FlushFalling();
            _sequencer.ConfigureLive(_plan);
        }
    }

    private void SetFactor(int factor, byte value)
    {
        _controls.Factors.Wanted[factor] = value;
        Weigh();
    }

    private void Weigh()
    {
        for (var index = 0; index < _plan.Slots; index++)
        {
            Weigh(index);
        }
    }

    private void Weigh(int index) =>
        FullMilliamps[index] = (float)(_plan.Currents.PeakMilliamps(index) * _controls.FactorOf(index) * Link.Copies / _plan.Lines);
}
