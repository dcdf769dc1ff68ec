using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Lp586x.Effects;

/// <summary>Eight lanes: x64 with AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Floats>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Add(Floats a, Floats b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Subtract(Floats a, Floats b) => a - b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Multiply(Floats a, Floats b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Divide(Floats a, Floats b) => a / b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats MultiplyAdd(Floats a, Floats b, Floats c) => Vector256.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Min(Floats a, Floats b) => Vector256.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Max(Floats a, Floats b) => Vector256.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Abs(Floats a) => Vector256.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Positive(Floats a) => Avx.IsSupported ? Avx.Max(a, Floats.Zero) : a & Vector256.GreaterThan(a, Floats.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Floor(Floats a) => Vector256.Floor(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Round(Floats a) => Vector256.Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats OffWhole(Floats a) => a - Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Sqrt(Floats a) => Vector256.Sqrt(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Less(Floats a, Floats b) => Vector256.LessThan(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats LessOrEqual(Floats a, Floats b) => Vector256.LessThanOrEqual(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Equal(Floats a, Floats b) => Vector256.Equals(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToInteger(Floats a) => Vector256.ConvertToInt32Native(a).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToFloat(Floats a) => Vector256.ConvertToSingle(a.AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerAdd(Floats a, Floats b) => (a.AsInt32() + b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerMultiply(Floats a, Floats b) => (a.AsInt32() * b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats And(Floats a, Floats b) => a & b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats AndNot(Floats a, Floats b) => Vector256.AndNot(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Xor(Floats a, Floats b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftLeft(Floats a, int bits) => (a.AsInt32() << bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftRight(Floats a, int bits) => (a.AsInt32() >>> bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftRightSigned(Floats a, int bits) => (a.AsInt32() >> bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats SelectBySign(Floats sign, Floats negative, Floats positive) =>
        Select(Avx.IsSupported ? sign : ShiftRightSigned(sign, 31), negative, positive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Select(Floats mask, Floats then, Floats otherwise) =>
        Avx.IsSupported ? Avx.BlendVariable(otherwise, then, mask) : Vector256.ConditionalSelect(mask, then, otherwise);

    // A permute is many times quicker than a gather, and reaches eight entries.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Lookup(Floats index, float* table, int size)
    {
        if (!Avx2.IsSupported || size > 16)
        {
            return Vector256.Create(Lanes128.Lookup(index.GetLower(), table, size), Lanes128.Lookup(index.GetUpper(), table, size));
        }

        return size == 4 ? Avx.PermuteVar(Avx.BroadcastVector128ToVector256(table), index.AsInt32())
            : size == 8 ? Avx2.PermuteVar8x32(Vector256.Load(table), index.AsInt32())
            : Avx.BlendVariable(
                Avx2.PermuteVar8x32(Vector256.Load(table), index.AsInt32()),
                Avx2.PermuteVar8x32(Vector256.Load(table + 8), index.AsInt32()),
                (index.AsInt32() << 28).AsSingle());
    }
}
