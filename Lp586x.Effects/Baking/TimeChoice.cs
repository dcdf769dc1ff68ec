using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>The ways to fill a loop with ramp times, as states that start at 0 and end at <see cref="Last"/>.</summary>
internal abstract class TimeChoice
{
    public static IReadOnlyList<RampTime> Times { get; } = [.. Enum.GetValues<RampTime>().Where(time => time != RampTime.None)];

    public abstract int Last { get; }

    /// <summary>The time that has been filled in a state.</summary>
    public abstract int TickOf(int state);

    /// <summary>The state after one more ramp, or -1 if it is not allowed or leaves what <paramref name="rampsLeft"/> more cannot fill.</summary>
    public abstract int Next(int state, RampTime time, int rampsLeft);
}

/// <summary>Any times that add up to the total. A state is the sum so far.</summary>
internal sealed class AnyTimes(int total) : TimeChoice
{
    private static readonly int[] FewestRamps = CountRamps();

    /// <summary>Every total, in ticks, that a loop can have, from the shortest to the longest.</summary>
    public static IEnumerable<int> Totals => Enumerable.Range(1, FewestRamps.Length - 1).Where(ticks => FewestRamps[ticks] <= LedPattern.MaxRamps);

    public override int Last => total;

    public override int TickOf(int state) => state;

    public override int Next(int state, RampTime time, int rampsLeft) =>
        state + Stroke.TicksOf(time) is var next && next <= total && FewestRamps[total - next] <= rampsLeft ? next : -1;

    private static int[] CountRamps()
    {
        var steps = Times.Select(Stroke.TicksOf).ToArray();
        var fewest = new int[LedPattern.MaxRamps * steps[^1] + 1];
        for (var ticks = 1; ticks < fewest.Length; ticks++)
        {
            fewest[ticks] = 1 + steps.Min(step => step <= ticks ? fewest[ticks - step] : LedPattern.MaxRamps);
        }

        return fewest;
    }
}

/// <summary>Exactly these times, in any order. A state counts how often each has been used, one digit for each.</summary>
internal sealed class SameTimes : TimeChoice
{
    private readonly (int Weight, int Count)[] _digits = new (int, int)[RampTimes.InMilliseconds.Length];
    private readonly List<(int Tick, int Left)> _states;

    public SameTimes(IReadOnlyList<RampTime> times)
    {
        _states = [(0, times.Count)];
        foreach (var (time, count) in times.CountBy(time => time))
        {
            var weight = _states.Count;
            _digits[(int)time] = (weight, count);
            for (var i = 0; i < weight * count; i++)
            {
                _states.Add((_states[i].Tick + Stroke.TicksOf(time), _states[i].Left - 1));
            }
        }
    }

    public override int Last => _states.Count - 1;

    public override int TickOf(int state) => _states[state].Tick;

    public override int Next(int state, RampTime time, int rampsLeft) =>
        _digits[(int)time] is (var weight, > 0 and var count) && state / weight % (count + 1) < count && _states[state].Left <= rampsLeft + 1
            ? state + weight
            : -1;
}
