namespace Lp586x.Driver;

/// <summary>How an LP581x is wired and configured. Only the current has no default.</summary>
public sealed record AnimatedSettings
{
    /// <summary>The peak current of a dot, in mA, up to 51. No dot is driven above it.</summary>
    public required double Milliamps { get; init; }

    /// <summary>Each dot's share of <see cref="Milliamps"/>, from 0 to 1, for colour balance and calibration. 0 means that no LED is fitted.</summary>
    public Func<Dot, double>? Trim { get; init; }

    /// <summary>The wire to the EN pin of an LP5811 or LP5813, if the host drives it.</summary>
    public OutputPin? Enable { get; init; }

    /// <summary>How many outputs are scanned; 0 is direct drive. Unless set, those of <see cref="ScanOrder"/>, or all that can be.</summary>
    public int? Scans { get; init; }

    /// <summary>The outputs to scan, in turn. Unless set, from OUT0 upwards.</summary>
    public IReadOnlyList<int>? ScanOrder { get; init; }

    /// <summary>Chooses mix mode: this output drives one LED directly, while others are scanned.</summary>
    public int? DirectOutput { get; init; }

    /// <summary>The boost converter's output, from 3 to 5.5 V in steps of 0.1 V. Unless set, 3 V.</summary>
    public double? BoostVolts { get; init; }

    /// <summary>How levels between two PWM steps are shown.</summary>
    public Dither Dither { get; init; }

    /// <summary>Whether the chip applies its own curve, to frames and to patterns.</summary>
    public PwmScale Scale { get; init; }

    /// <summary>Runs the PWM at 12 kHz, not 24 kHz.</summary>
    public bool SlowPwm { get; init; }

    /// <summary>Where each dot's pulse lies in the PWM cycle. Different places soften the steps in supply current. Unless set, forward.</summary>
    public Func<Dot, PhaseAlignment>? Phase { get; init; }

    /// <summary>The dark time between scans: 1, 1.3, 1.7 or 2 µs.</summary>
    public double BlankingMicroseconds { get; init; } = 1;

    /// <summary>Sends the chip's clock out on its SYNC pin, for other chips to follow. Otherwise that pin is an input.</summary>
    public bool ClockOutput { get; init; }

    /// <summary>When idle outputs are clamped against ghosts.</summary>
    public DeghostClamp Deghost { get; init; } = DeghostClamp.InBlanking;

    /// <summary>How far below the LED supply they are clamped: 1.1, 1.3, 1.5 or 1.7 V.</summary>
    public double DeghostVolts { get; init; } = 1.1;

    /// <summary>Switches off an LED that is found open, until the faults are cleared. On unless set, as in the chip.</summary>
    public bool RemoveOpens { get; init; } = true;

    /// <summary>Switches off all LEDs when one is found shorted, until the faults are cleared.</summary>
    public bool StopOnShort { get; init; }

    /// <summary>The share of the LED supply above which a cathode counts as shorted: 0.35, 0.45, 0.55 or 0.65. Lower ones give false alarms.</summary>
    public double ShortThreshold { get; init; } = 0.65;
}

/// <summary>Where a pulse lies in the PWM cycle.</summary>
public enum PhaseAlignment
{
    /// <summary>At its start: the chip's default.</summary>
    Forward,

    /// <summary>About its middle.</summary>
    Middle,

    /// <summary>At its end.</summary>
    Backward,
}

/// <summary>When an LP581x clamps its idle outputs, so that dark LEDs do not glow.</summary>
public enum DeghostClamp
{
    /// <summary>Never.</summary>
    Off,

    /// <summary>Between scans: the chip's default.</summary>
    InBlanking,

    /// <summary>Whenever the PWM is off.</summary>
    WhilePwmOff,
}
