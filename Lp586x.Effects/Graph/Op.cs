namespace Lp586x.Effects;

/// <summary>What a node of the graph does. <see cref="Scalar"/> gives each operation its meaning.</summary>
internal enum Op : byte
{
    // Leaves.
    Constant,
    Time,
    Parameter,
    Seed,
    Width,
    Height,
    Count,
    X,
    Y,
    Col,
    Row,
    Index,
    Region,

    // A stage's call with its inputs, and one of its results.
    Call,
    Result,

    // Functions that the compiler replaces with primitives wherever they differ from pixel to pixel.
    Fract,
    Mod,
    SineOfTurns,
    Exp2,
    Log2,
    Pow,
    Atan2,
    SrgbToLinear,
    Cell,

    // Primitives, which every vector width has.
    Add,
    Subtract,
    Multiply,
    Divide,
    MultiplyAdd,
    Min,
    Max,
    Abs,
    Positive,
    Floor,
    Round,
    OffWhole,
    Sqrt,
    Select,
    SelectBySign,
    Lookup,
    ToFloat,
    FromBits,

    // Primitives that give a 32-bit integer. A comparison gives -1 or 0.
    Less,
    LessOrEqual,
    Equal,
    ToInteger,
    ToBits,
    IntegerAdd,
    IntegerMultiply,
    And,
    AndNot,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,

    /// <summary>A constant integer.</summary>
    Integer,
}

internal static class Ops
{
    public static bool GivesInteger(this Op op) => op is >= Op.Less or Op.Cell or Op.Seed;

    public static bool IsShift(this Op op) => op is Op.ShiftLeft or Op.ShiftRight or Op.ShiftRightSigned;
}
