using Lp586x.Testing;

namespace Lp586x.Benchmarks;

/// <summary>Writes the WAV file that examples/groove.ogg is encoded from: eight bars at 120 BPM over A minor, F, C and G.</summary>
internal static class DemoTune
{
    private const int Rate = 44_100, Bars = 8, StepsPerBar = 16;
    private const double StepSeconds = 0.125;

    // Semitones from the A at 55 Hz: each chord's root, third and fifth.
    private static readonly int[][] Chords = [[0, 3, 7], [-4, 0, 3], [3, 7, 10], [-2, 2, 5]];

    public static void Write(string[] args)
    {
        var length = (int)(Bars * StepsPerBar * StepSeconds * Rate);
        var samples = new float[length + Rate];
        var kit = new DrumKit(samples, Rate, seed: 3);
        for (var step = 0; step < Bars * StepsPerBar; step++)
        {
            var (bar, i, at) = (step / StepsPerBar, step % StepsPerBar, step * StepSeconds);
            var (chord, isFill) = (Chords[bar % Chords.Length], bar % 4 == 3 && i >= 12);
            Play("x...x...x...x...", i, () => kit.Kick(at, 1));
            Play(isFill ? "............x.xx" : "....x.......x...", i, () => kit.Snare(at, 0.7));
            Play(bar < 4 ? "..x...x...x...x." : "x.xxx.xxx.xxx.xx", i, () => kit.Hat(at, i % 4 == 2 ? 1.2 : 0.6, isOpen: i == 14));
            Play("..x...x...x..x.x", i, () => kit.Note(at, 1.6 * StepSeconds, Hertz(chord[0] + (i == 13 ? 12 : 0)), 0.33));
            Play("x..x..x.x..x..x.", i, () => kit.Note(at, 0.5, Hertz(chord[i / 3 % 3] + (bar < 4 ? 36 : 48)), 0.16, decay: 0.14));
            Play("x...............", i, () => Array.ForEach(chord, note => kit.Note(at, 1.9, Hertz(note + 24), 0.06)));
        }

        // What rings on past the end sounds at the start, so the loop has no seam.
        var loop = samples[..length].Select((sample, i) => sample + (i < Rate ? samples[length + i] : 0));
        File.WriteAllBytes(args[0], Sounds.Wav(Sounds.WithPeak([.. loop], -3)));
    }

    private static double Hertz(int semitones) => 55 * Math.Pow(2, semitones / 12.0);

    private static void Play(string pattern, int step, Action sound)
    {
        if (pattern[step] == 'x')
        {
            sound();
        }
    }
}
