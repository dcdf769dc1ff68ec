using static Lp586x.Effects.Folding;
using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>
/// Rewrites per-pixel functions in primitives. The polynomials are minimax fits; each comment gives the fit's own error, before
/// a float's rounding. What is the same for all pixels is left alone and computed exactly.
/// </summary>
internal sealed class Lowering(int sparePlanes)
{
    private readonly TimeReduction _time = new();
    private int _sparePlanes = sparePlanes;

    /// <summary><paramref name="sparePlanes"/> is how many planes it may spend to save work in each frame.</summary>
    public static Signal[] Apply(Signal[] roots, int sparePlanes)
    {
        var lowering = new Lowering(sparePlanes);
        return Walk.Rewrite(roots, (node, inputs) => lowering.Lower(node.With(inputs)));
    }

    private static Signal Fraction(Signal value) => value.IsPerPixel ? value - Floor(value) : Fract(value);

    // 1e-7. It is exactly 0 at each half turn, and scaled a hair down so that it never passes 1.
    private static Signal Sine(Signal turns)
    {
        var r = Make(Op.OffWhole, turns);
        var square = r * r;
        return r * (0.25 - square) * Polynomial(square, 25.132723, -64.83466166, 67.04387793, -38.1231854, 12.23329764);
    }

    // 1e-7, relative. At -127 the exponent's bits are zero, and so is the result.
    private static Signal Exp2(Signal value)
    {
        if (!value.IsPerPixel)
        {
            return Make(Op.Exp2, value);
        }

        value = Clamp(value, -127, 128);
        var whole = Make(Op.Round, value);
        var scale = Make(Op.FromBits, Make(Op.ShiftLeft, Make(Op.ToInteger, whole + 127), Signal.Integer(23)));
        return scale * Polynomial(value - whole, 1, 0.6931469776, 0.2402224208, 0.05550733744, 0.009671512786, 0.001326472725);
    }

    // 5e-8. The mantissa is brought between the square roots of 1/2 and 2, so that the result is exact at powers of two.
    private static Signal Log2OfPositive(Signal value)
    {
        if (!value.IsPerPixel)
        {
            return Make(Op.Log2, value);
        }

        var rootOfHalf = BitConverter.SingleToInt32Bits(MathF.Sqrt(0.5f));
        var bits = Make(Op.IntegerAdd, Make(Op.ToBits, value), Signal.Integer(-rootOfHalf));
        var exponent = Make(Op.ToFloat, Make(Op.ShiftRightSigned, bits, Signal.Integer(23)));
        var z = Make(Op.FromBits, Make(Op.IntegerAdd, Make(Op.And, bits, Signal.Integer(0x7FFFFF)), Signal.Integer(rootOfHalf))) - 1;
        var log = z * Polynomial(z, 1.442694772, -0.721357149, 0.4809394452, -0.3600872136, 0.2867074454, -0.2500690584, 0.2368904607, -0.1457445225);
        return Select(value > 0, log + exponent, Select(Equal(value, 0), double.NegativeInfinity, (Signal)double.NaN));
    }

    private static Signal Power(Signal value, Signal exponent)
    {
        var negativeSign = Select(Equal(exponent, Floor(exponent)), 1 - 4 * Fraction(exponent / 2), 0);
        var magnitude = Exp2(Log2OfPositive(Abs(value)) * exponent);
        return Select(Equal(exponent, 0), 1, Select(value < 0, magnitude * negativeSign, magnitude));
    }

    // 3e-7.
    private static Signal ArcTangent(Signal y, Signal x)
    {
        var (across, up) = (Abs(x), Abs(y));
        var ratio = Min(across, up) / Max(1e-37, Max(across, up));
        var angle = ratio * Polynomial(ratio * ratio, 0.9999961115, -0.3331736801, 0.1980781515, -0.1323334043, 0.07962364083, -0.03360419238, 0.006811783731);
        angle = Select(up > across, Math.PI / 2 - angle, angle);
        angle = Select(x < 0, Math.PI - angle, angle);
        return Select(y < 0, -angle, angle);
    }

    // 6e-6. The coefficients add up to exactly 1 in floats, so white is exact and nothing passes it.
    private static Signal Decode(Signal encoded)
    {
        var curve = Polynomial(encoded, 0.000911951065, 0.0331687927, 0.511450648, 0.716271877, -0.43216306, 0.22384733, -0.0534875393);
        return Select(encoded <= Transfer.SrgbKnee, encoded * (1 / Transfer.SrgbSlope), curve);
    }

    // A table holds only what is the same for all pixels.
    private static Signal Choose(Signal index, ReadOnlySpan<Signal> choices)
    {
        var (position, result) = (Make(Op.ToFloat, index), choices[0]);
        for (var i = 1; i < choices.Length; i++)
        {
            result = choices[i] == choices[i - 1] ? result : Select(position >= i, choices[i], result);
        }

        return result;
    }

    // sin(place + time) = sin(place) cos(time) + cos(place) sin(time): two kept planes, and two operations in a frame instead of eleven.
    private Signal? TravellingSine(Signal turns)
    {
        const double NeverAboveOne = 1 - 4e-7;
        if (_sparePlanes < 2 || _time.Separate(turns) is not var (place, time))
        {
            return null;
        }

        _sparePlanes -= 2;
        return Sine(place) * (Make(Op.SineOfTurns, time + 0.25) * NeverAboveOne) + Sine(place + 0.25) * (Make(Op.SineOfTurns, time) * NeverAboveOne);
    }

    private Signal Lower(Signal node)
    {
        if (!node.IsPerPixel || node.Inputs is not [var a, ..])
        {
            return node;
        }

        var b = node.Inputs[^1];
        return node.Op switch
        {
            Op.Fract => Fraction(_time.Reduce(a).Small),
            Op.OffWhole => Make(Op.OffWhole, _time.Reduce(a).Small),
            Op.Mod => Remainder(_time.Reduce(a, b), b),
            Op.SineOfTurns => TravellingSine(a) ?? Sine(_time.Reduce(a).Small),
            Op.Cell => CellOf(_time.Reduce(a)),
            Op.Exp2 => Exp2(a),
            Op.Log2 => Log2OfPositive(a),
            Op.Pow => Power(a, b),
            Op.Atan2 => ArcTangent(a, b),
            Op.SrgbToLinear => Decode(a),
            Op.Lookup when node.Inputs.Skip(1).Any(entry => entry.IsPerPixel) => Choose(a, node.Inputs.AsSpan(1)),
            _ => node,
        };

        static Signal Remainder(Signal value, Signal divisor) => value - Floor(value / divisor) * divisor;

        static Signal CellOf((Signal Small, Signal Whole) parts) => Make(Op.IntegerAdd, Make(Op.ToInteger, Floor(parts.Small)), parts.Whole);
    }
}
