using System.Buffers.Binary;
using static System.FormattableString;
using static Lp586x.Driver.AnimatedRegisters;

namespace Lp586x.Driver;

/// <summary>Everything that follows from an LP581x and its settings without a bus: register values and currents.</summary>
internal sealed class AnimatedPlan
{
    /// <exception cref="ArgumentException">The part cannot do what the settings ask.</exception>
    public AnimatedPlan(AnimatedPart part, AnimatedSettings settings)
    {
        if (AnimatedRules.FindProblem(part, settings) is { } problem)
        {
            throw new ArgumentException($"{problem.Setting}: {problem.Message}.", nameof(settings));
        }

        (Part, Settings, Layout) = (part, settings, new LedLayout(part, settings));
        var wanted = Layout.Dots.ToDictionary(dot => dot, dot => WantedMilliamps(settings, dot));
        RangeMilliamps = wanted.Values.Max() > AnimatedPart.LowRange + 1e-9 ? AnimatedPart.HighRange : AnimatedPart.LowRange;
        Dc = new byte[Layout.Slots];
        foreach (var (dot, milliamps) in wanted.Where(pair => pair.Value > 0))
        {
            Dc[Layout.IndexOf(dot)] = (byte)(milliamps / RangeMilliamps * byte.MaxValue + 1e-6);
            Shortfall = Math.Max(Shortfall, 1 - PeakMilliamps(dot) / milliamps);
        }

        Fitted = [.. Layout.Dots.Where(dot => PeakMilliamps(dot) > 0)];
        FittedMask = Fitted.Sum(dot => 1 << Layout.LedOf(dot));
        Configuration = Configure(settings);
        ConfigurationRuns = part.CanScan ? [(Supply, Protection)] : [(Supply, 2), (AutonomousMask, 1), (ExponentialMask, 1), (Phases, 1), (Timing, 2)];
    }

    public AnimatedPart Part { get; }

    public AnimatedSettings Settings { get; }

    public LedLayout Layout { get; }

    /// <summary>The lower of the two ranges wherever it is enough, as it has finer steps and needs less headroom.</summary>
    public double RangeMilliamps { get; }

    /// <summary>Each slot's current code: the highest that does not pass the request.</summary>
    public byte[] Dc { get; }

    /// <summary>The largest share of its requested current that any dot lacks.</summary>
    public double Shortfall { get; }

    /// <summary>The dots that get a current. The rest stay disabled, so that they never read as open.</summary>
    public IReadOnlyList<Dot> Fitted { get; }

    public int FittedMask { get; }

    /// <summary>The registers from 000 on, by address, with no LED given to the engine.</summary>
    public byte[] Configuration { get; }

    /// <summary>The configuration registers that the part has. On one that does not scan, those between are reserved.</summary>
    public (int First, int Length)[] ConfigurationRuns { get; }

    /// <summary>The bytes of a mask of LEDs that the part has.</summary>
    public int MaskLength => Part.CanScan ? 2 : 1;

    public double PeakMilliamps(Dot dot) => RangeMilliamps * Dc[Layout.IndexOf(dot)] / byte.MaxValue;

    /// <summary>The dot's average current at full duty.</summary>
    public double FullMilliamps(Dot dot) => PeakMilliamps(dot) * Layout.ShareOf(dot);

    /// <summary>The linear light of a PWM code, from 0 to 1.</summary>
    public float LightOf(int code) => Settings.Scale == PwmScale.Linear ? code / 255f : PerceptualCurve.Decode(code / 255f);

    /// <summary>Bus clocks for the costliest frame, with a health check. Dithering by current writes DC before and after the PWM.</summary>
    public int FrameClocks(Framing framing) => framing.WriteClocks(Layout.Slots) * (Settings.Dither == Dither.Current ? 3 : 1)
        + framing.ReadClocks(ConfigurationLength) + framing.ReadClocks(StatusLength);

    private static double WantedMilliamps(AnimatedSettings settings, Dot dot) =>
        (settings.Trim?.Invoke(dot) ?? 1) is var trim && trim == 0 || (trim <= 1 && trim * settings.Milliamps >= CurrentPlan.LeastMilliamps - 1e-9)
            ? trim * settings.Milliamps
            : throw new ArgumentException(Invariant($"The trim of {dot} is {trim}; it must be 0, or at most 1 and leave 0.1 mA."), nameof(settings));

    private static int Bit(bool isSet, int position) => isSet ? 1 << position : 0;

    private byte[] Configure(AnimatedSettings settings)
    {
        var registers = new byte[ConfigurationLength];
        registers[ChipEnable] = 1;
        registers[Supply] = (byte)(AnimatedRules.BoostCode(settings) << 1 | Bit(RangeMilliamps == AnimatedPart.HighRange, 0));
        registers[Mode] = (byte)(Bit(settings.SlowPwm, 7) | Layout.ModeBits);
        registers[ScanOrder] = (byte)Layout.OrderBits;
        BinaryPrimitives.WriteUInt16LittleEndian(registers.AsSpan(ExponentialMask), (ushort)(settings.Scale == PwmScale.Linear ? 0 : FittedMask));
        foreach (var dot in Fitted)
        {
            var code = settings.Phase?.Invoke(dot) switch
            {
                null or PhaseAlignment.Forward => 0,
                PhaseAlignment.Middle => 2,
                PhaseAlignment.Backward => 3,
                _ => throw new ArgumentException($"The phase of {dot} is not one of its named values.", nameof(settings)),
            };
            registers[Phases + Layout.LedOf(dot) / 4] |= (byte)(code << 2 * (Layout.LedOf(dot) % 4));
        }

        registers[Timing] = (byte)(Bit(settings.ClockOutput, 2) | AnimatedRules.BlankingCode(settings));
        var deghost = AnimatedRules.ClampCode(settings) << 6
            | Bit(settings.Deghost == DeghostClamp.WhilePwmOff, 5) | Bit(settings.Deghost == DeghostClamp.Off, 4);
        registers[Protection] = (byte)(deghost | Bit(settings.RemoveOpens, 3) | Bit(settings.StopOnShort, 2) | AnimatedRules.ThresholdCode(settings));
        return registers;
    }
}
