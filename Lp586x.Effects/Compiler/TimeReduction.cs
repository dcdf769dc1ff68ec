using static Lp586x.Effects.Folding;
using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>
/// Keeps motion smooth however long a scene has run. After a year a float holds t only to two seconds, so before a periodic
/// function the part of its argument that grows with time is reduced in double precision, and only the remainder meets the pixels.
/// </summary>
internal sealed class TimeReduction
{
    private const int MaxDepth = 24, MaxProducts = 4;

    // A rate that differs from pixel to pixel is rounded to this many binary places and multiplied as an integer.
    private const int RateBits = 22;
    private const double RateSteps = 1 << RateBits;

    private readonly Dictionary<Signal, Terms> _terms = [];

    /// <summary>A small number that differs from <paramref name="value"/> by a whole number, and that number as a 32-bit integer.</summary>
    public (Signal Small, Signal Whole) Reduce(Signal value) => Reduce(Split(value, 0));

    /// <summary>A small number that differs from <paramref name="value"/> by a whole number of periods.</summary>
    public Signal Reduce(Signal value, Signal period) => Split(value, 0) switch
    {
        _ when !value.Grows || period.Grows => value,
        { Products: [] } terms when !period.IsPerPixel => terms.Pixel + Mod(terms.Frame, period),
        _ => Reduce(value * (1 / period)).Small * period,
    };

    /// <summary>The two parts of a sum of something that stays put on the map and something that runs with time. Null for anything else.</summary>
    public (Signal Place, Signal Time)? Separate(Signal value) =>
        Split(value, 0) is { Products: [], Pixel.IsPerPixel: true, Frame.Grows: true } terms && !terms.Pixel.Varies.HasFlag(Varies.ByFrame)
            ? (terms.Pixel, terms.Frame)
            : null;

    private static (Signal Small, Signal Whole) Reduce(Terms terms)
    {
        var (small, whole) = (terms.Pixel + Fract(terms.Frame), Make(Op.Cell, terms.Frame));
        foreach (var (exactRate, time) in terms.Products)
        {
            // rate = wholeRate + steps / 2^22, and floor(time) = high * 2^22 + low. Only steps * low has a fraction.
            var rate = Make(Op.Round, exactRate * RateSteps) / RateSteps;
            var (wholeRate, fraction) = (Floor(rate), rate - Floor(rate));
            var steps = Make(Op.ToInteger, fraction * RateSteps);
            var (high, low) = (Floor(time / RateSteps), Mod(Floor(time), RateSteps));
            var remainder = Make(Op.And, Make(Op.IntegerMultiply, steps, Make(Op.Cell, low)), Signal.Integer((1 << RateBits) - 1));
            var part = Make(Op.ToFloat, remainder) / RateSteps;
            small += part + rate * Fract(time);
            whole = new[]
            {
                Make(Op.IntegerMultiply, Make(Op.ToInteger, wholeRate), Make(Op.Cell, time)),
                Make(Op.IntegerMultiply, steps, Make(Op.Cell, high)),
                Make(Op.ToInteger, Make(Op.Round, fraction * low - part)),
            }.Aggregate(whole, (sum, term) => Make(Op.IntegerAdd, sum, term));
        }

        return (small, whole);
    }

    private static Terms FloorOf(Terms terms)
    {
        if (terms.Products is [])
        {
            return new Terms(Floor(terms.Pixel + Fract(terms.Frame)), Floor(terms.Frame), []);
        }

        // The count wraps within what a float holds exactly, which the periodic function above it can bear.
        var (small, whole) = Reduce(terms);
        var wrapped = Make(Op.ShiftRightSigned, Make(Op.ShiftLeft, whole, Signal.Integer(12)), Signal.Integer(12));
        return new Terms(Floor(small) + Make(Op.ToFloat, wrapped), 0, []);
    }

    private Terms Split(Signal value, int depth)
    {
        if (!value.IsPerPixel || !value.Grows || depth > MaxDepth)
        {
            return value.IsPerPixel ? new Terms(value, 0, []) : new Terms(0, value, []);
        }

        if (!_terms.TryGetValue(value, out var terms))
        {
            var (a, b) = (value.Inputs[0], value.Inputs[^1]);
            terms = value.Op switch
            {
                Op.Add => Split(a, depth + 1).Plus(Split(b, depth + 1)),
                Op.Subtract => Split(a, depth + 1).Plus(Split(b, depth + 1).Times(-1)),
                Op.Multiply when !b.Grows => Split(a, depth + 1).Times(b),
                Op.Multiply when !a.Grows => Split(b, depth + 1).Times(a),
                Op.Divide when !b.Grows => Split(a, depth + 1).Over(b),
                Op.Floor => FloorOf(Split(a, depth + 1)),
                _ => null,
            };
            _terms[value] = terms = terms is { Products.Length: <= MaxProducts } ? terms : new Terms(value, 0, []);
        }

        return terms;
    }

    /// <summary>A sum of a small per-pixel part, a part for the whole frame, and products of a per-pixel rate and a time.</summary>
    private sealed record Terms(Signal Pixel, Signal Frame, (Signal Rate, Signal Time)[] Products)
    {
        public Terms Plus(Terms other) => new(Pixel + other.Pixel, Frame + other.Frame, [.. Products, .. other.Products]);

        public Terms Times(Signal factor) => Scale(term => term * factor, factor.IsPerPixel);

        public Terms Over(Signal divisor) => Scale(term => term / divisor, divisor.IsPerPixel);

        private Terms Scale(Func<Signal, Signal> scale, bool isPerPixel) =>
            !isPerPixel ? new(scale(Pixel), scale(Frame), [.. Products.Select(product => (product.Rate, scale(product.Time)))])
            : Frame.Grows ? new(scale(Pixel), 0, [.. Products.Select(product => (scale(product.Rate), product.Time)), (scale(1), Frame)])
            : new(scale(Pixel + Frame), 0, [.. Products.Select(product => (scale(product.Rate), product.Time))]);
    }
}
