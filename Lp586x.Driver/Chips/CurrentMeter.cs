using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lp586x.Driver;

/// <summary>The average LED current of a frame, in mA.</summary>
/// <param name="Wanted">As the dots are set.</param>
/// <param name="Rounding">What it would add if every lit dot were rounded up.</param>
/// <param name="IfFull">If every lit dot were full.</param>
internal readonly record struct CurrentDraw(double Wanted, double Rounding, double IfFull)
{
    // Covers the rounding of the sums, which begin in single precision.
    private const double Margin = 1 - 1e-5;

    public static CurrentDraw operator +(CurrentDraw a, CurrentDraw b) => new(a.Wanted + b.Wanted, a.Rounding + b.Rounding, a.IfFull + b.IfFull);

    /// <summary>
    /// The gain leaves room for every lit dot to be rounded up, so no frame passes the limit. It depends on the picture alone, so a
    /// still picture stays still.
    /// </summary>
    public float GainFor(double limit) => IfFull <= limit ? 1 : (float)Math.Clamp((limit * Margin - Rounding) / Wanted, 0, 1);
}

/// <summary>Adds up the average LED current of a frame.</summary>
internal static class CurrentMeter
{
    // Vectors in one single-precision sum.
    private const int Run = 64;

    public static CurrentDraw Measure(ReadOnlySpan<LedChip> chips)
    {
        CurrentDraw draw = default;
        foreach (var chip in chips)
        {
            draw += Measure(chip.MeteredDuty, chip.FullMilliamps, chip.RoundingStep);
        }

        return draw;
    }

    /// <param name="duty">Padded. Clamped to 0..1 here; NaN is dark.</param>
    /// <param name="fullMilliamps">What each draws at duty 1; 0 in the padding.</param>
    /// <param name="roundingStep">The most that encoding may add to a duty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CurrentDraw Measure(ReadOnlySpan<float> duty, ReadOnlySpan<float> fullMilliamps, float roundingStep)
    {
        var full = MemoryMarshal.Cast<float, Vector<float>>(fullMilliamps);
        var levels = MemoryMarshal.Cast<float, Vector<float>>(duty)[..full.Length];
        double wanted = 0, ifFull = 0;
        for (var i = 0; i < full.Length;)
        {
            Vector<float> sum = default, lit = default;
            for (var end = Math.Min(full.Length, i + Run); i < end; i++)
            {
                var isLit = Vector.GreaterThan<float>(levels[i], Vector<float>.Zero);
                sum += Vector.MinNative(levels[i] & isLit, Vector<float>.One) * full[i];
                lit += full[i] & isLit;
            }

            (wanted, ifFull) = (wanted + Vector.Sum(sum), ifFull + Vector.Sum(lit));
        }

        return new CurrentDraw(wanted, ifFull * roundingStep, ifFull);
    }
}
