using Lp586x.Driver;
using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class PlaybackTests
{
    private static readonly Scene Timer = new(T / 1000);

    [Fact]
    public void Frames_keep_absolute_deadlines_however_long_each_takes()
    {
        var output = new Recorder { Cost = n => n % 7 };
        using var playback = new Playback(Timer, output, new() { Duration = TimeSpan.FromSeconds(100) });
        playback.Run();
        Near.All([.. Enumerable.Range(0, 12_000).Select(n => n / 120.0)], [.. output.Shown.Select(frame => frame.At)], 1e-6);
        Assert.Equal(0, playback.FramesDropped);
    }

    [Fact]
    public void Late_frames_are_dropped_and_the_rest_stay_on_time()
    {
        var output = new Recorder { Cost = n => n == 2 ? 35 : 1 };
        using var playback = new Playback(Timer, output, new() { FrameRate = 100, Frames = 6, Start = TimeSpan.FromSeconds(5) });
        playback.Run();
        Near.All([0, 0.01, 0.02, 0.055, 0.06, 0.07], [.. output.Shown.Select(frame => frame.At)], 1e-6);
        Near.All([5, 5.01, 5.02, 5.05, 5.06, 5.07], [.. output.Shown.Select(frame => frame.Red * 1000)], 1e-5);
        Assert.Equal(2, playback.FramesDropped);
    }

    [Theory]
    [InlineData(500, 120)]
    [InlineData(37, 37)]
    public void The_default_rate_is_120_or_what_the_output_allows(double allowed, double expected) =>
        Assert.Equal(expected, new Playback(Timer, new Recorder(allowed)).FrameRate);

    [Fact]
    public void It_can_be_steered_while_it_runs()
    {
        var output = new Recorder();
        using var playback = new Playback(Timer, output, new() { FrameRate = 1, Frames = 8 });
        Action[] script =
        [
            () => { },
            () => playback.IsPaused = true,
            () => playback.IsPaused = false,
            () => playback.Time = TimeSpan.FromSeconds(50),
            () => playback.Load(new Scene(T / 1000 * new NumberParameter("gain", 2, 0, 5))),
            () => playback.Set("gain", 3),
            () => playback.Brightness = 0,
            () => { },
        ];
        output.AfterFrame = n => script[n]();
        playback.Run();
        Near.All([0, 1, 1, 2, 50, 102, 156, 0], [.. output.Shown.Select(frame => frame.Red * 1000)], 1e-4);
        Assert.Contains("0 to 5, not 6", Assert.Throws<ArgumentOutOfRangeException>(() => playback.Set("gain", 6)).Message);
        Assert.Contains("It has: gain", Assert.Throws<ArgumentException>(() => playback.Set("gian", 1)).Message);
    }

    [Fact]
    public void A_show_with_a_number_of_rounds_ends()
    {
        using var playback = new Playback(new Scene([new(1, TimeSpan.FromSeconds(2))], rounds: 3), new Recorder(10));
        playback.Run();
        Assert.Equal(60, playback.FramesShown);
    }

    [Fact]
    public void The_loop_allocates_nothing()
    {
        var (output, marks) = (new Recorder(), new long[2000]);
        output.AfterFrame = n => marks[n] = GC.GetAllocatedBytesForCurrentThread();
        using var playback = new Playback(new Scene(Hsv(X + T)), output, new() { Frames = marks.Length });
        playback.Run();
        Assert.Equal(marks[1000], marks[^1]);
    }

    private sealed class Recorder(double maxRate = double.PositiveInfinity) : FrameOutput
    {
        public List<(double At, double Red)> Shown { get; } = new(12_000);

        /// <summary>Milliseconds that each frame takes.</summary>
        public Func<int, double> Cost { get; init; } = _ => 0;

        public Action<int> AfterFrame { get; set; }

        public override PixelMap Map { get; } = PixelMap.Grid(1, 1);

        public override double MaxFrameRate => maxRate;

        public override Clock Clock { get; } = new VirtualClock();

        public override void Show(Frame frame)
        {
            Shown.Add((Clock.Now.TotalSeconds, frame.Red[0]));
            Clock.Wait(TimeSpan.FromMilliseconds(Cost(Shown.Count - 1)));
            AfterFrame?.Invoke(Shown.Count - 1);
        }
    }
}
