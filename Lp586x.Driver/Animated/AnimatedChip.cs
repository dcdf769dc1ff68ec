using System.Buffers.Binary;
using System.Device.I2c;
using static Lp586x.Driver.AnimatedRegisters;

namespace Lp586x.Driver;

/// <summary>
/// An LP5810, LP5811, LP5812 or LP5813. In direct drive, the LED on OUTn is dot (0, n). When scanning, a dot's line is the output at its
/// anode, so the datasheet's A0 is (0, 0) and D2 is (3, 2). The direct LED of mix mode, on OUTn, is (n, 0).
/// </summary>
public sealed class AnimatedChip : LedChip
{
    internal const int BroadcastAddress = 0x6C;

    private readonly AnimatedPlan _plan;
    private readonly AnimatedSequencer _sequencer;
    private readonly AnimatedEncoder _encoder;
    private readonly RegisterBank _currents, _pwm, _engineCurrents, _enabled;
    private (bool IsHot, bool HasOpens, bool HasShorts) _reported;

    /// <summary>Nothing is sent before <see cref="LedChip.Start"/>.</summary>
    /// <param name="part">Which chip it is.</param>
    /// <param name="bus">Any bus, a USB bridge's or an emulated one too. The caller still owns it.</param>
    /// <param name="address">0x50, 0x54, 0x58 or 0x5C, for variant A, B, C or D. The chip takes the next three addresses too.</param>
    /// <param name="settings">Its current, wiring and configuration.</param>
    /// <param name="clock">The clock to wait on; real time unless given.</param>
    public AnimatedChip(AnimatedPart part, I2cBus bus, int address, AnimatedSettings settings, Clock? clock = null)
        : this(new AnimatedPlan(part, settings), new I2cLink(bus, Checked(address)), clock)
    {
    }

    private AnimatedChip(AnimatedPlan plan, RegisterLink link, Clock? clock)
        : base(plan.Part.Name, link, plan.Layout.Slots, clock)
    {
        var layout = plan.Layout;
        (_plan, _sequencer) = (plan, new AnimatedSequencer(link, Clock, plan));
        Engine = new AnimationEngine(this, _sequencer, layout);
        _encoder = new AnimatedEncoder(plan, Engine);
        _currents = AddBank(ManualCurrents + layout.FirstLed, layout.Slots);
        _pwm = AddBank(ManualPwm + layout.FirstLed, layout.Slots);
        _engineCurrents = AddBank(EngineCurrents + layout.FirstLed, layout.Slots);
        _enabled = AddBank(EnabledMask, plan.MaskLength);
        plan.Dc.CopyTo(_currents.Wanted);
        BinaryPrimitives.WriteInt32LittleEndian(_enabled.Padded, plan.FittedMask);
        foreach (var dot in plan.Fitted)
        {
            FullMilliamps[IndexOf(dot)] = (float)plan.FullMilliamps(dot);
        }
    }

    /// <summary>Which chip this is.</summary>
    public AnimatedPart Part => _plan.Part;

    /// <summary>The settings in force.</summary>
    public AnimatedSettings Settings => _plan.Settings;

    /// <summary>The dots that the drive mode has.</summary>
    public IReadOnlyList<Dot> Dots => _plan.Layout.Dots;

    /// <summary>Plays patterns with no help from the host. Set <see cref="ChipGroup.Hold"/> to leave them running on exit.</summary>
    public AnimationEngine Engine { get; }

    internal static IReadOnlyList<int> Addresses { get; } = [0x50, 0x54, 0x58, 0x5C];

    internal override ReadOnlySpan<float> MeteredDuty => _encoder.WithPeaks(Duty);

    internal override float RoundingStep => _encoder.RoundingStep;

    internal override OutputPin? EnablePin => Settings.Enable;

    /// <summary>The peak current, in mA, that the chip's registers really give a dot: the nearest at or below the request.</summary>
    public double PeakMilliamps(Dot dot) => _plan.PeakMilliamps(dot);

    /// <summary>Reads what the chip has flagged while it ran, without disturbing it. Only LEDs lit above PWM 25 are watched.</summary>
    /// <exception cref="IOException">The chip does not answer.</exception>
    public AnimatedStatus ReadStatus()
    {
        Group.ThrowIfNotRunning();
        var faults = _sequencer.ReadFaults(out var flags);
        return new AnimatedStatus(faults, HasOverheated: (flags & ThermalBit) != 0);
    }

    /// <summary>Clears the flags, which lights whatever a fault had switched off. After a stop on a short, the patterns start afresh.</summary>
    /// <exception cref="IOException">The chip does not answer.</exception>
    public void ClearFaults()
    {
        Group.ThrowIfNotRunning();
        if (Settings.StopOnShort && _sequencer.ReadStatus().Shorts != 0)
        {
            Engine.Forget();
        }

        Link.Write(FaultClear, AllFaults);
        _reported = default;
        ShowOrThrow();
    }

    /// <summary>Resets the chip and sets it up again, while the rest of its group plays on. Running patterns start afresh.</summary>
    public void Reset()
    {
        Group.ThrowIfNotRunning();
        Supervisor.Try(SetUp);
        ForgetBanks();
        Show();
    }

    /// <inheritdoc/>
    /// <remarks>Running patterns start afresh.</remarks>
    public override IReadOnlyList<DotFault> FindFaults()
    {
        Group.ThrowIfNotRunning();
        try
        {
            SetUp();
            return AnimatedFaultTest.Run(this, _plan, _sequencer);
        }
        finally
        {
            Reset();
        }
    }

    /// <summary>For a caller who may send no more frames, and so must learn of a failure now.</summary>
    internal void ShowOrThrow()
    {
        Show();

        // The frame after a failure sets the chip up again.
        if (!IsResponding)
        {
            Show();
        }

        if (!IsResponding)
        {
            throw new IOException($"chip '{Name}' at {Link.Place} does not answer. {Link.Advice}", Supervisor.Failure);
        }
    }

    internal override int IndexOf(Dot dot) => _plan.Layout.IndexOf(dot);

    internal override void SetUp()
    {
        Engine.Forget();
        _sequencer.SetUp();
    }

    internal override bool IsSetUp()
    {
        if (!_sequencer.Holds())
        {
            return false;
        }

        ReportDarkness();
        return true;
    }

    internal override void Encode(float gain, double frameRate) =>
        _encoder.Encode(Duty, gain, frameRate, _pwm.Padded, _currents.Wanted, _engineCurrents.Wanted);

    internal override void Send()
    {
        _currents.FlushFalling();
        _engineCurrents.FlushFalling();
        _pwm.Flush();
        _currents.Flush();
        _engineCurrents.Flush();
        _enabled.Flush();
        Engine.Flush(_pwm);
    }

    internal override void PowerDown() => Link.Write(ChipEnable, 0);

    private static int Checked(int address) => Addresses.Contains(address)
        ? address
        : throw new ArgumentOutOfRangeException(nameof(address), "An LP581x is at 0x50, 0x54, 0x58 or 0x5C.");

    // The chip switches LEDs off by itself, and nothing else would tell the user why.
    private void ReportDarkness()
    {
        var (flags, opens, shorts) = _sequencer.ReadStatus();
        if (Settings.StopOnShort && shorts != 0 && !_reported.HasShorts)
        {
            _reported.HasShorts = Supervisor.Tell("found a shorted LED and switched all off; a fault test names it.");
        }
        else if ((flags & ThermalBit) != 0 && !_reported.IsHot)
        {
            _reported.IsHot = Supervisor.Tell("overheated, and is dark until it has cooled; lower its current or its LED supply.");
        }
        else if (Settings.RemoveOpens && opens != 0 && !_reported.HasOpens)
        {
            _reported.HasOpens = Supervisor.Tell("switched off an LED that is open, or whose supply is too low for its current; a fault test names it.");
        }
    }
}

/// <summary>What an LP581x has flagged since its faults were last cleared.</summary>
/// <param name="Faults">Its open and shorted LEDs.</param>
/// <param name="HasOverheated">Whether it has been in thermal shutdown.</param>
public sealed record AnimatedStatus(IReadOnlyList<DotFault> Faults, bool HasOverheated);
