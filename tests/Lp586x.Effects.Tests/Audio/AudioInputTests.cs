namespace Lp586x.Effects.Tests;

public sealed class AudioInputTests : IDisposable
{
    private static readonly float[] Music = Groove.Rock.Play(120, seed: 1, seconds: 2, rate: 8000).Samples;
    private static readonly float[] Beep = [.. new float[8000], .. Sounds.Tone(1000, -6, 0.5, 8000), .. new float[4000]];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_frame_is_the_same_at_any_frame_rate_and_after_any_jump()
    {
        using var played = Open(Music, new AudioOptions { Loop = true });
        using var jumped = Open(Music, new AudioOptions { Loop = true });
        Enumerable.Range(0, 211).ToList().ForEach(frame => played.Advance(frame / 30.0));

        jumped.Advance(50);
        jumped.Advance(7);

        Assert.Equal(played.Cursor.Now.Spectrum(), jumped.Cursor.Now.Spectrum());
        Assert.Equal(played.Cursor.Before(3).Spectrum(), jumped.Cursor.Before(3).Spectrum());
        Assert.Equal(played.Cursor.BeatPosition, jumped.Cursor.BeatPosition);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void The_delay_holds_the_lights_back(double delay)
    {
        using var audio = Open(Beep, new AudioOptions { Delay = TimeSpan.FromSeconds(delay) });

        audio.Advance(0.999 + delay);
        Assert.Equal(0, audio.Cursor.Now.Level);
        audio.Advance(1.03 + delay);
        Assert.Equal(1, audio.Cursor.Now.Level, 0.05);
        Assert.InRange(audio.Cursor.Age(AudioEvent.Onset, back: 0), 0.015, 0.03);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_year_on_a_file_is_silent_unless_it_loops(bool loops)
    {
        using var audio = Open(Beep, new AudioOptions { Loop = loops });

        audio.Advance(365 * 86_400 + 1.25);

        Assert.Equal(loops ? 1 : 0, audio.Cursor.Now.Level, 0.05);
    }

    [Theory]
    [InlineData("wav")]
    [InlineData("flac")]
    [InlineData("ogg")]
    public void A_loop_allocates_nothing_after_its_first_round(string format)
    {
        var path = _folder.PathOf($"loop.{format}");
        Hear.Run("sox", _folder.Write("music.wav", Sounds.Wav(Music, 8000)), path);
        using var audio = AudioInput.ReadFile(path, new AudioOptions { Loop = true });
        var light = Fx.Audio.Band(Fx.X, ago: Fx.Y) + Fx.Audio.Beat + Fx.Audio.OnsetAge(Fx.Col) * Fx.Audio.Phase;
        using var renderer = new Renderer(new Scene(light), PixelMap.Grid(8, 4), Picture.Interpreted with { Inputs = [audio] });

        Assert.Equal(0, Allocations.During(150, frame => renderer.Render(frame / 30.0)));
        Assert.True(audio.Cursor.Now.HasSound);
    }

    [Fact]
    public void The_lights_follow_the_speakers_clock_and_not_the_scenes()
    {
        var speaker = new StuckSpeaker(heard: 0.1);
        using var feed = new PlayedFeed(Hear.Reader(Sounds.Wav(Music, 8000)), "music", new AudioOptions(), (_, _) => speaker).Start();
        var clock = System.Diagnostics.Stopwatch.StartNew();

        WaitUntil(() => feed.Locate(clock.Elapsed.TotalSeconds) is > 0.09 and < 0.2 && clock.Elapsed.TotalSeconds > 0.6);
    }

    [Fact]
    public void With_no_speakers_the_lights_follow_the_scene_and_one_line_says_so()
    {
        var log = new System.Collections.Concurrent.ConcurrentQueue<string>();
        var options = new AudioOptions { Log = log.Enqueue };
        var feed = new PlayedFeed(Hear.Reader(Sounds.Wav(Beep, 8000)), "beep", options, (_, _) => throw new IOException("no card"));
        using var audio = new AudioInput(feed.Start(), options);

        WaitUntil(() => LevelAt(audio, 1.25) > 0.9);
        WaitUntil(() => LevelAt(audio, 100) == 0 && feed.Timeline.Latest > 12 * AudioReading.PerSecond);
        WaitUntil(() => LevelAt(audio, 1.25) > 0.9);
        Assert.Contains("no card", Assert.Single(log));
    }

    [Fact]
    public void A_stream_is_heard_in_real_time_and_then_falls_silent()
    {
        using var audio = AudioInput.ListenToStream(new MemoryStream(Sounds.Pcm(Sounds.Tone(100, -6, 1.5, 8000))), "s16le:8000:1");

        WaitUntil(() => LevelAt(audio, 0) > 0.9 && audio.Cursor.Now is { Bass: > 0.9f, Treble: < 0.1f });
        WaitUntil(() => LevelAt(audio, 0) == 0 && !audio.Cursor.Now.HasSound);
    }

    [Fact]
    public void A_device_is_chosen_by_its_id_or_by_an_unmistakable_part_of_its_name()
    {
        AudioDevice[] devices = [new("usb", "Desk Speakers", false), new("usb2", "Headphones", false)];

        Assert.Equal("usb", Hardware.Choose(devices, "USB").Id);
        Assert.Equal("usb2", Hardware.Choose(devices, "phones").Id);
        Assert.Null(Hardware.Choose(devices, "hdmi"));
        Assert.Contains("usb, usb2", Assert.Throws<IOException>(() => Hardware.Choose(devices, "ea")).Message);
    }

    private static float LevelAt(AudioInput audio, double time)
    {
        audio.Advance(time);
        return audio.Cursor.Now.Level;
    }

    private static void WaitUntil(Func<bool> isSo) => Assert.True(SpinWait.SpinUntil(isSo, TimeSpan.FromSeconds(30)), "It never came about.");

    private AudioInput Open(float[] samples, AudioOptions options) =>
        AudioInput.ReadFile(_folder.Write($"{Guid.NewGuid()}.wav", Sounds.Wav(samples, 8000)), options);

    /// <summary>Takes all that it is given, but its playing stops at one moment.</summary>
    private sealed class StuckSpeaker(double heard) : Speaker
    {
        private double _written;

        public override double Latency => Math.Max(0, _written - heard);

        public override int Write(ReadOnlySpan<float> samples)
        {
            _written += samples.Length / 8000.0;
            return samples.Length;
        }

        public override void Dispose() => _written = 0;
    }
}
