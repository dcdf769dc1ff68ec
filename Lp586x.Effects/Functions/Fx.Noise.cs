using static Lp586x.Effects.Folding;

namespace Lp586x.Effects;

// Noise is written in primitives, so that the compiler keeps whatever does not change: with x and y fixed and time as z,
// a pixel's four terms are computed only when z passes a whole number.
public static partial class Fx
{
    // Large odd multipliers with irregular bits: one for each axis and the seed, and two for stirring.
    private const uint StrideX = 0x9E3779B1, StrideY = 0x7A3C59E7, StrideZ = 0xC6B2F34D, StrideSeed = 0x5D1F08A3;
    private const uint FirstStir = 0xA54E8D6B, SecondStir = 0x6C8E9CF5;

    // Turns a signed 32-bit integer into -1..1.
    private const double PerInteger = 1.0 / (1L << 31);

    // Gives a standard deviation near 0.18, so that noise uses most of 0..1 and is seldom clipped.
    private const double NoiseGain = 0.95;

    /// <summary>Smooth gradient noise from 0 to 1, with features about 1 apart. It depends on the seed and does not repeat.</summary>
    public static Signal Noise(Signal x, Signal? y = null, Signal? z = null)
    {
        (y, z) = (y ?? 0, z ?? 0);
        var corner = Lattice(x, y, z);
        var (dx, dy, dz) = (Fract(x), Fract(y), Fract(z));
        var (fadeX, fadeY, fadeZ) = (Fade(dx), Fade(dy), Fade(dz));
        Signal sum = 0.5;
        for (var k = 0; k < 2; k++)
        {
            var (levels, slopes) = (new Signal[4], new Signal[4]);
            for (var n = 0; n < 4; n++)
            {
                var (i, j) = (n % 2, n / 2);
                var hash = Stir(Make(Op.IntegerAdd, corner, Signal.Integer(i * StrideX + j * StrideY + k * StrideZ)), 15, FirstStir);
                levels[n] = Gradient(hash, 0) * (dx - i) + Gradient(hash, 7) * (dy - j);
                slopes[n] = Gradient(hash, 14);
            }

            var weight = (k == 0 ? 1 - fadeZ : fadeZ) * (PerInteger * NoiseGain);
            sum = Across(levels) * weight + sum;
            sum = Across(slopes) * (weight * (dz - k)) + sum;
        }

        return Saturate(sum);

        Signal Across(Signal[] corners) => Mix(Mix(corners[0], corners[1], fadeX), Mix(corners[2], corners[3], fadeX), fadeY);
    }

    /// <summary>A number from 0 up to 1 that is the same for the same whole parts of its arguments and the same seed.</summary>
    public static Signal RandomOf(Signal a, Signal? b = null, Signal? c = null)
    {
        // The offset keeps cell 0 with seed 0 from giving 0.
        var hash = Stir(Stir(Make(Op.IntegerAdd, Lattice(a, b ?? 0, c ?? 0), Signal.Integer(SecondStir)), 16, FirstStir), 15, SecondStir);
        return Make(Op.ToFloat, Make(Op.ShiftRight, hash, Signal.Integer(8))) * (1.0 / (1 << 24));
    }

    private static Signal Lattice(Signal x, Signal y, Signal z)
    {
        // The seed is offset so that the origin's gradient is not zero.
        var seed = Make(Op.IntegerMultiply, Make(Op.IntegerAdd, Signal.Leaf(Op.Seed), Signal.Integer(1)), Signal.Integer(StrideSeed));
        return Make(Op.IntegerAdd, Make(Op.IntegerAdd, Stride(x, StrideX), Stride(y, StrideY)), Make(Op.IntegerAdd, Stride(z, StrideZ), seed));

        static Signal Stride(Signal value, uint stride) => Make(Op.IntegerMultiply, Make(Op.Cell, value), Signal.Integer(stride));
    }

    private static Signal Stir(Signal hash, int shift, uint multiplier) =>
        Make(Op.IntegerMultiply, Make(Op.Xor, hash, Make(Op.ShiftRight, hash, Signal.Integer(shift))), Signal.Integer(multiplier));

    private static Signal Gradient(Signal hash, int skippedBits) =>
        Make(Op.ToFloat, skippedBits == 0 ? hash : Make(Op.ShiftLeft, hash, Signal.Integer(skippedBits)));

    private static Signal Fade(Signal s) => s * s * s * Polynomial(s, 10, -15, 6);
}
