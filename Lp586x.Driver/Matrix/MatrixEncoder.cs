namespace Lp586x.Driver;

/// <summary>Turns an LP586x's duty into the bytes of its PWM bank, and of its DC bank when it dithers by current.</summary>
internal sealed class MatrixEncoder
{
    private readonly CurrentPlan _currents;
    private readonly Dither _dither;
    private readonly Ditherer _ditherer;
    private readonly float[]? _perceptual;
    private readonly int[] _leastDc;
    private readonly int[] _unusedSlots;

    public MatrixEncoder(MatrixPlan plan)
    {
        (_currents, _dither, _ditherer) = (plan.Currents, plan.Settings.Dither, new Ditherer(plan.Slots, plan.Depth));
        _perceptual = plan.Settings.Scale == PwmScale.Exponential ? new float[Ditherer.Pad(plan.Slots)] : null;
        _leastDc = _dither == Dither.Current ? [.. Enumerable.Range(0, plan.Slots).Select(_currents.LeastDc)] : [];
        RoundingStep = (_perceptual is null ? 1 : PerceptualCurve.SteepestSlope) / ((1 << plan.Depth) - 1);
        _unusedSlots = [.. Enumerable.Range(0, plan.Slots).Except(plan.Part.Dots(plan.Lines).Select(plan.Part.IndexOf))];
    }

    /// <summary>The most that encoding may add to a dot's duty.</summary>
    public float RoundingStep { get; }

    /// <summary>Darkens the slots that have no pin, whose registers must keep their reset value.</summary>
    public void ClearUnused(Span<float> duty)
    {
        foreach (var slot in _unusedSlots)
        {
            duty[slot] = 0;
        }
    }

    public void Encode(ReadOnlySpan<float> duty, float gain, double frameRate, Span<byte> pwm, MatrixControls controls)
    {
        if (_dither == Dither.Current)
        {
            EncodeWithCurrent(duty, gain, pwm, controls.DotCurrents.Wanted);
        }
        else if (_perceptual is null)
        {
            _ditherer.Encode(duty, gain, Ditherer.BitsFor(_dither, frameRate), pwm);
        }
        else
        {
            PerceptualCurve.Encode(duty, gain, _perceptual);
            _ditherer.Encode(_perceptual, 1, Ditherer.BitsFor(_dither, frameRate), pwm);
        }
    }

    private void EncodeWithCurrent(ReadOnlySpan<float> duty, float gain, Span<byte> pwm, Span<byte> dc)
    {
        for (var i = 0; i < dc.Length; i++)
        {
            var level = duty[i] > 0 ? Math.Min(duty[i], 1) * gain : 0;
            (pwm[i], var current) = CurrentDither.Split(level, _currents.Dc[i], _leastDc[i]);

            // A dark dot keeps whatever current it has, which saves a write.
            dc[i] = pwm[i] > 0 ? current : dc[i];
        }
    }
}
