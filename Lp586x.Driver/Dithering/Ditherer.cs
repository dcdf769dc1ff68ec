using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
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
    private const int Block = 64;

    private readonly int _count;
    private readonly bool _isWide;
    private readonly byte[] _remainders;

    /// <param name="count">The number of dots.</param>
    /// <param name="depth">8 or 16.</param>
    public Ditherer(int count, int depth)
    {
        (_count, _isWide, _remainders) = (count, depth == 16, new byte[Pad(count)]);
        for (var i = 0; i < _remainders.Length; i++)
        {
            // An odd step near 256 / golden ratio gives 256 different phases and keeps neighbours far apart.
            _remainders[i] = (byte)(i * 159);
        }
    }

    /// <summary>Takes the path of CPUs without AVX-512, so that tests can compare the two.</summary>
    public bool IsPortable { get; init; }

    /// <summary>The length that a buffer of dots needs, so that vectors may run past the last one.</summary>
    public static int Pad(int count) => (count + Block - 1) / Block * Block;

    /// <summary>With n bits a dot's pattern repeats within 2^n frames.</summary>
    public static int BitsFor(Dither dither, double frameRate) => dither switch
    {
        Dither.Full => MaxBits,
        Dither.Auto => Math.Clamp(Math.ILogB(Math.Max(1, frameRate / SlowestBlink + 1e-6)), 0, MaxBits),
        _ => 0,
    };

    /// <param name="duty">Padded. Clamped to 0..1 here; NaN is dark.</param>
    /// <param name="gain">0..1, applied after the clamp.</param>
    /// <param name="bits">The bits to keep below one step; 0 rounds.</param>
    /// <param name="codes">Padded. 16-bit codes have their low byte first.</param>
    public void Encode(ReadOnlySpan<float> duty, float gain, int bits, Span<byte> codes)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duty.Length, _remainders.Length);
        ArgumentOutOfRangeException.ThrowIfLessThan(codes.Length, _remainders.Length * (_isWide ? 2 : 1));
        var scale = gain * ((_isWide ? ushort.MaxValue : byte.MaxValue) << bits);
        ref var from = ref MemoryMarshal.GetReference(duty);
        ref var to = ref MemoryMarshal.GetReference(codes);
        if (Avx512F.IsSupported && Vector512.IsHardwareAccelerated && !IsPortable)
        {
            Encode512(ref from, scale, MaxBits - bits, ref to);
        }
        else
        {
            EncodePortable(ref from, scale, MaxBits - bits, ref to);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Fixed(ref float duty, nuint at, Vector<float> scale, int shift)
    {
        var value = Vector.LoadUnsafe(ref duty, at);
        var clamped = Vector.MinNative(value & Vector.GreaterThan<float>(value, Vector<float>.Zero), Vector<float>.One);
        return Vector.AsVectorUInt32(Vector.ConvertToInt32Native(Vector.Round(clamped * scale))) << shift;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Encode512(ref float duty, float scale, int shift, ref byte codes)
    {
        ref var remainders = ref MemoryMarshal.GetArrayDataReference(_remainders);
        var (scales, shifts, count, isWide) = (Vector512.Create(scale), Vector512.Create((uint)shift), (nuint)_count, _isWide);
        for (nuint i = 0; i < count; i += (nuint)Vector512<float>.Count)
        {
            // Max gives its second operand for NaN, and the conversion rounds to nearest.
            var clamped = Avx512F.Min(Avx512F.Max(Vector512.LoadUnsafe(ref duty, i), Vector512<float>.Zero), Vector512<float>.One);
            var sum = Avx512F.ShiftLeftLogicalVariable(Avx512F.ConvertToVector512Int32(clamped * scales), shifts)
                + Avx512F.ConvertToVector512Int32(Vector128.LoadUnsafe(ref remainders, i));
            Avx512F.ConvertToVector128Byte(sum).StoreUnsafe(ref remainders, i);
            if (isWide)
            {
                Avx512F.ConvertToVector256UInt16(sum >>> MaxBits).AsByte().StoreUnsafe(ref codes, 2 * i);
            }
            else
            {
                Avx512F.ConvertToVector128Byte(sum >>> MaxBits).StoreUnsafe(ref codes, i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EncodePortable(ref float duty, float scale, int shift, ref byte codes)
    {
        ref var remainders = ref MemoryMarshal.GetArrayDataReference(_remainders);
        var (scales, lanes, count, isWide) = (new Vector<float>(scale), (nuint)Vector<float>.Count, (nuint)_count, _isWide);
        for (nuint i = 0; i < count; i += 4 * lanes)
        {
            Vector.Widen(Vector.LoadUnsafe(ref remainders, i), out var low, out var high);
            var a = Fixed(ref duty, i, scales, shift) + Vector.WidenLower(low);
            var b = Fixed(ref duty, i + lanes, scales, shift) + Vector.WidenUpper(low);
            var c = Fixed(ref duty, i + 2 * lanes, scales, shift) + Vector.WidenLower(high);
            var d = Fixed(ref duty, i + 3 * lanes, scales, shift) + Vector.WidenUpper(high);
            (low, high) = (Vector.Narrow(a, b), Vector.Narrow(c, d));
            Vector.Narrow(low, high).StoreUnsafe(ref remainders, i);
            if (isWide)
            {
                Vector.AsVectorByte(Vector.Narrow(a >>> MaxBits, b >>> MaxBits)).StoreUnsafe(ref codes, 2 * i);
                Vector.AsVectorByte(Vector.Narrow(c >>> MaxBits, d >>> MaxBits)).StoreUnsafe(ref codes, 2 * i + 4 * lanes);
            }
            else
            {
                Vector.Narrow(low >>> MaxBits, high >>> MaxBits).StoreUnsafe(ref codes, i);
            }
        }
    }
}
