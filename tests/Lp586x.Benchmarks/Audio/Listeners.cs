using System.Diagnostics;
using System.Globalization;
using Lp586x.Effects;

namespace Lp586x.Benchmarks;

/// <summary>What a listener made of a sound file. Times are in seconds.</summary>
/// <param name="Onsets">When it says that each onset was.</param>
/// <param name="Beats">When it says that each beat was.</param>
/// <param name="BpmAt">Its tempo at a time, or 0 for none.</param>
internal sealed record Hearing(List<double> Onsets, List<double> Beats, Func<double, double> BpmAt);

/// <summary>This project's analyser, and the programs of Debian's aubio-tools at their default settings.</summary>
internal static class Listeners
{
    public static Hearing Own(string path)
    {
        using var track = new Track(SoundFile.Open(path), path, canRewind: false, new AudioOptions(), new AudioTimeline());
        var steps = AudioReport.Steps(track).Select(step => (step.Step, step.Reading.Onsets, step.Reading.Beats, step.Reading.Bpm)).ToList();
        return new Hearing(
            [.. steps.Where(step => step.Onsets.LastStep == step.Step).Select(step => (double)step.Step / AudioReading.PerSecond)],
            [.. steps.Where(step => step.Beats.LastStep == step.Step).Select(step => (double)step.Step / AudioReading.PerSecond)],
            time => steps[Math.Min(steps.Count, (int)(time * AudioReading.PerSecond)) - 1].Bpm);
    }

    /// <summary>aubiotrack gives only beats, so its tempo at a time is the median of the last eight gaps between them.</summary>
    public static Hearing Aubio(string path)
    {
        var beats = Times("aubiotrack", path);
        return new Hearing(Times("aubioonset", path), beats, time =>
            beats.Zip(beats.Skip(1)).Where(gap => gap.Second <= time).TakeLast(8)
                .Select(gap => 60 / (gap.Second - gap.First)).Order().ToList() is [_, ..] tempos
                ? tempos[tempos.Count / 2]
                : 0);
    }

    private static List<double> Times(string program, string path)
    {
        using var process = Process.Start(new ProcessStartInfo(program, ["-i", path]) { RedirectStandardOutput = true });
        var lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? [.. lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))]
            : throw new IOException($"{program} failed.");
    }
}
