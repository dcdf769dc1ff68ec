using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>A ramp that takes time, between two PWM codes. Where it does not start at the end of the one before, the LED jumps.</summary>
internal readonly record struct Stroke(byte From, byte To, RampTime Time)
{
    /// <summary>Every time of the engine is a whole number of these.</summary>
    public const int TickMilliseconds = 10;

    public int Ticks => TicksOf(Time);

    public static int TicksOf(RampTime time) => time.Milliseconds() / TickMilliseconds;

    /// <summary>A jump takes a ramp of its own, except at the start of a unit, which names its first level anyway.</summary>
    public static int RampsForJump(int rampsSoFar) => rampsSoFar % PatternUnit.MaxRamps == 0 ? 0 : 1;

    public static LedPattern ToLoop(IEnumerable<Stroke> strokes)
    {
        List<Stroke> ramps = [];
        foreach (var stroke in strokes)
        {
            if (RampsForJump(ramps.Count) > 0 && ramps[^1].To != stroke.From)
            {
                ramps.Add(new Stroke(ramps[^1].To, stroke.From, RampTime.None));
            }

            ramps.Add(stroke);
        }

        return new LedPattern(
            ramps.Chunk(PatternUnit.MaxRamps).Select(unit => new PatternUnit(unit[0].From, unit.Select(ramp => new Ramp(ramp.To, ramp.Time)))));
    }

    /// <summary>The PWM code at a number of ticks into a loop.</summary>
    public static int CodeAt(ReadOnlySpan<Stroke> strokes, double ticks)
    {
        var i = 0;
        for (; i < strokes.Length - 1 && ticks >= strokes[i].Ticks; i++)
        {
            ticks -= strokes[i].Ticks;
        }

        return (int)(double.Lerp(strokes[i].From, strokes[i].To, ticks / strokes[i].Ticks) + 0.5);
    }
}
