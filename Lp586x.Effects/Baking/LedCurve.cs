namespace Lp586x.Effects;

/// <summary>
/// One LED's light over one period, finely sampled. The engine can jump only at a sum of its times, so near a jump of the scene the
/// level from before it and the level from after it both count as right.
/// </summary>
internal sealed class LedCurve
{
    /// <summary>Shares no factor with the usual rates, so that a fast flicker is not mistaken for a steady light.</summary>
    public const double SampleSeconds = 0.0023;

    /// <summary>How far a jump may move: a little over half the shortest ramp.</summary>
    public const double MaxShiftSeconds = 0.05;

    // Half as fast again as the quickest ramp, which goes from dark to full in 90 ms.
    private const double JumpPerSample = 1.5 * SampleSeconds / 0.09;
    private const int CalmSamples = 5;

    private readonly float[] _distanceToJump;

    /// <param name="samples">Linear light from 0 to 1, about <see cref="SampleSeconds"/> apart, with both ends of the period.</param>
    /// <param name="lightOfCode">The light of each PWM code.</param>
    public LedCurve(float[] samples, float[] lightOfCode)
    {
        (Samples, LightOfCode, Before, After, _distanceToJump) = (samples, lightOfCode, [.. samples], [.. samples], new float[samples.Length]);
        var jumps = FindJumps();
        for (var i = 0; i < jumps.Count; i++)
        {
            if (jumps[i].First < jumps[i].Last && StandsAlone(jumps[i]))
            {
                Loosen(jumps[i], i > 0 ? jumps[i - 1].Last : int.MinValue / 2, i + 1 < jumps.Count ? jumps[i + 1].First : int.MaxValue / 2);
            }
        }
    }

    public float[] Samples { get; }

    public float[] LightOfCode { get; }

    /// <summary>The samples as they would be if each jump came as late as it may.</summary>
    public float[] Before { get; }

    /// <summary>The same, with each jump as early as it may come.</summary>
    public float[] After { get; }

    /// <summary>Whether the end of the period meets its start.</summary>
    public bool IsClosed => Math.Abs(CodeOf(Samples[0]) - CodeOf(Samples[^1])) <= 1;

    public bool IsStill => CodeOf(Samples.Min()) == CodeOf(Samples.Max());

    /// <summary>How far a light is outside the range between two others.</summary>
    public static float Outside(float light, float one, float other) =>
        light < one && light < other ? (one < other ? one : other) - light : light > one && light > other ? light - (one > other ? one : other) : 0;

    /// <summary>The nearest PWM code.</summary>
    public byte CodeOf(float light)
    {
        var found = Array.BinarySearch(LightOfCode, light);
        var above = Math.Clamp(found < 0 ? ~found : found, 1, byte.MaxValue);
        return (byte)(LightOfCode[above] - light <= light - LightOfCode[above - 1] ? above : above - 1);
    }

    /// <summary>Compares a loop, stretched to the period, with every sample.</summary>
    public Deviation Measure(Stroke[] strokes)
    {
        var ticksPerSample = strokes.Sum(stroke => stroke.Ticks) / (Samples.Length - 1.0);
        var (error, worst, shift) = (0f, 0, 0f);
        var shown = new float[Samples.Length];
        for (var i = 0; i < shown.Length; i++)
        {
            shown[i] = LightOfCode[Stroke.CodeAt(strokes, i * ticksPerSample)];
            (error, worst) = Outside(shown[i], Before[i], After[i]) is var here && here > error ? (here, i) : (error, worst);
        }

        for (var i = 0; i < shown.Length; i++)
        {
            shift = Math.Abs(shown[i] - Samples[i]) > error ? Math.Max(shift, _distanceToJump[i]) : shift;
        }

        return new Deviation(error, worst / (Samples.Length - 1.0), shift * ticksPerSample * Stroke.TickMilliseconds);
    }

    /// <summary>The samples on either side of each jump. One at the seam has no width, as it cannot move.</summary>
    private List<(int First, int Last)> FindJumps()
    {
        List<(int First, int Last)> jumps = [];
        for (var i = 1; i < Samples.Length; i++)
        {
            if (Samples[i] - Samples[i - 1] is var step && Math.Abs(step) < JumpPerSample)
            {
                continue;
            }

            if (jumps.Count > 0 && jumps[^1].Last == i - 1 && step * (Samples[i - 1] - Samples[i - 2]) > 0)
            {
                jumps[^1] = (jumps[^1].First, i);
            }
            else
            {
                jumps.Add((i - 1, i));
            }
        }

        var end = Samples.Length - 1;
        return Math.Abs(Samples[0] - Samples[end]) < JumpPerSample ? jumps : [(0, 0), .. jumps, (end, end)];
    }

    // The flank of a fast wave is steep too, but so is what lies beside it.
    private bool StandsAlone((int First, int Last) jump)
    {
        var step = Math.Abs(Samples[jump.Last] - Samples[jump.First]) / (jump.Last - jump.First);
        return Enumerable.Range(jump.First - CalmSamples, CalmSamples).Concat(Enumerable.Range(jump.Last, CalmSamples))
            .All(i => i < 0 || i + 1 >= Samples.Length || Math.Abs(Samples[i + 1] - Samples[i]) < step / 3);
    }

    // A jump moves a third of the way to its neighbour at most, so that no flash can be left out.
    private void Loosen((int First, int Last) jump, int previous, int next)
    {
        var reach = (int)(MaxShiftSeconds / SampleSeconds);
        var from = Math.Max(0, jump.First - Math.Min(reach - 1, (jump.First - previous) / 3));
        var to = Math.Min(Samples.Length - 1, jump.Last + Math.Min(reach - 1, (next - jump.Last) / 3));
        for (var i = from; i <= to; i++)
        {
            (Before[i], After[i]) = (Samples[Math.Min(i, jump.First)], Samples[Math.Max(i, jump.Last)]);
            _distanceToJump[i] = Math.Max(1, Math.Max(jump.Last - i, i - jump.First));
        }
    }
}

/// <summary>How a loop differs from a curve.</summary>
/// <param name="Error">The largest difference in light, as a share of full scale.</param>
/// <param name="Phase">Where in the period that is, from 0 to 1.</param>
/// <param name="ShiftMilliseconds">The most that a jump comes early or late.</param>
internal readonly record struct Deviation(double Error, double Phase, double ShiftMilliseconds);
