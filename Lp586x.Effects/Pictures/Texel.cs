using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects;

/// <summary>A colour as 16-bit sRGB with straight opacity: half the size of floats, and it holds any file's pixel exactly.</summary>
internal readonly record struct Texel(ushort R, ushort G, ushort B, ushort A)
{
    public const int Bytes = 8;

    private const double Full = ushort.MaxValue;

    private static readonly float[] Linear = [.. Enumerable.Range(0, 1 << 16).Select(code => (float)Transfer.SrgbToLinear(code / Full))];

    public float Red => Linear[R];

    public float Green => Linear[G];

    public float Blue => Linear[B];

    public float Alpha => (float)(A * (1 / Full));

    /// <summary>Linear red, green and blue times the opacity, and the opacity: the form in which colours are averaged.</summary>
    public Vector256<double> Premultiplied
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Create(Red, Green, Blue, 1.0) * (A * (1 / Full));
    }

    /// <summary>From an <see cref="Rgba32"/> or an <see cref="Rgba64"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Texel Of<TPixel>(TPixel pixel)
        where TPixel : unmanaged => pixel is Rgba32 narrow
        ? new Texel((ushort)(narrow.R * 257), (ushort)(narrow.G * 257), (ushort)(narrow.B * 257), (ushort)(narrow.A * 257))
        : Unsafe.BitCast<TPixel, Texel>(pixel);

    /// <summary>The reverse of <see cref="Premultiplied"/>.</summary>
    public static Texel FromPremultiplied(Vector256<double> light) => Code(light[3]) is > 0 and var alpha
        ? new Texel(Encode(light[0] / light[3]), Encode(light[1] / light[3]), Encode(light[2] / light[3]), alpha)
        : default;

    private static ushort Encode(double linear) => Code(Transfer.LinearToSrgb(linear));

    private static ushort Code(double share) => (ushort)(Math.Clamp(share, 0, 1) * Full + 0.5);
}
