namespace Lp586x.Driver;

/// <summary>What the engine of an LP581x plays on one LED: a pause, one to three units in turn, and another pause. Immutable.</summary>
public sealed class LedPattern
{
    /// <summary>The number of plays that never ends.</summary>
    public const int Forever = int.MaxValue;

    internal const int MaxUnits = 3, MaxRamps = MaxUnits * PatternUnit.MaxRamps, BlockLength = 26;

    private const int MaxPlays = 15, UnitLength = 8;

    /// <param name="units">One to three units.</param>
    /// <param name="plays">How often they are all played: 1 to 15, or <see cref="Forever"/>.</param>
    /// <param name="startPause">How long the first level is held beforehand.</param>
    /// <param name="endPause">How long the last level is held afterwards.</param>
    public LedPattern(IEnumerable<PatternUnit> units, int plays = Forever, RampTime startPause = RampTime.None, RampTime endPause = RampTime.None)
    {
        (Units, Plays, StartPause, EndPause) = ([.. units.Take(MaxUnits + 1)], plays, startPause.Checked(), endPause.Checked());
        if (Units.Count is 0 or > MaxUnits)
        {
            throw new ArgumentException("A pattern has one to three units, which is twelve ramps at most.", nameof(units));
        }

        CheckPlays(plays, MaxPlays, Units.Sum(unit => unit.Milliseconds));
        Duration = plays == Forever || Units.Any(unit => unit.Plays == Forever)
            ? null
            : TimeSpan.FromMilliseconds(startPause.Milliseconds() + plays * Units.Sum(unit => unit.Plays * unit.Milliseconds) + endPause.Milliseconds());
        Peak = Units.Max(unit => Math.Max(unit.From, unit.Ramps.Max(ramp => ramp.To)));
    }

    /// <summary>Its units, in turn.</summary>
    public IReadOnlyList<PatternUnit> Units { get; }

    /// <summary>How often they are all played.</summary>
    public int Plays { get; }

    /// <summary>How long the first level is held beforehand.</summary>
    public RampTime StartPause { get; }

    /// <summary>How long the last level is held afterwards.</summary>
    public RampTime EndPause { get; }

    /// <summary>The time from its start to its end, or null if it has none.</summary>
    public TimeSpan? Duration { get; }

    /// <summary>Its highest PWM code.</summary>
    internal byte Peak { get; }

    /// <summary>Up to twelve ramps from the PWM code <paramref name="from"/>, played for ever.</summary>
    public static LedPattern Loop(byte from, params IEnumerable<Ramp> ramps) => new(Chain(from, ramps));

    /// <summary>Up to twelve ramps from the PWM code <paramref name="from"/>, played once. End at 0: what a chip shows afterwards is unconfirmed.</summary>
    public static LedPattern Once(byte from, params IEnumerable<Ramp> ramps) => new(Chain(from, ramps), plays: 1);

    internal static void CheckPlays(int plays, int most, int milliseconds)
    {
        if (plays == Forever ? milliseconds == 0 : plays < 1 || plays > most)
        {
            throw new ArgumentOutOfRangeException(
                nameof(plays), plays == Forever ? "What plays for ever must take some time." : $"The plays are 1 to {most}, or {nameof(Forever)}.");
        }
    }

    /// <summary>The LED's block of registers, whole, since unwritten bytes have played stray animations.</summary>
    internal byte[] ToBlock()
    {
        var block = new byte[BlockLength];
        block[0] = (byte)((int)StartPause << 4 | (int)EndPause);
        block[1] = (byte)((Units.Count - 1) << 4 | Math.Min(Plays - 1, MaxPlays));
        foreach (var (index, unit) in Units.Index())
        {
            var bytes = block.AsSpan(2 + UnitLength * index, UnitLength);
            (bytes[0], bytes[7]) = (unit.From, (byte)Math.Min(unit.Plays - 1, PatternUnit.MaxPlays));
            for (var i = 0; i < PatternUnit.MaxRamps; i++)
            {
                var (to, time) = i < unit.Ramps.Count ? unit.Ramps[i] : unit.Ramps[^1] with { Time = RampTime.None };
                bytes[1 + i] = to;
                bytes[5 + i / 2] |= (byte)((int)time << 4 * (i % 2));
            }
        }

        return block;
    }

    private static IEnumerable<PatternUnit> Chain(byte from, IEnumerable<Ramp> ramps)
    {
        foreach (var chunk in ramps.Chunk(PatternUnit.MaxRamps))
        {
            yield return new PatternUnit(from, chunk);
            from = chunk[^1].To;
        }
    }
}
