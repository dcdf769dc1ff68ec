using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Lp586x.Effects;

/// <summary>Sixteen lanes: x64 with AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Floats>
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
    public static Floats MultiplyAdd(Floats a, Floats b, Floats c) => Vector512.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Min(Floats a, Floats b) => Vector512.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Max(Floats a, Floats b) => Vector512.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Abs(Floats a) => Vector512.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Positive(Floats a) => Avx512F.IsSupported ? Avx512F.Max(a, Floats.Zero) : a & Vector512.GreaterThan(a, Floats.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Floor(Floats a) => Vector512.Floor(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Round(Floats a) => Vector512.Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats OffWhole(Floats a) => Avx512DQ.IsSupported ? Avx512DQ.Reduce(a, 0) : a - Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Sqrt(Floats a) => Vector512.Sqrt(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Less(Floats a, Floats b) => Vector512.LessThan(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats LessOrEqual(Floats a, Floats b) => Vector512.LessThanOrEqual(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Equal(Floats a, Floats b) => Vector512.Equals(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToInteger(Floats a) => Vector512.ConvertToInt32Native(a).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToFloat(Floats a) => Vector512.ConvertToSingle(a.AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerAdd(Floats a, Floats b) => (a.AsInt32() + b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerMultiply(Floats a, Floats b) => (a.AsInt32() * b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats And(Floats a, Floats b) => a & b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats AndNot(Floats a, Floats b) => Vector512.AndNot(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Xor(Floats a, Floats b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftLeft(Floats a, int bits) => (a.AsInt32() << bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftRight(Floats a, int bits) => (a.AsInt32() >>> bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ShiftRightSigned(Floats a, int bits) => (a.AsInt32() >> bits).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats SelectBySign(Floats sign, Floats negative, Floats positive) => Select(ShiftRightSigned(sign, 31), negative, positive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Select(Floats mask, Floats then, Floats otherwise) => Vector512.ConditionalSelect(mask, then, otherwise);

    // One permute reaches sixteen entries.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Lookup(Floats index, float* table, int size)
    {
        var entry = index.AsInt32() & Vector512.Create(Math.Min(size, 16) - 1);
        return size <= 16
            ? Vector512.ShuffleNative(Vector512.Load(table), entry)
            : Vector512.Create(Lanes256.Lookup(index.GetLower(), table, size), Lanes256.Lookup(index.GetUpper(), table, size));
    }
}
