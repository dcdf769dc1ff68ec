namespace Lp586x.Driver;

/// <summary>Turns duty into the bytes of a PWM bank, and of a DC bank when dithering by current.</summary>
/// <param name="fullDc">For each dot, the current code at which full PWM is full light.</param>
/// <param name="leastDc">Gives a dot's lowest current code within the chip's specified range.</param>
/// <param name="depth">8 or 16.</param>
/// <param name="dither">How levels between two steps are shown.</param>
/// <param name="scale">The chip's curve.</param>
internal sealed class PwmEncoder(byte[] fullDc, Func<int, int> leastDc, int depth, Dither dither, PwmScale scale)
{
    private readonly Ditherer _ditherer = new(fullDc.Length, depth);
    private readonly float[]? _perceptual = scale == PwmScale.Exponential ? new float[Ditherer.Pad(fullDc.Length)] : null;
    private readonly int[] _leastDc = dither == Dither.Current ? [.. Enumerable.Range(0, fullDc.Length).Select(leastDc)] : [];

    /// <summary>The most that encoding may add to a dot's duty.</summary>
    public float RoundingStep { get; } = (scale == PwmScale.Exponential ? PerceptualCurve.SteepestSlope : 1) / ((1 << depth) - 1);

    public void Encode(ReadOnlySpan<float> duty, float gain, double frameRate, Span<byte> pwm, Span<byte> dc)
    {
        if (dither == Dither.Current)
        {
            EncodeWithCurrent(duty, gain, pwm, dc);
        }
        else if (_perceptual is null)
        {
            _ditherer.Encode(duty, gain, Ditherer.BitsFor(dither, frameRate), pwm);
        }
        else
        {
            PerceptualCurve.Encode(duty, gain, _perceptual);
            _ditherer.Encode(_perceptual, 1, Ditherer.BitsFor(dither, frameRate), pwm);
        }
    }

    private void EncodeWithCurrent(ReadOnlySpan<float> duty, float gain, Span<byte> pwm, Span<byte> dc)
    {
        for (var i = 0; i < dc.Length; i++)
        {
            var level = duty[i] > 0 ? Math.Min(duty[i], 1) * gain : 0;
            (pwm[i], var current) = CurrentDither.Split(level, fullDc[i], _leastDc[i]);

            // A dark dot keeps whatever current it has, which saves a write.
            dc[i] = pwm[i] > 0 ? current : dc[i];
        }
    }
}
