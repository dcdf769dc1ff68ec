using System.Diagnostics;

namespace Lp586x.Effects.Tests;

/// <summary>Short ways from samples to readings, and from files to samples.</summary>
internal static class Hear
{
    public const int Rate = 44_100;

    /// <summary>Index n is the reading n / 200 s in.</summary>
    public static AudioReading[] Readings(float[] samples, int rate = Rate, int blockLength = 1000, double gate = -60)
    {
        var (timeline, readings) = (new AudioTimeline(), new List<AudioReading> { default });
        var analyzer = new AudioAnalyzer(rate, gate, timeline);
        foreach (var block in samples.Chunk(blockLength))
        {
            analyzer.Add(block);
            while (readings.Count <= timeline.Latest)
            {
                readings.Add(timeline[readings.Count]);
            }
        }

        return [.. readings];
    }

    public static AudioReading At(this AudioReading[] readings, double seconds) => readings[(int)Math.Round(seconds * AudioReading.PerSecond)];

    public static List<double> Times(this AudioReading[] readings, AudioEvent kind) =>
        [.. readings.Select(reading => reading[kind].LastStep).Distinct().Skip(1).Select(step => (double)step / AudioReading.PerSecond)];

    public static float[] Spectrum(this AudioReading reading) => ((ReadOnlySpan<float>)reading.Bands).ToArray();

    public static SoundReader Reader(byte[] file) => SoundFile.Open(new MemoryStream(file));

    public static float[] Samples(string path)
    {
        using var reader = SoundFile.Open(path);
        return Samples(reader);
    }

    public static float[] Samples(SoundReader reader)
    {
        var (samples, block) = (new List<float>(), new float[333 * reader.Channels]);
        while (reader.Read(block) is > 0 and var count)
        {
            samples.AddRange(block.AsSpan(0, count));
        }

        return [.. samples];
    }

    /// <summary>The output of a program that must succeed.</summary>
    public static byte[] Run(string program, params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(Needs.Program(program), args) { RedirectStandardOutput = true, RedirectStandardError = true });
        using var output = new MemoryStream();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, error.Result);
        return output.ToArray();
    }

    /// <summary>A file's interleaved samples, as SoX decodes them.</summary>
    public static float[] BySox(string path) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<byte, float>(Run("sox", "-D", path, "-t", "f32", "-L", "-")).ToArray();
}
