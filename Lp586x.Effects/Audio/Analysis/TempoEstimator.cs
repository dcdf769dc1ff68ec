using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>Finds the length of a beat in the autocorrelation of the accents, which forgets over some seconds.</summary>
internal sealed class TempoEstimator
{
    public const double SlowestBpm = 60, FastestBpm = 200;

    private const double StepsPerMinute = 60.0 * AudioReading.PerSecond;
    private const double ShortestPeriod = StepsPerMinute / FastestBpm, LongestPeriod = StepsPerMinute / SlowestBpm, PeriodStep = 0.25;
    private const int Lags = 4 * (int)LongestPeriod + 2;

    private const float Keep = 0.999f, W3 = 0.5f, WH = 0.5f, WQ = 0.25f,
        Dbl = 0.45f, Slope = 0.3f, Lock = 0.2f, Loyalty = 1.1f, Sigma = 1.5f;

    private readonly float[] _recent = new float[Lags], _correlation = new float[Lags];
    private float _mean;
    private int _steps;

    /// <summary>Steps in a beat, or 0 while there is no tempo.</summary>
    public double Period { get; private set; }

    public double Bpm => Period > 0 ? StepsPerMinute / Period : 0;

    public void Add(float accent)
    {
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
        (Period, _steps) = (0, 0);
    }

    /// <summary>Brings <see cref="Period"/> up to date.</summary>
    public void Decide()
    {
        var (best, bestScore) = (ShortestPeriod, double.NegativeInfinity);
        for (var period = ShortestPeriod; period <= LongestPeriod; period += PeriodStep)
        {
            var octaves = Math.Log2(period * 120 / StepsPerMinute) / Sigma;
            var score = Fit(period) * Math.Exp(-octaves * octaves / 2) * (IsPresent(period) ? Loyalty : 1);
            (best, bestScore) = score > bestScore ? (period, score) : (best, bestScore);
        }

        var certainty = (At(best) + At(2 * best) + At(4 * best)) / 3 / _correlation[0];
        Period = _steps < 2 * AudioReading.PerSecond || !(certainty > (Period > 0 ? Lock / 2 : Lock)) ? 0
            : best / 2 >= ShortestPeriod && IsBeat(best / 2) ? best / 2
            : best * 2 <= LongestPeriod && !IsBeat(best) ? best * 2
            : best;
    }

    // A true beat shows at its multiples and at its halves, where three eighth notes or five do not.
    private double Fit(double period) =>
        WQ * At(period / 4) + WH * At(period / 2) + At(period) + At(2 * period) + W3 * At(3 * period) + At(4 * period);

    // Every other pulse may be a mere off-beat. The faster the pulse, the more even it must be to count as the beat.
    private bool IsBeat(double period)
    {
        var (odd, even) = (At(period) + At(3 * period), At(2 * period) + At(4 * period));
        var needed = Dbl + Slope * Math.Log2(StepsPerMinute / period / 150);
        return odd > even * (needed + (IsPresent(period) ? -0.05 : IsPresent(2 * period) ? 0.05 : 0));
    }

    private bool IsPresent(double period) => Math.Abs(period - Period) < 0.03 * period;

    private double At(double lag) => double.Lerp(_correlation[(int)lag], _correlation[(int)lag + 1], lag - (int)lag);
}
