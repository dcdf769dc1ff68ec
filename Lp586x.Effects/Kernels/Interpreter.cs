using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>
/// Runs instructions one at a time over a block of pixels. It needs no JIT, so it serves Native AOT, the first frames of a scene,
/// and work that is done once.
/// </summary>
internal static unsafe class Interpreter<TLanes, TVector>
    where TLanes : ILanes<TVector>
    where TVector : unmanaged
{
    public static void Run(Instruction[] instructions, byte* uniforms, byte* scratch, nint start, nint length)
    {
        Span<nint> bases = [(nint)uniforms, start, (nint)scratch];
        foreach (ref readonly var step in instructions.AsSpan())
        {
            Execute(step, new(step.A, bases), new(step.B, bases), new(step.C, bases), new(step.Result, bases), length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Execute(in Instruction step, Cursor a, Cursor b, Cursor c, Cursor result, nint length)
    {
        nint i = 0;
        switch (step.Op)
        {
            case Op.Add: do { result[i] = TLanes.Add(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Subtract: do { result[i] = TLanes.Subtract(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Multiply: do { result[i] = TLanes.Multiply(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Divide: do { result[i] = TLanes.Divide(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.MultiplyAdd: do { result[i] = TLanes.MultiplyAdd(a[i], b[i], c[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Min: do { result[i] = TLanes.Min(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Max: do { result[i] = TLanes.Max(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Abs: do { result[i] = TLanes.Abs(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Positive: do { result[i] = TLanes.Positive(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Floor: do { result[i] = TLanes.Floor(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Round: do { result[i] = TLanes.Round(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.OffWhole: do { result[i] = TLanes.OffWhole(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Sqrt: do { result[i] = TLanes.Sqrt(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Less: do { result[i] = TLanes.Less(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.LessOrEqual: do { result[i] = TLanes.LessOrEqual(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Equal: do { result[i] = TLanes.Equal(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.ToInteger: do { result[i] = TLanes.ToInteger(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.ToFloat: do { result[i] = TLanes.ToFloat(a[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.IntegerAdd: do { result[i] = TLanes.IntegerAdd(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.IntegerMultiply: do { result[i] = TLanes.IntegerMultiply(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.And: do { result[i] = TLanes.And(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.AndNot: do { result[i] = TLanes.AndNot(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Xor: do { result[i] = TLanes.Xor(a[i], b[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.ShiftLeft: do { result[i] = TLanes.ShiftLeft(a[i], step.Immediate); } while ((i += sizeof(TVector)) < length); break;
            case Op.ShiftRight: do { result[i] = TLanes.ShiftRight(a[i], step.Immediate); } while ((i += sizeof(TVector)) < length); break;
            case Op.ShiftRightSigned: do { result[i] = TLanes.ShiftRightSigned(a[i], step.Immediate); } while ((i += sizeof(TVector)) < length); break;
            case Op.Select: do { result[i] = TLanes.Select(a[i], b[i], c[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.SelectBySign: do { result[i] = TLanes.SelectBySign(a[i], b[i], c[i]); } while ((i += sizeof(TVector)) < length); break;
            case Op.Lookup: do { result[i] = TLanes.Lookup(a[i], (float*)b.First, step.Immediate); } while ((i += sizeof(TVector)) < length); break;
            case Instruction.Copy: do { result[i] = a[i]; } while ((i += sizeof(TVector)) < length); break;
            default: throw new InvalidOperationException("The compiler left an operation that is not a primitive.");
        }
    }

    /// <summary>An operand within one block, by byte offset. A uniform's mask is 0, so every offset reads the same vector.</summary>
    private readonly struct Cursor(in Operand operand, Span<nint> bases)
    {
        private readonly nint _mask = operand.Kind == OperandKind.Uniform ? 0 : -1;

        public nint First { get; } = bases[(int)operand.Kind] + operand.Address;

        public ref TVector this[nint offset]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => ref *(TVector*)(First + (offset & _mask));
        }
    }
}
