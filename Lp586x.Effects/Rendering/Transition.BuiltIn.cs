using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>The way that a transition moves.</summary>
public enum Direction
{
    /// <summary>Towards the right.</summary>
    Right,

    /// <summary>Towards the left.</summary>
    Left,

    /// <summary>Downwards.</summary>
    Down,

    /// <summary>Upwards.</summary>
    Up,
}

public sealed partial class Transition
{
    /// <summary>A cross-fade in linear light.</summary>
    public static Transition Fade(TimeSpan duration, Easing? easing = null) => new(duration, Mix, easing);

    /// <summary>A fade to a colour, black if not given, and from there to the new scene.</summary>
    public static Transition Dip(TimeSpan duration, Light? color = null, Easing? easing = null) => new(
        duration, (old, next, progress) => Mix(color ?? 0, Select(progress < 0.5, old, next), Pow(2 * progress - 1, 2)), easing);

    /// <summary>An edge that crosses the map.</summary>
    public static Transition Wipe(TimeSpan duration, Direction direction = Direction.Right, Easing? easing = null) =>
        Reveal(duration, Along(direction), 1 / Span(direction), easing);

    /// <summary>Several wipes side by side.</summary>
    public static Transition Blinds(TimeSpan duration, int count = 3, Direction direction = Direction.Down, Easing? easing = null) =>
        Reveal(duration, Fract(Along(direction) * count), count / Span(direction), easing);

    /// <summary>A circle that opens from the centre.</summary>
    public static Transition Iris(TimeSpan duration, Easing? easing = null) =>
        Reveal(duration, Radius / (Hypot(Width, Height) * Pitch / 2), 2 / Hypot(Width, Height), easing);

    /// <summary>A hand that sweeps clockwise from the top.</summary>
    public static Transition Clock(TimeSpan duration, Easing? easing = null) => Reveal(duration, Turn, 0.05, easing);

    /// <summary>Pixels that change over one by one, in random order.</summary>
    public static Transition Dissolve(TimeSpan duration, Easing? easing = null) => Reveal(duration, RandomOf(PixelIndex, 101), 0.15, easing);

    /// <summary>The new scene pushes the old one out.</summary>
    public static Transition Slide(TimeSpan duration, Direction direction = Direction.Left, Easing? easing = null) => new(
        duration,
        (old, next, progress) => Mix(
            Shifted(old, direction, progress), Shifted(next, direction, progress - 1), Saturate((progress - Along(direction)) * Span(direction) + 0.5)),
        easing);

    /// <summary>The old scene grows towards the viewer and fades.</summary>
    public static Transition Zoom(TimeSpan duration, Easing? easing = null) =>
        new(duration, (old, next, progress) => Mix(Scale(old, Pow(6, progress)), next, progress * progress), easing);

    // Pixels change in the order of a number from 0 to 1, each taking `soft` of that range to do so.
    private static Transition Reveal(TimeSpan duration, Signal order, Signal soft, Easing? easing) =>
        new(duration, (old, next, progress) => Mix(old, next, Saturate((progress * (1 + soft) - order) / soft)), easing);

    private static Signal Along(Direction direction) =>
        direction switch { Direction.Right => X, Direction.Left => 1 - X, Direction.Down => Y, _ => 1 - Y };

    private static Signal Span(Direction direction) => direction is Direction.Right or Direction.Left ? Width : Height;

    private static Light Shifted(Light light, Direction direction, Signal share) => direction switch
    {
        Direction.Right => Move(light, share, 0),
        Direction.Left => Move(light, -share, 0),
        Direction.Down => Move(light, 0, share),
        _ => Move(light, 0, -share),
    };
}
