using Lp586x.Effects;
using Lp586x.Testing;

namespace Lp586x.Benchmarks;

/// <summary>Onsets and tempo on the held-out grooves beside aubio's, the cost of the analysis, and both listeners on any files named.</summary>
internal static class AudioAccuracy
{
    private const double Seconds = 16, SettledSeconds = 8, TempoTolerance = 0.02;

    // The noise begins with the file. That is an onset of a kind, and is held against neither listener.
    private const double StartSeconds = 0.2;

    private static readonly double[] Tempos = [70, 81, 93, 105, 117, 128, 141, 154, 167, 180];

    public static void Run(string[] files)
    {
        var folder = Directory.CreateTempSubdirectory("lp586x-").FullName;
        try
        {
            Grooves(Path.Combine(folder, "groove.wav"));
            Array.ForEach(files, file => Music(file, Path.Combine(folder, "music.wav")));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>The share of a core that decoding and analysis take, and the garbage that they make, for each file named.</summary>
    public static void Cost(string[] files)
    {
        const double WarmUpSeconds = 120, TimedSeconds = 300;
        foreach (var file in files)
        {
            using var track = new Track(SoundFile.Open(file), file, canRewind: true, new AudioOptions(), new AudioTimeline());
            var (seconds, cpu, bytes) = (0.0, TimeSpan.Zero, 0L);
            for (var warm = 0.0; seconds < TimedSeconds; warm += track.Seconds)
            {
                track.Restart();
                var (cpuBefore, bytesBefore) = (Environment.CpuUsage.TotalTime, GC.GetAllocatedBytesForCurrentThread());
                while (track.Length is null)
                {
                    track.Next();
                }

                if (warm >= WarmUpSeconds)
                {
                    (seconds, cpu) = (seconds + track.Seconds, cpu + Environment.CpuUsage.TotalTime - cpuBefore);
                    bytes += GC.GetAllocatedBytesForCurrentThread() - bytesBefore;
                }
            }

            Console.WriteLine($"{Path.GetFileName(file)}: {cpu.TotalSeconds / seconds:P2} of a core, {bytes / seconds / 1000:0} kB of garbage a second");
        }
    }

    private static void Grooves(string path)
    {
        var scores = new List<(string Groove, Score Own, Score Aubio)>();
        foreach (var (number, (groove, bpm)) in Groove.HeldOut.SelectMany(groove => Tempos.Select(bpm => (groove, bpm))).Index())
        {
            var take = groove.Play(bpm, seed: 2000 + 10 * number, Seconds);
            File.WriteAllBytes(path, Sounds.Wav(take.Samples));
            scores.Add((groove.Name, Score.Of(Listeners.Own(path), take, bpm), Score.Of(Listeners.Aubio(path), take, bpm)));
        }

        Console.WriteLine("groove      listener  onset F  worst  below 0.95  tempo  half  double  wrong  beat F");
        foreach (var group in scores.GroupBy(score => score.Groove).Concat(scores.GroupBy(_ => "all")))
        {
            Print(group.Key, "lp586x", [.. group.Select(score => score.Own)]);
            Print(group.Key, "aubio", [.. group.Select(score => score.Aubio)]);
        }

        var lateness = scores.SelectMany(score => score.Own.Lateness).Order().ToList();
        Console.WriteLine(
            $"{lateness.Count} of {scores.Sum(score => score.Own.Hits)} drum hits reported: after {1000 * lateness[lateness.Count / 2]:0} ms in the median, "
            + $"{1000 * lateness[^1]:0} ms at most, and {lateness.Count(late => late > 0.03)} later than 30 ms");
    }

    private static void Print(string groove, string listener, Score[] scores)
    {
        int Count(double ratio) => scores.Count(score => Math.Abs(score.TempoRatio / ratio - 1) <= TempoTolerance);
        Console.WriteLine(
            $"{groove,-12}{listener,-8}{scores.Average(score => score.Onsets),9:F3}{scores.Min(score => score.Onsets),7:F3}"
            + $"{scores.Count(score => score.Onsets < 0.95),12}"
            + $"{Count(1),7}{Count(0.5),6}{Count(2),8}{scores.Length - Count(1) - Count(0.5) - Count(2),7}{scores.Average(score => score.Beats),8:F3}");
    }

    // Both listeners get the very same samples.
    private static void Music(string file, string path)
    {
        using var reader = SoundFile.Open(file);
        var (samples, block, mono) = (new List<float>(), new float[1024 * reader.Channels], new float[1024]);
        while (reader.Read(block) is > 0 and var count)
        {
            samples.AddRange(Track.Mix(block.AsSpan(0, count), reader.Channels, mono));
        }

        File.WriteAllBytes(path, Sounds.Wav([.. samples], reader.Rate));
        var (own, aubio, seconds) = (Listeners.Own(path), Listeners.Aubio(path), (double)samples.Count / reader.Rate);
        Console.WriteLine($"{Path.GetFileName(file)}: the onsets agree with F = {Sounds.FMeasure(aubio.Onsets, own.Onsets):F2}");
        foreach (var (name, hearing) in new[] { ("lp586x", own), ("aubio", aubio) })
        {
            var tempos = Enumerable.Range(1, (int)Math.Ceiling(seconds / SettledSeconds)).Select(n => $"{hearing.BpmAt(n * SettledSeconds):F1}");
            Console.WriteLine($"  {name,-8}{hearing.Onsets.Count,4} onsets; BPM every {SettledSeconds} s and at the end: {string.Join(" ", tempos)}");
        }
    }

    private sealed record Score(double Onsets, double TempoRatio, double Beats, int Hits, List<double> Lateness)
    {
        public static Score Of(Hearing hearing, Take take, double bpm) => new(
            Sounds.FMeasure(take.Onsets, hearing.Onsets.FindAll(time => time > StartSeconds)),
            hearing.BpmAt(SettledSeconds) / bpm,
            Sounds.FMeasure(take.Beats.FindAll(time => time > SettledSeconds), hearing.Beats.FindAll(time => time > SettledSeconds)),
            take.Hits.Count,
            Sounds.Match(take.Hits, hearing.Onsets));
    }
}
