using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

/// <summary>A random graph, built side by side with the same formula in plain double precision.</summary>
internal sealed record RandomTerm(Signal Signal, Func<RandomTerm.Point, double> Exact)
{
    /// <summary>Where and when a term is evaluated. <paramref name="Jitter"/> disturbs each operation about as a float's rounding would.</summary>
    public sealed record Point(double X, double Y, double T, double Knob, Random Jitter = null);

    public static RandomTerm Make(Random random, Signal knob, int operations)
    {
        List<RandomTerm> pool = [new(X, p => p.X), new(Y, p => p.Y), new(T, p => p.T), new(knob, p => p.Knob), new(X, p => p.X)];
        for (var i = 0; i < operations; i++)
        {
            var term = Combine(random, i == 0 ? Any() : pool[^1], Any(), Any());
            var (last, value) = ((Point)null, 0.0);
            pool.Add(term with { Exact = p => ReferenceEquals(p, last) ? value : ((last, value) = (p, Disturb(term.Exact(p), p))).value });
        }

        return pool[^1];

        RandomTerm Any() => random.Next(5) > 0 ? pool[random.Next(pool.Count)] : Constant(new[] { 0, 1, 0.5, -2, 3 * random.NextDouble() }[random.Next(5)]);
    }

    private static RandomTerm Constant(double value) => new(value, _ => value);

    private static double Disturb(double value, Point p) => p.Jitter is null ? value : value + (Math.Abs(value) + 1) * 4e-7 * (p.Jitter.Next(2) * 2 - 1);

    private static RandomTerm Combine(Random random, RandomTerm a, RandomTerm b, RandomTerm c)
    {
        (a, b) = random.Next(2) == 0 ? (a, b) : (b, a);
        var (p, q, r) = (a.Signal, b.Signal, c.Signal);
        return random.Next(27) switch
        {
            0 or 1 => Of(p + q, (p, q, _) => p + q),
            2 or 3 => Of(p - q, (p, q, _) => p - q),
            4 or 5 => Of(p * q, (p, q, _) => p * q),
            6 => Of(p / (Abs(q) + 0.5), (p, q, _) => p / (Math.Abs(q) + 0.5)),
            7 => Of(Min(p, q), (p, q, _) => Math.Min(p, q)),
            8 => Of(Max(p, q), (p, q, _) => Math.Max(p, q)),
            9 => Of(Floor(3.3 * p) + q, (p, q, _) => Math.Floor(3.3 * p) + q),
            10 => Of(Fract(p + q), (p, q, _) => p + q - Math.Floor(p + q)),
            11 => Of(Mod(p * q, Abs(r) + 0.3), (p, q, r) => p * q - (Math.Abs(r) + 0.3) * Math.Floor(p * q / (Math.Abs(r) + 0.3))),
            12 => Of(Sin(p * q) + Cos(r), (p, q, r) => Math.Sin(p * q) + Math.Cos(r)),
            13 => Of(Wave(p - q), (p, q, _) => 0.5 + 0.5 * Math.Sin(Math.Tau * (p - q))),
            14 => Of(Exp(Min(1, p - q)), (p, q, _) => Math.Exp(Math.Min(1, p - q))),
            15 => Of(Log(Abs(p) + 0.1) * q, (p, q, _) => Math.Log(Math.Abs(p) + 0.1) * q),
            16 => Of(Pow(Abs(p) + 0.1, Clamp(q, -1, 2)), (p, q, _) => Math.Pow(Math.Abs(p) + 0.1, Math.Clamp(q, -1, 2))),
            17 => Of(Atan2(p + 0.01, q), (p, q, _) => Math.Atan2(p + 0.01, q)),
            18 => Of(Hypot(p, q), (p, q, _) => double.Hypot(p, q)),
            19 => Of(Mix(p, q, r), (p, q, r) => p * (1 - r) + q * r),
            20 => Of(Select(p < q + 0.013, r, q), (p, q, r) => p < q + 0.013 ? r : q),
            21 => Of(SmoothStep(-1, 2, p) - q, (p, q, _) => Math.Clamp((p + 1) / 3, 0, 1) is var s ? s * s * (3 - 2 * s) - q : 0),
            22 => Of(Triangle(p) * q, (p, q, _) => 2 * Math.Abs(p - Math.Round(p)) * q),
            23 => Of(Hsv(p, q, r).Green, (p, q, r) => Formulas.Hsv(p, q, r)[1]),
            24 => Of(Noise(p, q, r), Formulas.Noise),
            25 => Of(Pick(Abs(p) * 2.1, [q, r, 0.25]), (p, q, r) => new[] { q, r, 0.25 }[(int)Math.Min(2, Math.Abs(p) * 2.1)]),
            _ => Ramp(random.Next(2, 40)),
        };

        RandomTerm Of(Signal signal, Func<double, double, double, double> exact) => new(signal, at => exact(a.Exact(at), b.Exact(at), c.Exact(at)));

        RandomTerm Ramp(int stops)
        {
            var levels = Enumerable.Range(0, stops).Select(_ => random.NextDouble()).ToArray();
            return Of(new Palette([.. levels.Select(level => (Light)level)])[p * 0.3].Red, (p, _, _) => Formulas.Palette(levels, p * 0.3));
        }
    }
}
