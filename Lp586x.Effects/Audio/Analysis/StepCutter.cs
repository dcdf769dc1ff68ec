namespace Lp586x.Effects;

/// <summary>Cuts samples into analysis steps, and cleans them: no offset, nothing that is not a number, and a rate of at most 50 kHz.</summary>
internal sealed class StepCutter
{
    private const int HighestRate = 50_000;
    private const double OffsetCornerHz = 10;

    // Float files may pass full scale, but one wild sample must not deafen the gain for long.
    private const float Loudest = 8;

    // Far below hearing. It keeps the filters further on from decaying into denormal numbers, which are slow.
    private const float Bias = 1e-7f;

    private readonly int _sourceRate, _averaged;
    private readonly float _offsetShare;
    private readonly float[] _step;
    private long _taken, _steps;
    private int _length, _summed;
    private float _sum, _offset = float.NaN;

    public StepCutter(int rate)
    {
        (_sourceRate, _averaged) = (rate, (rate + HighestRate - 1) / HighestRate);
        _offsetShare = (float)(Math.Tau * OffsetCornerHz / Rate);
        _step = new float[(int)(Rate / AudioReading.PerSecond) + 2];
    }

    /// <summary>Samples a second in the steps.</summary>
    public double Rate => (double)_sourceRate / _averaged;

    /// <summary>Takes samples from the front. Returns the step that they complete, or nothing if they run out first.</summary>
    public ReadOnlySpan<float> Cut(scoped ref ReadOnlySpan<float> samples)
    {
        var wanted = (int)((_steps + 1) * _sourceRate / AudioReading.PerSecond - _taken);
        var count = Math.Min(wanted, samples.Length);
        Clean(samples[..count]);
        samples = samples[count..];
        _taken += count;
        if (count < wanted)
        {
            return [];
        }

        var step = _step.AsSpan(0, _length);
        (_steps, _length) = (_steps + 1, 0);
        return step;
    }

    private void Clean(ReadOnlySpan<float> samples)
    {
        var (sum, summed, offset, length, scale) = (_sum, _summed, _offset, _length, 1f / _averaged);
        foreach (var sample in samples)
        {
            sum += Math.Abs(sample) <= Loudest ? sample : float.IsFinite(sample) ? MathF.CopySign(Loudest, sample) : 0;
            if (++summed == _averaged)
            {
                var mean = sum * scale + Bias;
                offset = float.IsNaN(offset) ? mean : offset + (mean - offset) * _offsetShare;
                _step[length++] = mean - offset + Bias;
                (sum, summed) = (0, 0);
            }
        }

        (_sum, _summed, _offset, _length) = (sum, summed, offset, length);
    }
}
