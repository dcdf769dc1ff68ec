namespace Lp586x.Driver;

/// <summary>How an LP586x is wired and configured. Only the current has no default.</summary>
public sealed record MatrixSettings
{
    /// <summary>The peak current of a dot, in mA. No dot is driven above it.</summary>
    public required double Milliamps { get; init; }

    /// <summary>
    /// Each dot's share of <see cref="Milliamps"/>, from 0 to 1, for colour balance and calibration. 0 means that no LED is fitted.
    /// </summary>
    public Func<Dot, double>? Trim { get; init; }

    /// <summary>The wire to the VSYNC pin. With it a frame appears all at once (refresh modes 2 and 3); without, as it arrives (mode 1).</summary>
    public OutputPin? VSync { get; init; }

    /// <summary>The wire to the VIO_EN pin, if the host drives it.</summary>
    public OutputPin? Enable { get; init; }

    /// <summary>PWM bits: 8, or 16, which needs <see cref="VSync"/>. Unless set, the most that the wiring allows.</summary>
    public int? Depth { get; init; }

    /// <summary>How many lines to scan, from line 0. Fewer lines are brighter and quicker. Unless set, all that the part has.</summary>
    public int? Lines { get; init; }

    /// <summary>How levels between two PWM steps are shown.</summary>
    public Dither Dither { get; init; }

    /// <summary>Whether the chip applies its own curve.</summary>
    public PwmScale Scale { get; init; }

    /// <summary>Runs the PWM at 62.5 kHz, not 125 kHz.</summary>
    public bool SlowPwm { get; init; }

    /// <summary>Starts the three colour groups 125 ns apart, which softens the steps in supply current.</summary>
    public bool PhaseShift { get; init; }

    /// <summary>Blanks for 0.5 µs between lines, not 1 µs.</summary>
    public bool ShortBlanking { get; init; }

    /// <summary>Starts the sinks one PWM clock after their line (CS_ON_Shift).</summary>
    public bool SinkDelay { get; init; }

    /// <summary>How hard the sinks are pulled up between lines, against ghosts of the next line.</summary>
    public DownDeghost DownDeghost { get; init; } = DownDeghost.Weak;

    /// <summary>Where an idle line is clamped, against ghosts of the line before.</summary>
    public UpDeghost UpDeghost { get; init; } = UpDeghost.VledMinus2V;

    /// <summary>Low-brightness compensation, 0 to 3 PWM clocks, for the sinks of each colour group: 0, 3, 6…; 1, 4, 7…; 2, 5, 8….</summary>
    public (int First, int Second, int Third) Compensation { get; init; }

    /// <summary>Keeps the sink of an open LED off during its line, so that it lights no others.</summary>
    public bool RemoveOpens { get; init; }

    /// <summary>Leaves out upside de-ghosting on a line with a shorted LED, so that it lights no others.</summary>
    public bool RemoveShorts { get; init; }

    /// <summary>Puts the chip in standby once its picture has been black for this long, and wakes it with the first light.</summary>
    public TimeSpan? StandbyAfter { get; init; }
}

/// <summary>The strength of downside de-ghosting.</summary>
public enum DownDeghost
{
    /// <summary>None.</summary>
    Off,

    /// <summary>The chip's default.</summary>
    Weak,

    /// <summary>Between weak and strong.</summary>
    Medium,

    /// <summary>The most.</summary>
    Strong,
}

/// <summary>The voltage that upside de-ghosting clamps an idle line to.</summary>
public enum UpDeghost
{
    /// <summary>No clamp.</summary>
    Off,

    /// <summary>2 V below the LED supply: the chip's default.</summary>
    VledMinus2V,

    /// <summary>2.5 V below the LED supply.</summary>
    VledMinus2V5,

    /// <summary>3 V below the LED supply.</summary>
    VledMinus3V,

    /// <summary>Ground.</summary>
    Ground,
}
