namespace Lp586x.Effects.Tests;

public sealed class RhythmTests
{
    [Theory]
    [InlineData(70, 96_000)]
    [InlineData(97, 22_050)]
    [InlineData(128, 48_000)]
    [InlineData(180, 44_100)]
    public void A_groove_gives_its_onsets_promptly_and_its_tempo_and_beats_after_eight_seconds(double bpm, int rate)
    {
        var take = Groove.Rock.Play(bpm, seed: 500, seconds: 12, rate);

        var readings = Hear.Readings(take.Samples, rate);

        var onsets = readings.Times(AudioEvent.Onset);
        Assert.InRange(Sounds.FMeasure(take.Onsets, onsets), 0.95, 1);
        Assert.All(Sounds.Match(take.Hits, onsets), late => Assert.InRange(late, 0, 0.03));
        Assert.All(readings[(8 * AudioReading.PerSecond)..], now => Assert.InRange(now.Bpm / bpm, 0.98, 1.02));
        foreach (var beat in take.Beats.Where(time => time is > 8 and < 11))
        {
            Assert.Single(readings.Times(AudioEvent.Beat), time => Math.Abs(time - beat) < 0.03);
            Assert.Equal(0.5, readings.At(beat + 30 / bpm).BeatPosition % 1, 0.1);
        }
    }

    [Fact]
    public void The_tempo_follows_a_new_song_and_the_phase_never_runs_backwards()
    {
        var readings = Hear.Readings([.. Groove.Rock.Play(100, seed: 1, seconds: 9).Samples, .. Groove.Rock.Play(135, seed: 2, seconds: 9).Samples]);

        Assert.Equal(100, readings.At(9).Bpm, 2.0);
        Assert.Equal(135, readings.At(17).Bpm, 2.7);
        Assert.DoesNotContain(readings.Zip(readings.Skip(1)), pair => pair.Second.BeatPosition < pair.First.BeatPosition);
    }

    [Fact]
    public void No_beat_is_lost_as_the_tempo_is_found()
    {
        using var tune = SoundFile.Open(Repository.PathOf("examples/groove.ogg"));
        var mono = Hear.Samples(tune).Chunk(tune.Channels).Take(4 * tune.Rate).Select(frame => frame.Average()).ToArray();

        Near.All([0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5], Hear.Readings(mono, tune.Rate).Times(AudioEvent.Beat).Take(8).ToArray(), 0.03);
    }

    [Fact]
    public void Kicks_are_told_from_hi_hats()
    {
        var take = new Groove("kicks and hats", "X...", "....", "..X.", "....").Play(110, seed: 3, seconds: 6);

        // The noise, which begins with the first sample, is left out.
        var kicks = Hear.Readings(take.Samples).Times(AudioEvent.Kick).FindAll(time => time > 0.1);

        Assert.Equal(1, Sounds.FMeasure(take.Beats, kicks));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    [InlineData(440)]
    public void Steady_noise_or_a_steady_tone_has_no_tempo_and_hardly_an_onset(double hertz)
    {
        var readings = Hear.Readings(hertz == 0 ? Sounds.Noise(-20, 12) : Sounds.Tone(hertz, -10, 12));

        Assert.InRange(readings[^1].Onsets.Count, 1, 3);
        Assert.DoesNotContain(readings, now => now.Bpm > 0);
    }
}
