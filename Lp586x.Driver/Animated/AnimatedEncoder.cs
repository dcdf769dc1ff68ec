namespace Lp586x.Driver;

/// <summary>Turns an LP581x's duty into its PWM and current codes, and makes the engine's dots obey the current limit too.</summary>
internal sealed class AnimatedEncoder(AnimatedPlan plan, AnimationEngine engine)
{
    // Both current ranges are specified from their first step.
    private readonly PwmEncoder _encoder = new(plan.Dc, leastDc: _ => 1, depth: 8, plan.Settings.Dither, plan.Settings.Scale);
    private readonly float[] _withPeaks = new float[Ditherer.Pad(plan.Layout.Slots)];

    public float RoundingStep => _encoder.RoundingStep;

    /// <summary>The duty, with each of the engine's dots at the top of its pattern, since the host cannot dim it in time.</summary>
    public ReadOnlySpan<float> WithPeaks(ReadOnlySpan<float> duty)
    {
        for (var slot = 0; slot < plan.Dc.Length; slot++)
        {
            _withPeaks[slot] = engine.Playing[slot] is { } pattern ? plan.LightOf(pattern.Peak) : duty[slot];
        }

        return _withPeaks;
    }

    public void Encode(ReadOnlySpan<float> duty, float gain, double frameRate, Span<byte> pwm, Span<byte> dc, Span<byte> engineDc)
    {
        _encoder.Encode(duty, gain, frameRate, pwm, dc);
        for (var slot = 0; slot < dc.Length; slot++)
        {
            var isEngines = engine.Playing[slot] is not null;
            pwm[slot] = isEngines || plan.Dc[slot] == 0 ? (byte)0 : pwm[slot];
            engineDc[slot] = isEngines ? (byte)(plan.Dc[slot] * gain) : (byte)0;
        }
    }
}
