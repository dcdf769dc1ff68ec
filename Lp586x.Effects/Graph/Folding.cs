namespace Lp586x.Effects;

/// <summary>Makes nodes, folding constants and identities on the way.</summary>
internal static class Folding
{
    public static Signal Make(Op op, params Signal[] inputs)
    {
        if (op == Op.Lookup)
        {
            return Lookup(inputs);
        }

        var (a, b, c) = (inputs[0], inputs[Math.Min(1, inputs.Length - 1)], inputs[^1]);
        if (a.IsConstant && b.IsConstant && c.IsConstant)
        {
            return Signal.Leaf(op.GivesInteger() ? Op.Integer : Op.Constant, value: Scalar.Apply(op, a.Value, b.Value, c.Value));
        }

        // What changes least goes second in a sum or a product, so that equal terms look alike. It goes first in Min and Max,
        // because x64 gives the second operand if either is NaN, and a NaN must reach the output to be made dark there.
        var swap = op switch
        {
            Op.Add or Op.Multiply or Op.IntegerAdd or Op.IntegerMultiply => Rank(a) < Rank(b),
            Op.Min or Op.Max => Rank(b) < Rank(a),
            _ => false,
        };
        if (swap)
        {
            (a, b, inputs) = (b, a, [b, a]);
        }

        return op switch
        {
            Op.Add or Op.Subtract or Op.IntegerAdd when b.Is(0) => a,
            Op.Multiply or Op.Divide or Op.IntegerMultiply when b.Is(1) => a,
            Op.Multiply when b.Is(0) => b,

            // Sums, unlike differences, can be regrouped and fused with a product.
            Op.Subtract when b.IsConstant || (a.IsPerPixel && !b.IsPerPixel) => a + -b,
            Op.Subtract when b is { IsPerPixel: true, Op: Op.Multiply, Inputs: [var factor, { IsPerPixel: false } scale] } => a + factor * -scale,
            Op.Divide when b.IsConstant && double.IsPow2(Math.Abs(b.Value)) => a * (1 / b.Value),
            Op.Add or Op.Multiply when a.Op == op && MeetApart(a.Inputs[1], b, a) => Make(op, a.Inputs[0], Make(op, a.Inputs[1], b)),
            Op.Min or Op.Max when a == b => a,
            Op.Cell when a.Op == Op.Floor => new Signal(op, a.Inputs),
            Op.Select when a.IsConstant => a.Is(0) ? c : b,
            Op.SelectBySign when a.IsConstant => a.Value < 0 ? b : c,
            Op.Select or Op.SelectBySign when b == c || (c.IsConstant && b.Is(c.Value)) => b,
            Op.Pow when b.IsConstant && Math.Abs(b.Value) <= 16 && double.IsInteger(b.Value) => WholePower(a, (int)b.Value),
            _ => new Signal(op, inputs),
        };
    }

    private static int Rank(Signal signal) => signal.IsConstant ? 0 : signal.IsPerPixel ? 2 : 1;

    // In (pixel + u) + v, u and v can be added once a frame instead.
    private static bool MeetApart(Signal u, Signal v, Signal inner) =>
        Math.Max(Rank(u), Rank(v)) < Rank(inner.Inputs[0]) && inner.Inputs[0].Op != inner.Op;

    private static Signal Lookup(Signal[] inputs) =>
        inputs[0].IsConstant ? inputs[1 + Scalar.Entry(inputs[0].Value, inputs.Length - 1)]
        : inputs.Skip(2).All(entry => entry == inputs[1] || (entry.IsConstant && inputs[1].Is(entry.Value))) ? inputs[1]
        : new Signal(Op.Lookup, inputs);

    private static Signal WholePower(Signal value, int exponent)
    {
        if (exponent <= 1)
        {
            return exponent < 0 ? 1 / WholePower(value, -exponent) : exponent == 0 ? 1 : value;
        }

        var half = WholePower(value, exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * value;
    }
}
