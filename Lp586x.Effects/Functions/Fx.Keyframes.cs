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

/// <summary>A value at a time in seconds, and the easing from there to the next one.</summary>
public readonly record struct Keyframe<T>(double Time, T Value, Easing? Easing = null);

public static partial class Fx
{
    internal const int MaxKeyframes = 64;

    /// <summary>A number that moves through these values, at rising times. The clock is <see cref="T"/> unless another is given.</summary>
    public static Signal Keyframes(IReadOnlyList<Keyframe<Signal>> frames, Loop loop = Loop.Repeat, Signal? time = null) =>
        Keyframes([.. frames.Select(frame => new Keyframe<Light>(frame.Time, frame.Value, frame.Easing))], loop, time).Red;

    /// <summary>A colour that moves through these values in linear light, at rising times.</summary>
    public static Light Keyframes(IReadOnlyList<Keyframe<Light>> frames, Loop loop = Loop.Repeat, Signal? time = null)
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
        var eased = frames.Select(frame => frame.Easing ?? Easing.Linear).Distinct().ToDictionary(easing => easing, easing => easing[(now - start) * rate]);
        var amount = Select(now < frames[0].Time, 0, Pick(index, [.. frames.Select(frame => eased[frame.Easing ?? Easing.Linear])]));
        return Mix(Pick(index, [.. frames.Select(frame => frame.Value)]), Pick(index, [.. next.Select(frame => frame.Value)]), amount);
    }

    internal static Light Pick(Signal index, Light[] choices) =>
        Light.Of([.. Enumerable.Range(0, 4).Select(channel => Pick(index, [.. choices.Select(choice => choice.Channels[channel])]))]);
}
