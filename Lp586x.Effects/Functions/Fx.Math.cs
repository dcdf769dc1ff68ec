using static Lp586x.Effects.Folding;

namespace Lp586x.Effects;

public static partial class Fx
{
    /// <summary>The lesser.</summary>
    public static Signal Min(Signal a, Signal b) => Make(Op.Min, a, b);

    /// <summary>The greater.</summary>
    public static Signal Max(Signal a, Signal b) => Make(Op.Max, a, b);

    /// <summary>The value, held between two bounds.</summary>
    public static Signal Clamp(Signal value, Signal low, Signal high) => Min(high, Max(low, value));

    /// <summary>The value, held between 0 and 1.</summary>
    public static Signal Saturate(Signal value) => Clamp(value, 0, 1);

    /// <summary>The value without its sign.</summary>
    public static Signal Abs(Signal value) => Make(Op.Abs, value);

    /// <summary>-1, 0 or 1.</summary>
    public static Signal Sign(Signal value) => (value > 0) - (value < 0);

    /// <summary>The whole number at or below.</summary>
    public static Signal Floor(Signal value) => Make(Op.Floor, value);

    /// <summary>The whole number at or above.</summary>
    public static Signal Ceil(Signal value) => -Floor(-value);

    /// <summary>The nearest whole number; a half goes up.</summary>
    public static Signal Round(Signal value) => Floor(value + 0.5);

    /// <summary>What lies above the floor, from 0 to 1.</summary>
    public static Signal Fract(Signal value) => Make(Op.Fract, value);

    /// <summary>The remainder, with the sign of the divisor.</summary>
    public static Signal Mod(Signal value, Signal divisor) => Make(Op.Mod, value, divisor);

    /// <summary>The square root.</summary>
    public static Signal Sqrt(Signal value) => Make(Op.Sqrt, value);

    /// <summary>The length of a vector.</summary>
    public static Signal Hypot(Signal a, Signal b) => Sqrt(a * a + b * b);

    /// <summary>A power. A negative base gives 0 unless the exponent is whole.</summary>
    public static Signal Pow(Signal value, Signal exponent) => Make(Op.Pow, value, exponent);

    /// <summary>e to this power.</summary>
    public static Signal Exp(Signal value) => Make(Op.Exp2, value * Math.Log2(Math.E));

    /// <summary>The natural logarithm.</summary>
    public static Signal Log(Signal value) => Make(Op.Log2, value) * Math.Log(2);

    /// <summary>The sine of radians.</summary>
    public static Signal Sin(Signal radians) => Make(Op.SineOfTurns, radians * (1 / Math.Tau));

    /// <summary>The cosine of radians.</summary>
    public static Signal Cos(Signal radians) => Make(Op.SineOfTurns, radians * (1 / Math.Tau) + 0.25);

    /// <summary>The tangent of radians.</summary>
    public static Signal Tan(Signal radians) => Sin(radians) / Cos(radians);

    /// <summary>The direction of a vector, from -π to π.</summary>
    public static Signal Atan2(Signal y, Signal x) => Make(Op.Atan2, y, x);

    /// <summary><paramref name="a"/> at 0 and <paramref name="b"/> at 1, in a straight line.</summary>
    public static Signal Mix(Signal a, Signal b, Signal amount) => amount.Is(1) ? b : a == b ? a : a + (b - a) * amount;

    /// <summary>0 below the edge, and 1 from there on.</summary>
    public static Signal Step(Signal edge, Signal value) => value >= edge;

    /// <summary>0 at the first edge and 1 at the second, with a smooth curve between.</summary>
    public static Signal SmoothStep(Signal edge0, Signal edge1, Signal value)
    {
        var s = Saturate((value - edge0) * (1 / (edge1 - edge0)));
        return s * s * (s * -2 + 3);
    }

    /// <summary>1 where the two are the same, and 0 elsewhere.</summary>
    public static Signal Equal(Signal a, Signal b) => Signal.Truth(Op.Equal, a, b);

    /// <summary><paramref name="then"/> where the condition is not 0, and <paramref name="otherwise"/> where it is.</summary>
    public static Signal Select(Signal condition, Signal then, Signal otherwise) =>
        condition is { Op: Op.Select, Inputs: [var test, var yes, var no] } && yes.Is(1) && no.Is(0)
            ? Make(Op.Select, test, then, otherwise)
            : Make(Op.Select, Make(Op.Equal, condition, 0), otherwise, then);

    /// <summary>A sine wave with period 1, from 0 to 1. It starts at 0.5, rising.</summary>
    public static Signal Wave(Signal turns) => Make(Op.SineOfTurns, turns) * 0.5 + 0.5;

    /// <summary>Rises from 0 to 1 and falls back, with period 1.</summary>
    public static Signal Triangle(Signal turns) => 2 * Abs(Make(Op.OffWhole, turns));

    /// <summary>1 for the first part of each period of 1, and then 0. The part is a half unless <paramref name="width"/> is given.</summary>
    public static Signal Pulse(Signal turns, Signal? width = null) => Fract(turns) < (width ?? 0.5);

    /// <summary>The choice with this index, counted from 0. An index out of range takes the nearest choice.</summary>
    internal static Signal Pick(Signal index, Signal[] choices) =>
        Make(Op.Lookup, [Make(Op.ToInteger, Clamp(index, 0, choices.Length - 1)), .. choices]);

    /// <summary>The polynomial with these coefficients, the constant one first.</summary>
    internal static Signal Polynomial(Signal x, params double[] coefficients)
    {
        Signal sum = coefficients[^1];
        for (var i = coefficients.Length - 2; i >= 0; i--)
        {
            sum = sum * x + coefficients[i];
        }

        return sum;
    }
}
