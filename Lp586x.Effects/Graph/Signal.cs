namespace Lp586x.Effects;

/// <summary>
/// A number that may differ from pixel to pixel and from frame to frame: one node of the immutable effect graph.
/// Start from the members of <see cref="Fx"/>, and combine signals and plain numbers with the usual operators.
/// A comparison gives 1 or 0.
/// </summary>
public sealed class Signal
{
    /// <summary>A node exactly as given. <see cref="Folding.Make"/> is the usual way, which simplifies.</summary>
    internal Signal(Op op, Signal[] inputs, double value = 0, object? tag = null)
    {
        (Op, Inputs, Value, Tag) = (op, inputs, value, tag);
        Effort.Spend(1);
        var anyGrows = false;
        foreach (var input in inputs)
        {
            Varies |= input.Varies;
            Depth = Math.Max(Depth, input.Depth + 1);
            anyGrows |= input.Grows;
        }

        Varies = op switch
        {
            Op.Time => Varies.ByFrame,
            Op.Parameter => Varies.Seldom,
            >= Op.X and <= Op.Region => Varies.ByPlace,
            Op.Call => Varies.ByFrame | (((Stage)tag!).IsPerPixel(inputs) ? Varies.ByPlace : 0),
            Op.Floor or Op.Cell when !IsPerPixel && Varies.HasFlag(Varies.ByFrame) => Varies.Seldom,
            _ => Varies,
        };
        Grows = op switch
        {
            Op.Time => true,
            Op.Call => ((Stage)tag!).Grows,
            Op.Fract or Op.OffWhole or Op.Mod or Op.SineOfTurns or Op.Atan2 or Op.SrgbToLinear => false,
            _ => anyGrows && !op.GivesInteger(),
        };
    }

    internal Op Op { get; }

    internal Signal[] Inputs { get; }

    /// <summary>A constant's value, or which result of a stage or channel of a parameter this is.</summary>
    internal double Value { get; }

    /// <summary>The parameter, stage or region name that this node stands for.</summary>
    internal object? Tag { get; }

    internal Varies Varies { get; }

    /// <summary>Whether this can grow with time until a float is too coarse for it.</summary>
    internal bool Grows { get; }

    /// <summary>The longest way down to a leaf.</summary>
    internal int Depth { get; }

    internal bool IsPerPixel => (Varies & Varies.ByPlace) != 0;

    internal bool IsConstant => Op is Op.Constant or Op.Integer;

    /// <summary>A constant.</summary>
    public static implicit operator Signal(double value) => new(Op.Constant, [], value);

    /// <summary>The sum.</summary>
    public static Signal operator +(Signal a, Signal b) => Folding.Make(Op.Add, a, b);

    /// <summary>The difference.</summary>
    public static Signal operator -(Signal a, Signal b) => Folding.Make(Op.Subtract, a, b);

    /// <summary>The product.</summary>
    public static Signal operator *(Signal a, Signal b) => Folding.Make(Op.Multiply, a, b);

    /// <summary>The quotient.</summary>
    public static Signal operator /(Signal a, Signal b) => Folding.Make(Op.Divide, a, b);

    /// <summary>The negative.</summary>
    public static Signal operator -(Signal a) => a * -1;

    /// <summary>1 where <paramref name="a"/> is less.</summary>
    public static Signal operator <(Signal a, Signal b) => Truth(Op.Less, a, b);

    /// <summary>1 where <paramref name="a"/> is greater.</summary>
    public static Signal operator >(Signal a, Signal b) => Truth(Op.Less, b, a);

    /// <summary>1 where <paramref name="a"/> is less or the same.</summary>
    public static Signal operator <=(Signal a, Signal b) => Truth(Op.LessOrEqual, a, b);

    /// <summary>1 where <paramref name="a"/> is greater or the same.</summary>
    public static Signal operator >=(Signal a, Signal b) => Truth(Op.LessOrEqual, b, a);

    internal static Signal Leaf(Op op, object? tag = null, double value = 0) => new(op, [], value, tag);

    internal static Signal Integer(long value) => new(Op.Integer, [], (int)value);

    internal static Signal Truth(Op comparison, Signal a, Signal b) => Folding.Make(Op.Select, Folding.Make(comparison, a, b), 1, 0);

    internal bool Is(double constant) => IsConstant && Value == constant;

    /// <summary>The same operation on other inputs.</summary>
    internal Signal With(Signal[] inputs) =>
        inputs.AsSpan().SequenceEqual(Inputs) ? this
        : Op is Op.Call or Op.Result ? new Signal(Op, inputs, Value, Tag)
        : Folding.Make(Op, inputs);
}
