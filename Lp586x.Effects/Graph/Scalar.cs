namespace Lp586x.Effects;

/// <summary>Each operation in double precision. It folds constants and computes what is the same for all pixels of a frame.</summary>
internal static class Scalar
{
    public static double Apply(Op op, double a, double b, double c) => op switch
    {
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Min => Math.Min(a, b),
        Op.Max => Math.Max(a, b),
        Op.Abs => Math.Abs(a),
        Op.Positive => a > 0 ? a : 0,
        Op.Floor => Math.Floor(a),
        Op.Round => Math.Round(a),
        Op.OffWhole => a - Math.Round(a),
        Op.Sqrt => Math.Sqrt(a),
        Op.Select => a != 0 ? b : c,
        Op.SelectBySign => a < 0 ? b : c,
        Op.Fract => a - Math.Floor(a),
        Op.Mod => a - b * Math.Floor(a / b),
        Op.SineOfTurns => double.SinPi(2 * (a - Math.Round(a))),
        Op.Exp2 => double.Exp2(a),
        Op.Log2 => Math.Log2(a),
        Op.Pow => a < 0 && b != Math.Floor(b) ? 0 : Math.Pow(a, b),
        Op.Atan2 => Math.Atan2(a + 0.0, b + 0.0),
        Op.SrgbToLinear => Transfer.SrgbToLinear(a),
        Op.Less => a < b ? -1 : 0,
        Op.LessOrEqual => a <= b ? -1 : 0,
        Op.Equal => a == b ? -1 : 0,
        Op.Cell => Wrap(Math.Floor(a)),
        Op.ToInteger => Wrap(a),
        Op.ToFloat => a,
        Op.IntegerAdd => Wrap(a) + Wrap(b),
        Op.IntegerMultiply => Wrap(a) * Wrap(b),
        Op.And => Wrap(a) & Wrap(b),
        Op.Xor => Wrap(a) ^ Wrap(b),
        Op.ShiftLeft => Wrap(a) << Wrap(b),
        Op.ShiftRight => Wrap(a) >>> Wrap(b),
        Op.ShiftRightSigned => Wrap(a) >> Wrap(b),
        _ => throw new ArgumentOutOfRangeException(nameof(op), op, "Not a scalar operation."),
    };

    /// <summary>The entry that <see cref="Op.Lookup"/> takes. Only a NaN can make an index that is out of range.</summary>
    public static int Entry(double index, int count) => Math.Clamp(Wrap(index), 0, count - 1);

    private static int Wrap(double whole) => (int)(long)whole;
}
