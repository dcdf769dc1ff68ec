namespace Lp586x.Effects;

/// <summary>What an animation does at its end.</summary>
public enum Loop
{
    /// <summary>It starts again.</summary>
    Repeat,

    /// <summary>It runs back and forth.</summary>
    Bounce,

    /// <summary>It keeps its last value.</summary>
    Once,
}

public static partial class Fx
{
    internal const int MaxKeyframes = 64;

    /// <summary>A number that moves through these values.</summary>
    /// <param name="frames">Values at times in seconds that rise from 0.</param>
    /// <param name="easings">The easing from each keyframe to the next. The last one given serves for the rest; linear if there is none.</param>
    /// <param name="loop">What happens after the last.</param>
    /// <param name="time">The clock; <see cref="T"/> if not given.</param>
    public static Signal Keyframes(
        IReadOnlyList<(double Time, Signal Value)> frames, IReadOnlyList<Easing>? easings = null, Loop loop = Loop.Repeat, Signal? time = null) =>
        Keyframes([.. frames.Select(frame => (frame.Time, (Light)frame.Value))], easings, loop, time).Red;

    /// <summary>The same for a colour, which moves in linear light.</summary>
    public static Light Keyframes(
        IReadOnlyList<(double Time, Light Value)> frames, IReadOnlyList<Easing>? easings = null, Loop loop = Loop.Repeat, Signal? time = null)
    {
        if (frames.Count is 0 or > MaxKeyframes || !(frames[0].Time >= 0) || frames.Zip(frames.Skip(1)).Any(pair => !(pair.First.Time <= pair.Second.Time)))
        {
            throw new ArgumentException($"Give from 1 to {MaxKeyframes} keyframes, at times that rise from 0.", nameof(frames));
        }

        var length = frames[^1].Time;
        var now = length == 0 || loop == Loop.Once ? time ?? T
            : loop == Loop.Repeat ? Mod(time ?? T, length)
            : length - Abs(Mod(time ?? T, 2 * length) - length);
        var index = frames.Skip(1).Aggregate((Signal)0, (sum, frame) => sum + (now >= frame.Time));

        // The last keyframe is a span of its own that goes nowhere.
        var next = frames.Skip(1).Append(frames[^1]).ToArray();
        var start = Pick(index, [.. frames.Select(frame => (Signal)frame.Time)]);
        var rate = Pick(index, [.. frames.Zip(next, (a, b) => (Signal)(b.Time > a.Time ? 1 / (b.Time - a.Time) : 0))]);
        var curves = frames.Select((_, i) => easings is [_, ..] ? easings[Math.Min(i, easings.Count - 1)] : Easing.Linear).ToArray();
        var eased = curves.Distinct().ToDictionary(easing => easing, easing => easing[(now - start) * rate]);
        var amount = Select(now < frames[0].Time, 0, Pick(index, [.. curves.Select(curve => eased[curve])]));
        return Mix(Pick(index, [.. frames.Select(frame => frame.Value)]), Pick(index, [.. next.Select(frame => frame.Value)]), amount);
    }

    internal static Light Pick(Signal index, Light[] choices) =>
        Light.Of([.. Enumerable.Range(0, 4).Select(channel => Pick(index, [.. choices.Select(choice => choice.Channels[channel])]))]);
}
