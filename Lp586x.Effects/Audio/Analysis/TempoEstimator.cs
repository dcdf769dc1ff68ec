using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>Finds the length of a beat in the autocorrelation of the accents, which forgets over some seconds.</summary>
internal sealed class TempoEstimator
{
    private const double SlowestBpm = 68, FastestBpm = 200, LikeliestBpm = 120, SpreadOctaves = 1.5;
    private const double StepsPerMinute = 60.0 * AudioReading.PerSecond;
    private const double ShortestPeriod = StepsPerMinute / FastestBpm, LongestPeriod = StepsPerMinute / SlowestBpm, PeriodStep = 0.25;
    private const int Lags = (int)(4 * LongestPeriod) + 2;

    // The memory lasts about 5 s.
    private const float Keep = 0.999f;

    // The share of the accents that must repeat for a tempo to be found. Half of it keeps one.
    private const double LeastCertainty = 0.15;

    // Any two hits repeat at some period, and a steady tone's ripple does too, so there must be this many onsets in the memory.
    private const float FewestOnsets = 2.5f;

    // Another tempo must fit this much better than the present one to take over.
    private const double Loyalty = 1.1;

    private readonly float[] _recent = new float[Lags], _correlation = new float[Lags];
    private float _mean, _onsets;
    private int _steps;

    /// <summary>Steps in a beat, or 0 while there is no tempo.</summary>
    public double Period { get; private set; }

    public double Bpm => Period > 0 ? StepsPerMinute / Period : 0;

    public void Add(float accent, bool isOnset)
    {
        _onsets = Math.Max(_onsets * Keep, 1e-6f) + (isOnset ? 1 : 0);
        _steps = Math.Min(_steps + 1, Lags);
        _mean += (accent + 1e-6f - _mean) / Math.Min(_steps, 2 * AudioReading.PerSecond);
        _recent.AsSpan(..^1).CopyTo(_recent.AsSpan(1));
        _recent[0] = accent - _mean;
        TensorPrimitives.Multiply(_correlation, Keep, _correlation);
        TensorPrimitives.MultiplyAdd<float>(_recent, _recent[0], _correlation, _correlation);
    }

    public void Forget()
    {
        Array.Clear(_recent);
        Array.Clear(_correlation);
        (Period, _steps, _onsets) = (0, 0, 0);
    }

    /// <summary>Brings <see cref="Period"/> up to date.</summary>
    public void Decide()
    {
        var (best, bestScore) = (ShortestPeriod, double.NegativeInfinity);
        for (var period = ShortestPeriod; period <= LongestPeriod; period += PeriodStep)
        {
            var octaves = Math.Log2(period * LikeliestBpm / StepsPerMinute) / SpreadOctaves;
            var score = Fit(period) * Math.Exp(-octaves * octaves / 2) * (IsPresent(period) ? Loyalty : 1);
            (best, bestScore) = score > bestScore ? (period, score) : (best, bestScore);
        }

        var certainty = (At(best) + At(2 * best) + At(4 * best)) / 3 / _correlation[0];
        Period = _steps < 2 * AudioReading.PerSecond || _onsets < FewestOnsets || !(certainty > (Period > 0 ? LeastCertainty / 2 : LeastCertainty)) ? 0
            : best / 2 >= ShortestPeriod && IsBeat(best / 2) ? best / 2
            : best * 2 <= LongestPeriod && !IsBeat(best) ? best * 2
            : best;
    }

    // A true beat shows at its multiples and at its halves, where three eighth notes or five do not.
    private double Fit(double period) =>
        At(period / 4) / 4 + At(period / 2) / 2 + At(period) + At(2 * period) + At(3 * period) / 2 + At(4 * period);

    // Every other pulse may be a mere off-beat. The faster the pulse, the more even it must be to count as the beat.
    private bool IsBeat(double period)
    {
        var (odd, even) = (At(period) + At(3 * period), At(2 * period) + At(4 * period));
        var needed = 0.55 + 0.35 * Math.Log2(StepsPerMinute / period / 150);
        return odd > even * (needed + (IsPresent(period) ? -0.1 : IsPresent(2 * period) ? 0.05 : 0));
    }

    private bool IsPresent(double period) => Math.Abs(period - Period) < 0.03 * period;

    private double At(double lag) => double.Lerp(_correlation[(int)lag], _correlation[(int)lag + 1], lag - (int)lag);
}
