using System.Globalization;
using System.Text;

namespace Lp586x.Effects;

/// <summary>A whole sound's analysis, step by step.</summary>
internal static class AudioReport
{
    /// <summary>One reading for each whole step of the sound, with its number from 1.</summary>
    public static IEnumerable<(long Step, AudioReading Reading)> Steps(Track track)
    {
        for (var step = 1L; ;)
        {
            track.Next();
            if (track.Length is not null)
            {
                yield break;
            }

            for (; step <= track.Timeline.Latest; step++)
            {
                yield return (step, track.Timeline[step]);
            }
        }
    }

    public static void WriteCsv(Stream stream, IEnumerable<(long Step, AudioReading Reading)> steps)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        writer.Write("time,level,bass,mid,treble,onset,beat,bpm,silent\n");
        var line = new char[128];
        foreach (var (step, now) in steps)
        {
            var (onset, beat, silent) = (now.Onsets.LastStep == step ? 1 : 0, now.Beats.LastStep == step ? 1 : 0, now.HasSound ? 0 : 1);
            line.AsSpan().TryWrite(
                CultureInfo.InvariantCulture,
                $"{(double)step / AudioReading.PerSecond:F3},{now.Level:F4},{now.Bass:F4},{now.Mid:F4},{now.Treble:F4},{onset},{beat},{now.Bpm:F2},{silent}\n",
                out var length);
            writer.Write(line, 0, length);
        }
    }
}
