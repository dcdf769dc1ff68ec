using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lp586x.Effects;

/// <summary>Runs instructions over <paramref name="length"/> bytes of each plane from byte <paramref name="start"/>: at most one block.</summary>
internal unsafe delegate void Kernel(byte* uniforms, byte* scratch, nint start, nint length);

/// <summary>One vector width.</summary>
internal abstract unsafe class VectorUnit
{
    /// <summary>Pixels in a block: few enough for the values in flight to stay in the first-level cache.</summary>
    public const int BlockPixels = 256;

    public const int BlockBytes = BlockPixels * sizeof(float);

    /// <summary>
    /// The widest that this processor has. <see cref="System.Numerics.Vector{T}"/> would stay at 256 bits unless the user set a variable.
    /// </summary>
    public static int WidestBits => Vector512.IsHardwareAccelerated || Avx512F.IsSupported ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static int Registers => X86Base.IsSupported && !Avx512F.IsSupported ? 16 : 32;

    public abstract int Bytes { get; }

    public abstract Type Lanes { get; }

    public abstract Type Vector { get; }

    public static VectorUnit Of(int bits) => bits switch
    {
        128 => new Unit<Lanes128, Vector128<float>>(),
        256 => new Unit<Lanes256, Vector256<float>>(),
        512 => new Unit<Lanes512, Vector512<float>>(),
        _ => throw new ArgumentOutOfRangeException(nameof(bits), bits, "A vector has 128, 256 or 512 bits."),
    };

    public abstract Kernel Interpret(Instruction[] instructions);

    private sealed class Unit<TLanes, TVector> : VectorUnit
        where TLanes : ILanes<TVector>
        where TVector : unmanaged
    {
        public override int Bytes => sizeof(TVector);

        public override Type Lanes => typeof(TLanes);

        public override Type Vector => typeof(TVector);

        public override Kernel Interpret(Instruction[] instructions) =>
            (uniforms, scratch, start, length) => Interpreter<TLanes, TVector>.Run(instructions, uniforms, scratch, start, length);
    }
}
