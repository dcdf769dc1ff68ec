namespace Lp586x.Driver;

/// <summary>One part of a <see cref="LedPattern"/>, an AEU in the datasheet: a level to start at, and up to four ramps.</summary>
public sealed class PatternUnit
{
    internal const int MaxRamps = 4, MaxPlays = 3;

    /// <param name="from">The PWM code that it starts at.</param>
    /// <param name="ramps">One to four ramps.</param>
    /// <param name="plays">1 to 3, or <see cref="LedPattern.Forever"/>, after which no later unit is reached.</param>
    public PatternUnit(byte from, IEnumerable<Ramp> ramps, int plays = 1)
    {
        (From, Ramps, Plays) = (from, [.. ramps.Take(MaxRamps + 1)], plays);
        if (Ramps.Count is 0 or > MaxRamps)
        {
            throw new ArgumentException("A unit has one to four ramps.", nameof(ramps));
        }

        Milliseconds = Ramps.Sum(ramp => ramp.Time.Checked().Milliseconds());
        LedPattern.CheckPlays(plays, MaxPlays, Milliseconds);
    }

    /// <summary>The PWM code that it starts at.</summary>
    public byte From { get; }

    /// <summary>Its ramps, in turn.</summary>
    public IReadOnlyList<Ramp> Ramps { get; }

    /// <summary>How often it plays before the next unit.</summary>
    public int Plays { get; }

    /// <summary>The length of one play.</summary>
    internal int Milliseconds { get; }
}
