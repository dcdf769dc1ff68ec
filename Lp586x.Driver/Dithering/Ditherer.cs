using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Lp586x.Driver;

/// <summary>
/// Turns duty into 8-bit or 16-bit codes, and carries each dot's remainder to the next frame. The arithmetic is in whole 256ths of a
/// step, so nothing drifts, and as a remainder is less than one step, black stays 0 and full stays full.
/// </summary>
internal sealed class Ditherer
{
    /// <summary>The most bits that dithering adds.</summary>
    public const int MaxBits = 8;

    private const double SlowestBlink = 30;
    private const int Block = 16, Remainder = (1 << MaxBits) - 1;

    private readonly int _count;
    private readonly bool _isWide;

    // Each dot's last sum, in a lane of 16 bits, or of 32 for wide codes. Only its low byte, the remainder, is used again.
    private readonly byte[] _sums;

    /// <param name="count">The number of dots.</param>
    /// <param name="depth">8 or 16.</param>
    /// <param name="firstPhase">Sets these dots apart from those of another ditherer.</param>
    public Ditherer(int count, int depth, int firstPhase = 0)
    {
        var lane = depth / 4;
        (_count, _isWide, _sums) = ((count + Block - 1) / Block * Block, depth == 16, new byte[Pad(count) * lane]);
        for (var i = 0; i < _count; i++)
        {
            // An odd step near 256 / golden ratio gives 256 different phases and keeps neighbours far apart.
            _sums[i * lane] = (byte)(firstPhase + i * 159);
        }
    }

    /// <summary>Takes the path of CPUs without AVX2, so that tests reach both. Set it before the first frame.</summary>
    public bool IsPortable { get; init; }

    /// <summary>A length that lets vectors of any width run past the last dot.</summary>
    public static int Pad(int count) => (count + 63) / 64 * 64;

    /// <summary>With n bits a dot's pattern repeats within 2^n frames.</summary>
    public static int BitsFor(Dither dither, double frameRate) => dither switch
    {
        Dither.Full => MaxBits,
        Dither.Auto => Math.Min(MaxBits, int.Log2((int)(frameRate / SlowestBlink + 1e-6))),
        _ => 0,
    };

    /// <param name="duty">Padded to 16 dots. Clamped to 0..1 here; NaN is dark.</param>
    /// <param name="gain">0..1, applied after the clamp.</param>
    /// <param name="bits">The bits to keep below one step; 0 rounds.</param>
    /// <param name="codes">Padded likewise. 16-bit codes have their low byte first.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Encode(ReadOnlySpan<float> duty, float gain, int bits, Span<byte> codes)
    {
        var scale = gain * ((_isWide ? ushort.MaxValue : byte.MaxValue) << bits);
        ref var from = ref MemoryMarshal.GetReference(duty[.._count]);
        ref var to = ref MemoryMarshal.GetReference(codes[..(_isWide ? 2 * _count : _count)]);
        if (Avx2.IsSupported && !IsPortable)
        {
            EncodeAvx2(ref from, scale, MaxBits - bits, ref to);
        }
        else
        {
            EncodePortable(ref from, scale, MaxBits - bits, ref to);
        }
    }

    // Min passes NaN on, which converts to a negative number like everything else that is dark. The conversion rounds to nearest.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Fixed(ref float duty, nuint at, Vector256<float> scale) =>
        Avx.ConvertToVector256Int32(Avx.Min(Vector256<float>.One, Vector256.LoadUnsafe(ref duty, at)) * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Fixed(ref float duty, nuint at, Vector512<float> scale) =>
        Avx512F.ConvertToVector512Int32(Avx512F.Min(Vector512<float>.One, Vector512.LoadUnsafe(ref duty, at)) * scale);

    // Arm's conversion makes NaN and what is negative 0 by itself.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Fixed(ref float duty, nuint at, Vector128<float> scale)
    {
        var value = Vector128.LoadUnsafe(ref duty, at);
        return Sse2.IsSupported ? Sse2.ConvertToVector128Int32(Sse.Min(Vector128<float>.One, value) * scale)
            : AdvSimd.IsSupported ? AdvSimd.ConvertToUInt32RoundToEven(AdvSimd.Min(Vector128<float>.One, value) * scale).AsInt32()
            : Vector128.ConvertToInt32(Vector128.Round(Vector128.Clamp(value, Vector128<float>.Zero, Vector128<float>.One) * scale));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Pack(Vector128<int> low, Vector128<int> high) =>
        Sse41.IsSupported ? Sse41.PackUnsignedSaturate(low, high) : Vector128.Narrow(low, high).AsUInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Pack(Vector128<ushort> low, Vector128<ushort> high) =>
        Sse2.IsSupported ? Sse2.PackUnsignedSaturate(low.AsInt16(), high.AsInt16()) : Vector128.Narrow(low, high);

    // Adds the remainders to new levels, keeps the sums, and returns their whole steps.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Carry<T>(Vector256<T> level, Vector256<T> remainder, ref byte sums, nuint at)
    {
        var sum = level + (Vector256.LoadUnsafe(ref sums, at).As<byte, T>() & remainder);
        sum.AsByte().StoreUnsafe(ref sums, at);
        return sum >>> MaxBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<T> Carry<T>(Vector128<T> level, Vector128<T> remainder, ref byte sums, nuint at)
    {
        var sum = level + (Vector128.LoadUnsafe(ref sums, at).As<byte, T>() & remainder);
        sum.AsByte().StoreUnsafe(ref sums, at);
        return sum >>> MaxBits;
    }

    // Packing works within halves of a vector, which swaps the middle quarters; 0b11_01_10_00 swaps them back.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EncodeAvx2(ref float duty, float scale, int shift, ref byte codes)
    {
        ref var sums = ref MemoryMarshal.GetArrayDataReference(_sums);
        var (scales, count) = (Vector256.Create(scale), (nuint)_count);
        if (_isWide)
        {
            var (shifts, remainder) = (Vector256.Create((uint)shift), Vector256.Create(Remainder));
            for (nuint i = 0; i < count; i += Block)
            {
                var low = Avx2.ShiftLeftLogicalVariable(Avx2.Max(Fixed(ref duty, i, scales), Vector256<int>.Zero), shifts);
                var high = Avx2.ShiftLeftLogicalVariable(Avx2.Max(Fixed(ref duty, i + 8, scales), Vector256<int>.Zero), shifts);
                var packed = Avx2.PackUnsignedSaturate(Carry(low, remainder, ref sums, 4 * i), Carry(high, remainder, ref sums, 4 * i + 32));
                Avx2.Permute4x64(packed.AsUInt64(), 0b11_01_10_00).AsByte().StoreUnsafe(ref codes, 2 * i);
            }
        }
        else
        {
            var (factor, remainder) = (Vector256.Create((ushort)(1 << shift)), Vector256.Create((ushort)Remainder));
            for (var i = Avx512BW.IsSupported ? EncodeAvx512(ref duty, scale, shift, ref codes) : 0; i < count; i += Block)
            {
                var level = Avx2.PackUnsignedSaturate(Fixed(ref duty, i, scales), Fixed(ref duty, i + 8, scales)) * factor;
                var steps = Carry(level, remainder, ref sums, 2 * i).AsInt16();
                Sse2.Shuffle(Sse2.PackUnsignedSaturate(steps.GetLower(), steps.GetUpper()).AsInt32(), 0b11_01_10_00).AsByte()
                    .StoreUnsafe(ref codes, i);
            }
        }
    }

    // 8-bit codes, two blocks at a time. Returns how many dots it has done.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint EncodeAvx512(ref float duty, float scale, int shift, ref byte codes)
    {
        ref var sums = ref Unsafe.As<byte, ushort>(ref MemoryMarshal.GetArrayDataReference(_sums));
        var (scales, factor, count) = (Vector512.Create(scale), Vector512.Create((ushort)(1 << shift)), (nuint)(_count & -(2 * Block)));
        for (nuint i = 0; i < count; i += 2 * Block)
        {
            var level = Avx512BW.PackUnsignedSaturate(Fixed(ref duty, i, scales), Fixed(ref duty, i + Block, scales)) * factor;
            var sum = level + (Vector512.LoadUnsafe(ref sums, i) & Vector512.Create((ushort)Remainder));
            sum.StoreUnsafe(ref sums, i);
            Avx2.PermuteVar8x32(Avx512BW.ConvertToVector256Byte(sum >>> MaxBits).AsInt32(), Vector256.Create(0, 2, 4, 6, 1, 3, 5, 7)).AsByte()
                .StoreUnsafe(ref codes, i);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EncodePortable(ref float duty, float scale, int shift, ref byte codes)
    {
        ref var sums = ref MemoryMarshal.GetArrayDataReference(_sums);
        var (scales, count) = (Vector128.Create(scale), (nuint)_count);
        if (_isWide)
        {
            var remainder = Vector128.Create(Remainder);
            for (nuint i = 0; i < count; i += Block / 2)
            {
                var low = Carry(Vector128.Max(Fixed(ref duty, i, scales), Vector128<int>.Zero) << shift, remainder, ref sums, 4 * i);
                var high = Carry(Vector128.Max(Fixed(ref duty, i + 4, scales), Vector128<int>.Zero) << shift, remainder, ref sums, 4 * i + 16);
                Pack(low, high).AsByte().StoreUnsafe(ref codes, 2 * i);
            }
        }
        else
        {
            var (factor, remainder) = (Vector128.Create((ushort)(1 << shift)), Vector128.Create((ushort)Remainder));
            for (nuint i = 0; i < count; i += Block)
            {
                var low = Pack(Fixed(ref duty, i, scales), Fixed(ref duty, i + 4, scales)) * factor;
                var high = Pack(Fixed(ref duty, i + 8, scales), Fixed(ref duty, i + 12, scales)) * factor;
                Pack(Carry(low, remainder, ref sums, 2 * i), Carry(high, remainder, ref sums, 2 * i + 16)).StoreUnsafe(ref codes, i);
            }
        }
    }
}
