using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

// On 100 by 100 pixels, a speed of 1 is 50 pixels a second.
public class ParticleTests
{
    private const string One = "trigger: 1, spread: 0, vary: 0, fade: 0, life: 9s";

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.7041)]
    public void A_particle_flies_a_parabola_between_the_pixels(double t)
    {
        var (x, y, light) = Centre($"{One}, at: (0.1, 0.9), direction: -60deg, speed: 2, gravity: 3", t);
        Near.All([10 + 50 * t, 90 - 50 * Math.Sqrt(3) * t + 75 * t * t, 1], [x, y, light], 2e-3);
    }

    [Fact]
    public void Drag_slows_it_exponentially_towards_its_terminal_speed()
    {
        var (x, y, _) = Centre($"{One}, at: (0.1, 0.1), direction: 0, speed: 2, drag: 2, gravity: 1", 1);
        var coasted = (1 - Math.Exp(-2)) / 2;
        Near.All([10 + 100 * coasted, 10 + 25 * (1 - coasted)], [x, y], 2e-3);
    }

    [Fact]
    public void It_comes_back_from_a_wall_with_the_share_of_its_speed() =>
        Assert.Equal(99.5 - 25 * (2 - 0.99), Centre($"{One}, direction: 0, bounce: 50%", 2).X, 0.01);

    // The head is at 60.5, and the tail is 50 * 0.08 pixels long.
    [Fact]
    public void A_tail_fades_behind_it() => Near.All(
        [0, 1 / 16.0, 4 / 16.0, 9 / 16.0, 1, 0],
        Draw.Frame($"layer particles({One}, direction: 0, tail: 80ms)", 100, 1, 0.21).Red[56..62].ToArray(),
        1e-3);

    [Fact]
    public void It_is_gone_after_its_life() => Assert.Equal(0, Centre("trigger: 1, speed: 0, life: 1s", 1.001).Light);

    [Fact]
    public void A_stream_holds_rate_times_life_particles_from_the_first_frame() =>
        Assert.Equal(200, Centre("rate: 50Hz, burst: 2, life: 2s, area: 0.8, speed: 0, vary: 0, fade: 0", 0, gain: 0.1).Light, 3.0);

    [Fact]
    public void No_more_than_the_capacity_are_alive() =>
        Assert.Equal(4096, Centre("rate: 10kHz, life: 1s, area: 0.9, speed: 0, vary: 0, fade: 0", 0.25, gain: 0.05).Light, 310.0);

    [Fact]
    public void Each_rise_of_the_trigger_gives_one_burst() =>
        Assert.Equal(3 * 5, Centre("trigger: pulse(t), burst: 5, speed: 0.2, life: 9s, fade: 0", 2.9, gain: 0.1).Light, 1e-3);

    [Fact]
    public void A_trigger_by_pixel_bursts_at_that_pixel()
    {
        var (x, y, light) = Centre("trigger: cells(20, 70) * (t > 0.2), speed: 0, fade: 0", 0.5);
        Near.All([20.5, 70.5, 1], [x, y, light], 1e-4);
    }

    [Fact]
    public void Colour_runs_back_through_the_palette_over_a_life() => Near.All(
        [0.0625, 0, 0.5625], Draw.Frame("layer particles(trigger: 1, life: 1s, vary: 0, fade: 0, colors: palette(red, blue))", time: 0.25).Rgb(), 1e-5);

    [Fact]
    public void A_strip_shows_what_passes_above_it() =>
        Assert.Equal(1, Draw.Frame($"layer particles({One}, direction: -45deg)", PixelMap.Grid(60, 1), 0.5).Red.ToArray().Sum(), 1e-3);

    private static (double X, double Y, double Light) Centre(string arguments, double time, double gain = 1)
    {
        var red = Draw.Frame(FormattableString.Invariant($"layer {gain} * particles({arguments})"), 100, 100, time).Red.ToArray();
        var light = red.Sum(value => (double)value);
        return (red.Select((value, i) => value * (i % 100 + 0.5)).Sum() / light, red.Select((value, i) => value * (i / 100 + 0.5)).Sum() / light, light / gain);
    }
}
