namespace Lp586x.Effects;

internal enum OperandKind : byte
{
    /// <summary>One vector, or a lookup table, that is the same for all pixels.</summary>
    Uniform,

    /// <summary>A value for each pixel of the map.</summary>
    Plane,

    /// <summary>A value for each pixel of the block in hand, in the running thread's own memory.</summary>
    Scratch,
}

/// <summary>Where a value lives: a plane's address, which never moves, or a byte offset into the uniforms or the scratch memory.</summary>
internal readonly record struct Operand(OperandKind Kind, nint Address);

/// <summary>One primitive over a block of pixels. <paramref name="Immediate"/> is a shift's bits or a table's size.</summary>
internal readonly record struct Instruction(Op Op, Operand Result, Operand A, Operand B, Operand C, int Immediate)
{
    /// <summary>Bits are the same whatever they are called, so this operation is a plain copy.</summary>
    public const Op Copy = Op.ToBits;

    /// <summary>How many of A, B and C are vectors that the operation reads.</summary>
    public int Arity => Op switch
    {
        Op.MultiplyAdd or Op.Select or Op.SelectBySign => 3,
        Op.Abs or Op.Positive or Op.Floor or Op.Round or Op.OffWhole or Op.Sqrt or Op.ToFloat or Op.ToInteger or Op.Lookup or Copy => 1,
        _ => Op.IsShift() ? 1 : 2,
    };

    public Operand Input(int index) => index == 0 ? A : index == 1 ? B : C;
}
