using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>How one scene of a show gives way to the next. Both run while it lasts.</summary>
public sealed partial class Transition
{
    /// <summary>A transition of your own.</summary>
    /// <param name="duration">How long it lasts.</param>
    /// <param name="picture">What to show, given the old scene, the new scene, and the progress from 0 to 1.</param>
    /// <param name="easing">How the progress runs; evenly if not given.</param>
    public Transition(TimeSpan duration, Func<Light, Light, Signal, Light> picture, Easing? easing = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        Duration = duration;
        Light = picture(FrameStage.Of(isNew: false), FrameStage.Of(isNew: true), (easing ?? Easing.Linear)[T / duration.TotalSeconds]);
    }

    /// <summary>How long it lasts.</summary>
    public TimeSpan Duration { get; }

    internal Light Light { get; }
}

/// <summary>The frames that a transition reads.</summary>
internal sealed class TransitionFrames : SceneInput
{
    /// <summary>Null at the very start of a show, which is black.</summary>
    public Frame? Old { get; set; }

    public Frame? New { get; set; }

    internal override void Advance(double time)
    {
    }
}
