namespace Lp586x.Player;

/// <summary>Endless music at 120 bpm for thumbnails to hear: a kick on each beat, a snare on every other, hats and a tune.</summary>
internal sealed class DrumLoop() : SoundReader(Stream.Null, rate: 32_000, channels: 1)
{
    private const double BeatSeconds = 0.5;

    private static readonly double[] Melody = [440, 659, 523, 880, 587, 784, 1047, 330];

    private long _sample;

    public override int Read(Span<float> samples)
    {
        for (var i = 0; i < samples.Length; i++, _sample++)
        {
            var time = (double)_sample / Rate;
            var (sinceBeat, sinceSnare, sinceNote) = (time % BeatSeconds, (time + BeatSeconds) % (2 * BeatSeconds), time % (BeatSeconds / 2));
            var hiss = 2 * Dice.Roll(0, _sample, 0) - 1;
            var note = Melody[(long)(2 * time / BeatSeconds) % Melody.Length];
            var kick = Math.Exp(-9 * sinceBeat) * double.SinPi(2 * (50 * sinceBeat - 3 * Math.Exp(-30 * sinceBeat) + 3));
            var tone = Math.Exp(-6 * sinceNote) * (double.SinPi(2 * note * sinceNote) + double.SinPi(note / 2 * sinceNote));
            samples[i] = (float)(0.5 * kick + 0.08 * tone + hiss * (0.2 * Math.Exp(-14 * sinceSnare) + 0.06 * Math.Exp(-40 * sinceNote)));
        }

        return samples.Length;
    }

    public override void Rewind() => _sample = 0;
}
