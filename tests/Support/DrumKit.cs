namespace Lp586x.Testing;

/// <summary>Synthesised drums and a bass, whose sounds a seed decides. Each call adds one sound to a track.</summary>
internal sealed class DrumKit(float[] track, int rate, int seed)
{
    private readonly Random _noise = new(seed);
    private readonly double[] _character = Character(new Random(seed + 1));

    /// <summary>A sine that sweeps down, with a click that may be all but missing.</summary>
    public void Kick(double at, double gain) => Add(at, 0.45, t =>
    {
        var (low, sweep, speed) = (Trait(0, 42, 62), Trait(1, 50, 130), Trait(2, 0.015, 0.04));
        var phase = low * t + sweep * speed * (1 - Math.Exp(-t / speed));
        return gain * (Math.Sin(Math.Tau * phase) * Math.Exp(-t / Trait(3, 0.05, 0.12)) + Trait(4, 0, 0.25) * Noise() * Math.Exp(-t / 0.003));
    });

    public void Snare(double at, double gain) => Add(at, 0.35, t => gain *
        (0.35 * Math.Sin(Math.Tau * Trait(5, 165, 240) * t) * Math.Exp(-t / 0.04) + Trait(6, 0.35, 0.6) * Noise() * Math.Exp(-t / Trait(7, 0.03, 0.07))));

    /// <summary>Noise whose differences leave mostly treble.</summary>
    public void Hat(double at, double gain, bool isOpen = false)
    {
        var (last, decay) = (0.0, isOpen ? 0.09 : Trait(8, 0.01, 0.03));
        Add(at, 6 * decay, t => gain * Trait(9, 0.06, 0.14) * -(last - (last = Noise())) * Math.Exp(-t / decay));
    }

    /// <summary>A note with a few overtones, which starts and ends without a click.</summary>
    public void Note(double at, double seconds, double hertz, double gain, double decay = 0.8) => Add(at, seconds, t =>
    {
        var (angle, bright) = (Math.Tau * hertz * t, Trait(10, 0.1, 0.5));
        var envelope = Math.Min(1, Math.Min(t / 0.006, (seconds - t) / 0.04)) * Math.Exp(-t / decay);
        return gain * envelope * (Math.Sin(angle) + bright * Math.Sin(2 * angle) + bright * bright * Math.Sin(3 * angle));
    });

    private static double[] Character(Random random) => [.. Enumerable.Range(0, 11).Select(_ => random.NextDouble())];

    private double Trait(int number, double low, double high) => double.Lerp(low, high, _character[number]);

    private double Noise() => 2 * _noise.NextDouble() - 1;

    private void Add(double at, double seconds, Func<double, double> sound)
    {
        var (first, length) = ((int)Math.Round(at * rate), (int)(seconds * rate));
        for (var i = 0; i < length && first + i < track.Length; i++)
        {
            track[first + i] += (float)(sound((double)i / rate) * Math.Min(1, (length - i) / (0.02 * rate)));
        }
    }
}
