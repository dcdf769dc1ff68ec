using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>How a change speeds up and slows down, as in CSS. Immutable.</summary>
public sealed class Easing
{
    // Enough halvings to find the curve's parameter within 2^-19.
    private const int Bisections = 18;

    private readonly Func<Signal, Signal> _curve;

    private Easing(Func<Signal, Signal> curve) => _curve = curve;

    /// <summary>At one speed.</summary>
    public static Easing Linear { get; } = new(progress => progress);

    /// <summary>CSS's default: a quick start and a long, slow end.</summary>
    public static Easing Ease { get; } = CubicBezier(0.25, 0.1, 0.25, 1);

    /// <summary>A slow start.</summary>
    public static Easing EaseIn { get; } = CubicBezier(0.42, 0, 1, 1);

    /// <summary>A slow end.</summary>
    public static Easing EaseOut { get; } = CubicBezier(0, 0, 0.58, 1);

    /// <summary>A slow start and a slow end.</summary>
    public static Easing EaseInOut { get; } = CubicBezier(0.42, 0, 0.58, 1);

    /// <summary>How far the change has come after this share of its time.</summary>
    public Signal this[Signal progress] => _curve(Saturate(progress));

    /// <summary>The curve from (0, 0) to (1, 1) with these control points, whose x must be from 0 to 1.</summary>
    public static Easing CubicBezier(double x1, double y1, double x2, double y2)
    {
        if (!(x1 is >= 0 and <= 1 && x2 is >= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(x1 is >= 0 and <= 1 ? nameof(x2) : nameof(x1), "A control point's x runs from 0 to 1.");
        }

        return new Easing(progress =>
        {
            // Bisection, since Newton's method fails where the curve stands upright.
            Signal s = 0.5;
            for (var i = 0; i < Bisections; i++)
            {
                var step = Math.ScaleB(1, -2 - i);
                s += Select(Bezier(s, x1, x2) < progress, step, (Signal)(-step));
            }

            return Select(progress <= 0, 0, Select(progress >= 1, 1, Bezier(s, y1, y2)));
        });
    }

    /// <summary>Equal jumps, each at the end of its share of the time, or at the start.</summary>
    public static Easing Steps(int count, bool atStart = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new Easing(progress => Min(1, (Floor(progress * count) + (atStart ? 1 : 0)) / count));
    }

    private static Signal Bezier(Signal s, double first, double second) =>
        Polynomial(s, 0, 3 * first, 3 * second - 6 * first, 1 + 3 * first - 3 * second);
}
