using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lp586x.Driver;

/// <summary>Adds up the average LED current of a frame, and finds the gain that keeps it within a limit.</summary>
internal static class CurrentMeter
{
    // Covers the rounding of the sums, which are in single precision.
    private const double Margin = 1 - 1e-5;

    /// <summary>The current of the chips' dots as they are set, before any limit.</summary>
    public static double Milliamps(ReadOnlySpan<LedChip> chips) => Measure(chips).Wanted;

    /// <summary>
    /// The gain leaves room for every lit dot to be rounded up, so no frame passes the limit. It depends on the picture alone, so a
    /// still picture stays still.
    /// </summary>
    public static float GainFor(ReadOnlySpan<LedChip> chips, double limit)
    {
        var (wanted, rounding, ifFull) = Measure(chips);
        return ifFull <= limit ? 1 : (float)Math.Clamp((limit * Margin - rounding) / wanted, 0, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Wanted, double Rounding, double IfFull) Measure(ReadOnlySpan<LedChip> chips)
    {
        double wanted = 0, rounding = 0, ifFull = 0;
        foreach (var chip in chips)
        {
            var duty = MemoryMarshal.Cast<float, Vector<float>>(chip.MeteredDuty);
            var full = MemoryMarshal.Cast<float, Vector<float>>(chip.FullMilliamps.AsSpan());
            Vector<float> sum = default, lit = default;
            for (var i = 0; i < full.Length; i++)
            {
                var isLit = Vector.GreaterThan<float>(duty[i], Vector<float>.Zero);
                sum += Vector.MinNative(duty[i] & isLit, Vector<float>.One) * full[i];
                lit += full[i] & isLit;
            }

            var litMilliamps = Vector.Sum(lit);
            (wanted, rounding, ifFull) = (wanted + Vector.Sum(sum), rounding + litMilliamps * chip.RoundingStep, ifFull + litMilliamps);
        }

        return (wanted, rounding, ifFull);
    }
}
