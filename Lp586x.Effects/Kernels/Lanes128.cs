using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace Lp586x.Effects;

/// <summary>Four lanes: Arm's Neon, and x64 without AVX2.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Floats>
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
    public static Floats MultiplyAdd(Floats a, Floats b, Floats c) => Vector128.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Min(Floats a, Floats b) => Vector128.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Max(Floats a, Floats b) => Vector128.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Abs(Floats a) => Vector128.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Positive(Floats a) => Sse.IsSupported ? Sse.Max(a, Floats.Zero) : a & Vector128.GreaterThan(a, Floats.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Floor(Floats a) => Vector128.Floor(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Round(Floats a) => Vector128.Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats OffWhole(Floats a) => a - Round(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Sqrt(Floats a) => Vector128.Sqrt(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Less(Floats a, Floats b) => Vector128.LessThan(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats LessOrEqual(Floats a, Floats b) => Vector128.LessThanOrEqual(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Equal(Floats a, Floats b) => Vector128.Equals(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToInteger(Floats a) => Vector128.ConvertToInt32Native(a).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats ToFloat(Floats a) => Vector128.ConvertToSingle(a.AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerAdd(Floats a, Floats b) => (a.AsInt32() + b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats IntegerMultiply(Floats a, Floats b) => (a.AsInt32() * b.AsInt32()).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats And(Floats a, Floats b) => a & b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats AndNot(Floats a, Floats b) => Vector128.AndNot(a, b);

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
        Select(Sse41.IsSupported ? sign : ShiftRightSigned(sign, 31), negative, positive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Select(Floats mask, Floats then, Floats otherwise) =>
        Sse41.IsSupported ? Sse41.BlendVariable(otherwise, then, mask) : Vector128.ConditionalSelect(mask, then, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Lookup(Floats index, float* table, int size)
    {
        var entry = index.AsInt32() & Vector128.Create(size - 1);
        if (size > (AdvSimd.Arm64.IsSupported ? 16 : 4))
        {
            return Vector128.Create(table[(uint)entry[0]], table[(uint)entry[1]], table[(uint)entry[2]], table[(uint)entry[3]]);
        }

        // Each lane takes the four bytes of its entry. One Arm instruction reaches 64 bytes.
        var bytes = (entry * 0x04040404 + Vector128.Create(0x03020100)).AsByte();
        var rows = (Vector128<byte>*)table;
        return (!AdvSimd.Arm64.IsSupported || size == 4 ? Vector128.ShuffleNative(rows[0], bytes)
            : size == 8 ? AdvSimd.Arm64.VectorTableLookup((rows[0], rows[1]), bytes)
            : AdvSimd.Arm64.VectorTableLookup((rows[0], rows[1], rows[2], rows[3]), bytes)).AsSingle();
    }
}
