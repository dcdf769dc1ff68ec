namespace Lp586x.Effects;

public static partial class Fx
{
    /// <summary>The sum of a rate over time: <c>rate * T</c> while the rate is steady, and without a jump when it changes.</summary>
    public static Signal Phase(Signal rate) => new PhaseStage().Call(rate)[0];

    /// <summary>
    /// The value, slowed down: it covers 95 % of a step in <paramref name="seconds"/>, or on the way down in <paramref name="fall"/> if given.
    /// </summary>
    public static Signal Smooth(Signal value, Signal seconds, Signal? fall = null) => new SmoothStage().Call(value, seconds, fall ?? seconds)[0];

    /// <summary>The same for each channel of a colour.</summary>
    public static Light Smooth(Light color, Signal seconds, Signal? fall = null) =>
        Remembered(color, channel => Smooth(channel, seconds, fall));

    /// <summary>The value with an afterglow, which falls to 1 % in <paramref name="seconds"/>.</summary>
    public static Signal Trail(Signal value, Signal seconds) => new TrailStage().Call(value, seconds)[0];

    /// <summary>The same for each channel of a colour.</summary>
    public static Light Trail(Light color, Signal seconds) => Remembered(color, channel => Trail(channel, seconds));

    private static Light Remembered(Light color, Func<Signal, Signal> remember) =>
        Light.FromPremultiplied([.. color.Premultiplied().Select(channel => channel.IsConstant ? channel : remember(channel))]);
}
