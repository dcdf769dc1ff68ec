namespace Lp586x.Driver;

/// <summary>Turns an LP586x's duty into the bytes of its PWM bank, and of its DC bank when it dithers by current.</summary>
internal sealed class MatrixEncoder(MatrixPlan plan)
{
    private readonly PwmEncoder _encoder = new(plan.Currents.Dc, plan.Currents.LeastDc, plan.Depth, plan.Settings.Dither, plan.Settings.Scale);
    private readonly int[] _unusedSlots = [.. Enumerable.Range(0, plan.Slots).Except(plan.Part.Dots(plan.Lines).Select(plan.Part.IndexOf))];

    /// <summary>The most that encoding may add to a dot's duty.</summary>
    public float RoundingStep => _encoder.RoundingStep;

    /// <summary>Darkens the slots that have no pin, whose registers must keep their reset value.</summary>
    public void ClearUnused(Span<float> duty)
    {
        foreach (var slot in _unusedSlots)
        {
            duty[slot] = 0;
        }
    }

    public void Encode(ReadOnlySpan<float> duty, float gain, double frameRate, Span<byte> pwm, MatrixControls controls) =>
        _encoder.Encode(duty, gain, frameRate, pwm, controls.DotCurrents.Wanted);
}
