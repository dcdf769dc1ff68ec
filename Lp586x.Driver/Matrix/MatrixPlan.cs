using static System.FormattableString;

namespace Lp586x.Driver;

/// <summary>Everything that follows from a part and its settings without a bus: register values, currents and timing.</summary>
internal sealed class MatrixPlan
{
    // The oscillator may run this much slower than the 32 MHz that the timing equations assume.
    private const double SlowClock = 1.06;

    /// <exception cref="ArgumentException">The part cannot do what the settings ask.</exception>
    public MatrixPlan(MatrixPart part, MatrixSettings settings)
    {
        (Part, Settings) = (part, settings);
        (Lines, Depth) = (settings.Lines ?? part.Lines, DepthOf(settings));
        if (FindProblem(part, settings) is { } problem)
        {
            throw new ArgumentException($"{problem.Setting}: {problem.Message}.", nameof(settings));
        }

        var wanted = new double[Lines * MatrixPart.SlotsPerLine];
        foreach (var dot in part.Dots(Lines))
        {
            var trim = settings.Trim?.Invoke(dot) ?? 1;
            wanted[part.IndexOf(dot)] = trim == 0 || (trim <= 1 && trim * settings.Milliamps >= CurrentPlan.LeastMilliamps - 1e-9)
                ? trim * settings.Milliamps
                : throw new ArgumentException(
                    Invariant($"The trim of {dot} is {trim}; it must be 0, or at most 1 and leave 0.1 mA."), nameof(settings));
        }

        Currents = new CurrentPlan(part, wanted);
        Configuration = Configure();
        var line = (settings.SlowPwm ? 16 : 8) + (settings.ShortBlanking ? 0.5 : 1) + (settings.PhaseShift ? 0.25 : 0);
        LatchInterval = Mode == 1 ? TimeSpan.Zero : TimeSpan.FromMicroseconds(Math.Ceiling(Lines * line * (Mode == 3 ? 256 : 1) * SlowClock));
    }

    public MatrixPart Part { get; }

    public MatrixSettings Settings { get; }

    public int Lines { get; }

    public int Depth { get; }

    /// <summary>The datasheet's refresh mode.</summary>
    public int Mode => Settings.VSync is null ? 1 : Depth == 8 ? 2 : 3;

    /// <summary>The length of the current and PWM banks, in dots.</summary>
    public int Slots => Lines * MatrixPart.SlotsPerLine;

    public CurrentPlan Currents { get; }

    /// <summary>Registers 001 to 004.</summary>
    public byte[] Configuration { get; }

    /// <summary>The bits of those that read back as written.</summary>
    public ReadOnlySpan<byte> DefinedBits => Part.Lines == 1 ? [0x07, 0x06, 0xFC, 0x0E] : [0x7F, 0x0F, 0xFF, 0xFF];

    /// <summary>The time that the chip needs to show a frame at its full depth.</summary>
    public TimeSpan LatchInterval { get; }

    /// <summary>The first setting that the part cannot take, with what to change.</summary>
    public static (string Setting, string Message)? FindProblem(MatrixPart part, MatrixSettings s) => s switch
    {
        { Milliamps: not >= CurrentPlan.LeastMilliamps } => (nameof(s.Milliamps), "the chip's range starts at 0.1mA; raise the current"),
        _ when s.Milliamps > part.MaxMilliamps + 1e-9 =>
            (nameof(s.Milliamps), Invariant($"{s.Milliamps:0.###}mA is above the range of an {part}; use {part.MaxMilliamps}mA or less")),
        { Depth: not (null or 8 or 16) } => (nameof(s.Depth), "the depth is 8 or 16 bits"),
        { Depth: 16, VSync: null } => (nameof(s.Depth), "16 bits need a VSYNC pin; wire one and name it as vsync, or use a depth of 8"),
        _ when s.Lines < 1 || s.Lines > part.Lines => (nameof(s.Lines), $"an {part} scans from 1 to {part.Lines} lines"),
        { Dither: Dither.Current, VSync: not null } =>
            (nameof(s.Dither), "dithering by current is for a chip without VSYNC; with that wire, use a depth of 16 instead"),
        { Dither: Dither.Current, Scale: PwmScale.Exponential } => (nameof(s.Dither), "dithering by current needs the linear scale"),
        { Compensation: not ( >= 0 and <= 3, >= 0 and <= 3, >= 0 and <= 3) } => (nameof(s.Compensation), "compensation is 0 to 3 clocks"),
        _ when s.StandbyAfter < TimeSpan.Zero => (nameof(s.StandbyAfter), "the time before standby cannot be negative"),
        _ when !(Enum.IsDefined(s.DownDeghost) && Enum.IsDefined(s.UpDeghost) && Enum.IsDefined(s.Dither) && Enum.IsDefined(s.Scale)) =>
            (nameof(MatrixSettings), "a setting is not one of its named values"),
        _ when part.Lines == 1 => FindScanSetting(s) is { } setting ? (setting, $"an {part} does not scan, so leave this setting out") : null,
        _ => null,
    };

    /// <summary>Bus clocks for the costliest frame. Dithering by current writes DC before and after the PWM.</summary>
    public int FrameClocks(Framing framing) => framing.WriteClocks(Slots * Depth / 8) * (Settings.Dither == Dither.Current ? 3 : 1);

    private static int DepthOf(MatrixSettings settings) => settings.Depth ?? (settings.VSync is null ? 8 : 16);

    private static string? FindScanSetting(MatrixSettings s) =>
        s.ShortBlanking ? nameof(s.ShortBlanking)
        : s.SinkDelay ? nameof(s.SinkDelay)
        : s.RemoveOpens ? nameof(s.RemoveOpens)
        : s.RemoveShorts ? nameof(s.RemoveShorts)
        : s.DownDeghost != DownDeghost.Weak ? nameof(s.DownDeghost)
        : s.UpDeghost != UpDeghost.VledMinus2V ? nameof(s.UpDeghost)
        : null;

    private static int Bit(bool isSet, int position) => isSet ? 1 << position : 0;

    private byte[] Configure()
    {
        var s = Settings;

        // A part without scanning has 11 fixed in its line count. Mode 3 has two codes; 3 is the one it resets to.
        var initial = (Part.Lines == 1 ? 11 : Lines) << 3 | (Mode == 3 ? 3 : Mode - 1) << 1 | Bit(s.SlowPwm, 0);
        var timing = Bit(s.ShortBlanking, 3) | Bit(s.Scale == PwmScale.Exponential, 2) | Bit(s.PhaseShift, 1) | Bit(s.SinkDelay, 0);
        var (first, second, third) = s.Compensation;
        var mending = third << 6 | second << 4 | first << 2 | Bit(s.RemoveOpens, 1) | Bit(s.RemoveShorts, 0);
        var drive = (int)s.DownDeghost << 6 | Math.Max(0, (int)s.UpDeghost - 1) << 4 | Currents.Mc << 1 | Bit(s.UpDeghost != UpDeghost.Off, 0);
        return [(byte)initial, (byte)timing, (byte)mending, (byte)drive];
    }
}
