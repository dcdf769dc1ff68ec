namespace Lp586x.Effects.Tests;

public sealed class LevelTests
{
    private static readonly float[] Music = Groove.Rock.Play(120, seed: 1, seconds: 8).Samples;

    [Fact]
    public void A_minute_of_hiss_stays_dark_even_after_quiet_music()
    {
        var readings = Hear.Readings([.. Sounds.WithPeak(Music, -36), .. Sounds.Noise(-70, 60)]);

        var afterwards = readings[(10 * AudioReading.PerSecond)..];
        Assert.True(readings.At(7).HasSound);
        Assert.DoesNotContain(afterwards, now => now.HasSound || now.Level + now.Bass + now.Mid + now.Treble + now.Bpm + now.Spectrum().Max() > 0);
        Assert.Equal((readings.At(8.1).Onsets, readings.At(10).Beats), (afterwards[^1].Onsets, afterwards[^1].Beats));
    }

    [Fact]
    public void The_same_music_looks_alike_at_minus_6_and_at_minus_36()
    {
        var (loud, quiet) = (Hear.Readings(Music), Hear.Readings(Sounds.WithPeak(Music, -36)));

        AssertAlike(loud[(2 * AudioReading.PerSecond)..], quiet[(2 * AudioReading.PerSecond)..]);
        Assert.InRange(Sounds.FMeasure(loud.Times(AudioEvent.Onset), quiet.Times(AudioEvent.Onset)), 0.95, 1);
    }

    [Fact]
    public void The_gain_catches_up_within_five_seconds_when_the_volume_is_turned_down()
    {
        var (steady, lowered) = (Hear.Readings([.. Music, .. Music]), Hear.Readings([.. Music, .. Sounds.WithPeak(Music, -36)]));

        AssertAlike(steady[(13 * AudioReading.PerSecond)..], lowered[(13 * AudioReading.PerSecond)..]);
    }

    [Fact]
    public void The_gain_freezes_in_silence()
    {
        var readings = Hear.Readings([.. Sounds.Tone(1000, -6, 1), .. new float[20 * Hear.Rate], .. Sounds.Tone(1000, -26, 1)]);

        Assert.Equal(1, readings.At(0.9).Level, 0.03);
        Assert.Equal(0.1, readings.At(21.5).Level, 0.01);
    }

    [Theory]
    [InlineData(-60, -55, true)]
    [InlineData(-60, -63, false)]
    [InlineData(-40, -55, false)]
    public void The_gate_goes_by_the_true_level(double gate, double noiseDb, bool opens) =>
        Assert.Equal(opens, Hear.Readings(Sounds.Noise(noiseDb, 1), gate: gate)[^1].HasSound);

    [Fact]
    public void A_steady_offset_is_silence() => Assert.DoesNotContain(Hear.Readings([.. Enumerable.Repeat(0.3f, Hear.Rate)]), now => now.HasSound);

    [Theory]
    [InlineData(60, 1, 0, 0)]
    [InlineData(1000, 0, 1, 0)]
    [InlineData(8000, 0, 0, 1)]
    public void A_tone_lights_its_own_range(double hertz, double bass, double mid, double treble)
    {
        var now = Hear.Readings(Sounds.Tone(hertz, -12, 2))[^1];

        Near.All([bass, mid, treble], [now.Bass, now.Mid, now.Treble], 0.15);
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(44_100)]
    [InlineData(192_000)]
    public void Each_note_peaks_within_a_semitone_of_its_place_at_any_rate(int rate)
    {
        foreach (var hertz in (double[])[41.2, 46.25, 55, 61.74, 82.41, 110, 246.9, 440, 1175, 3520])
        {
            var spectrum = Hear.Readings(Sounds.Tone(hertz, -12, 0.8, rate), rate)[^1].Spectrum();

            var peakHz = 40 * Math.Pow(400, Array.IndexOf(spectrum, spectrum.Max()) / (spectrum.Length - 1.0));
            Assert.InRange(12 * Math.Log2(peakHz / hertz), -1, 1);
        }
    }

    [Fact]
    public void Two_bass_notes_a_fifth_apart_show_as_two_peaks()
    {
        var bands = Hear.Readings([.. Sounds.Tone(55, -12, 2).Zip(Sounds.Tone(82.41, -12, 2), (a, b) => a + b)])[^1].Bands;
        float At(double hertz) => new BandWindow((float)Math.Log(hertz / 40, 400), width: 0).Loudest(bands);

        Assert.InRange(Math.Min(At(55), At(82.41)), 0.85, 1);
        Assert.InRange(At(68), 0, 0.7);
    }

    [Fact]
    public void The_readings_do_not_depend_on_how_the_samples_are_divided()
    {
        var (whole, pieces) = (Hear.Readings(Music, blockLength: 50_000), Hear.Readings(Music, blockLength: 7));

        Assert.Equal(8 * AudioReading.PerSecond + 1, whole.Length);
        Assert.Equal(whole.Select(now => (now.Level, now.Bands[20], now.BeatPosition)), pieces.Select(now => (now.Level, now.Bands[20], now.BeatPosition)));
    }

    private static void AssertAlike(AudioReading[] expected, AudioReading[] actual)
    {
        static float[] Signals(AudioReading now) => [now.Level, now.Bass, now.Mid, now.Treble, now.Bands[10], now.Bands[40], now.Bands[90]];
        var differences = expected.Zip(actual, (a, b) => Signals(a).Zip(Signals(b), (x, y) => Math.Abs(x - y)).Max());
        Assert.InRange(differences.Average(), 0, 0.05);
        Assert.InRange(actual.Max(now => now.Level), 0.8, 1);
    }
}
