namespace Lp586x.Testing;

/// <summary>Test signals in one channel. Levels are in dB below full scale.</summary>
internal static class Sounds
{
    public static float[] Tone(double hertz, double peakDb, double seconds, int rate = 44_100) =>
        [.. Enumerable.Range(0, (int)(seconds * rate)).Select(i => (float)(Math.Pow(10, peakDb / 20) * Math.Sin(Math.Tau * hertz * i / rate)))];

    /// <summary>White noise.</summary>
    public static float[] Noise(double rmsDb, double seconds, int rate = 44_100, int seed = 1)
    {
        var (random, peak) = (new Random(seed), Math.Pow(10, rmsDb / 20) * Math.Sqrt(3));
        return [.. Enumerable.Range(0, (int)(seconds * rate)).Select(_ => (float)(peak * (2 * random.NextDouble() - 1)))];
    }

    public static double RmsDb(float[] samples) => 10 * Math.Log10(samples.Average(sample => (double)sample * sample));

    public static float[] WithPeak(float[] samples, double peakDb)
    {
        var gain = (float)(Math.Pow(10, peakDb / 20) / samples.Max(Math.Abs));
        return Array.ConvertAll(samples, sample => sample * gain);
    }

    /// <summary>Little-endian 16-bit samples.</summary>
    public static byte[] Pcm(float[] samples) =>
        System.Runtime.InteropServices.MemoryMarshal.AsBytes<short>(Array.ConvertAll(samples, sample => (short)Math.Round(sample * 32767))).ToArray();

    /// <summary>A 16-bit WAV file.</summary>
    public static byte[] Wav(float[] samples, int rate = 44_100) =>
    [
        .. "RIFF"u8, .. BitConverter.GetBytes(36 + 2 * samples.Length), .. "WAVEfmt "u8, 16, 0, 0, 0, 1, 0, 1, 0,
        .. BitConverter.GetBytes(rate), .. BitConverter.GetBytes(2 * rate), 2, 0, 16, 0,
        .. "data"u8, .. BitConverter.GetBytes(2 * samples.Length), .. Pcm(samples),
    ];

    /// <summary>Pairs each true time with the first unused report within the tolerance, and gives how late each of those was.</summary>
    public static List<double> Match(IEnumerable<double> truth, IEnumerable<double> reports, double tolerance = 0.05)
    {
        var (left, lateness) = (new Queue<double>(reports), new List<double>());
        foreach (var time in truth)
        {
            while (left.TryPeek(out var report) && report <= time + tolerance)
            {
                if (left.Dequeue() >= time - tolerance)
                {
                    lateness.Add(report - time);
                    break;
                }
            }
        }

        return lateness;
    }

    /// <summary>The harmonic mean of precision and recall, within 50 ms.</summary>
    public static double FMeasure(IReadOnlyCollection<double> truth, IReadOnlyCollection<double> reports) =>
        2.0 * Match(truth, reports).Count / (truth.Count + reports.Count);
}
