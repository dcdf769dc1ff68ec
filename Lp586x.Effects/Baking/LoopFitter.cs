using Lp586x.Driver;
using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>Finds one total time, and ramps that fill exactly that time for each moving LED.</summary>
internal sealed class LoopFitter
{
    /// <summary>How far the total may be from the period that was asked for.</summary>
    public const double PeriodTolerance = 0.03;

    // 3% off the period weighs as much as 0.6% of error.
    private const double WeightOfPeriod = 0.2;

    // The chip's times are only typical, so equal sums may still differ on a real one, while the same times in another order cannot.
    // That is worth this much more error.
    private const double WorthOfSameTimes = 0.025;

    // Bounds the work: a long loop has many totals to choose from, and little to gain by the choice.
    private const int TickBudget = 20_000, LeastTotals = 3, MostTotals = 24;

    private readonly List<LedCurve> _curves;
    private readonly double _wantedTicks;
    private readonly Dictionary<(LedCurve, int Ticks), TickCurve> _stretched = [];
    private readonly Dictionary<string, RampTime[]> _timesSeen = [];
    private readonly CancellationToken _stop;

    private LoopFitter(IEnumerable<LedCurve> curves, TimeSpan period, CancellationToken stop) =>
        (_curves, _wantedTicks, _stop) = ([.. curves], TicksOf(period), stop);

    /// <summary>The totals to try, nearest first.</summary>
    /// <exception cref="InvalidDataException">None is near enough.</exception>
    public static List<int> TotalsFor(TimeSpan period)
    {
        var wanted = TicksOf(period);
        var totals = AnyTimes.Totals.OrderBy(total => Math.Abs(total - wanted)).Take(Math.Clamp((int)(TickBudget / wanted), LeastTotals, MostTotals));
        return totals.Where(total => Math.Abs(total / wanted - 1) < PeriodTolerance - 1e-9).ToList() is [_, ..] near
            ? near
            : throw new InvalidDataException(
                Invariant($"no twelve of the engine's times add up to within {PeriodTolerance * 100:0}% of {period.TotalSeconds:0.###} s; ")
                + Invariant($"the nearest period is {totals.First() * Stroke.TickMilliseconds / 1000.0} s, or give a multiple of the period"));
    }

    /// <summary>The best fit, which may still be outside <paramref name="tolerance"/>. There must be a curve.</summary>
    public static Fitting Fit(IEnumerable<LedCurve> curves, TimeSpan period, double tolerance, CancellationToken stop)
    {
        var fitter = new LoopFitter(curves, period, stop);
        Fitting? best = null;
        foreach (var total in TotalsFor(period))
        {
            best = fitter.Improve(best, new AnyTimes(total), tolerance, double.PositiveInfinity);
        }

        if (best!.SharesTimes || best.Error > tolerance)
        {
            return best;
        }

        Fitting? shared = null;
        foreach (var times in fitter._timesSeen.Values.ToList())
        {
            shared = fitter.Improve(shared, new SameTimes(times), tolerance, Math.Min(tolerance, best.Error + WorthOfSameTimes));
        }

        return shared ?? best;
    }

    private static double TicksOf(TimeSpan period) => period.TotalMilliseconds / Stroke.TickMilliseconds;

    // Whatever is within the tolerance beats whatever is not.
    private double Score(int total, double error, double tolerance) =>
        error > tolerance ? 1 + error : error + WeightOfPeriod * Math.Abs(total / _wantedTicks - 1);

    /// <summary>Fits every curve with one choice of times, and gives up as soon as that cannot beat <paramref name="best"/>.</summary>
    private Fitting? Improve(Fitting? best, TimeChoice choice, double tolerance, double mostError)
    {
        var total = choice.TickOf(choice.Last);
        Dictionary<LedCurve, (Stroke[] Strokes, Deviation Deviation)> fits = [];
        foreach (var curve in _curves)
        {
            _stop.ThrowIfCancellationRequested();
            var stretched = _stretched.GetValueOrDefault((curve, total)) ?? (_stretched[(curve, total)] = new TickCurve(curve, total));
            var strokes = new RampSearch(stretched, choice).Run();
            new LevelPolish(stretched, strokes).Run();
            RampTime[] times = [.. strokes.Select(stroke => stroke.Time).Order()];
            _timesSeen.TryAdd(string.Join(' ', times), times);
            var deviation = curve.Measure(strokes);
            if (deviation.Error > mostError || (best is not null && Score(total, deviation.Error, tolerance) >= Score(best.Ticks, best.Error, tolerance)))
            {
                // The curve that spoils one choice is the likeliest to spoil the next.
                _curves.Remove(curve);
                _curves.Insert(0, curve);
                return best;
            }

            fits[curve] = (strokes, deviation);
        }

        return new Fitting(total, fits);
    }
}

/// <summary>Strokes for each curve, which all take the same number of ticks.</summary>
internal sealed record Fitting(int Ticks, IReadOnlyDictionary<LedCurve, (Stroke[] Strokes, Deviation Deviation)> Fits)
{
    public double Error { get; } = Fits.Values.Max(fit => fit.Deviation.Error);

    /// <summary>Whether all use the same times, in whatever order.</summary>
    public bool SharesTimes => Fits.Values.DistinctBy(fit => string.Join(' ', fit.Strokes.Select(stroke => stroke.Time).Order())).Count() == 1;
}
