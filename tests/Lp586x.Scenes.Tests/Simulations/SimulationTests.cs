using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>What holds for every simulation.</summary>
public class SimulationTests
{
    private const double Year = 365 * 86_400.0;

    public static TheoryData<string> Random { get; } =
    [
        "flames(speed: 1 + 0.5 * sin(t), fuel: 0.7 + 0.3 * wave(x))",
        "particles(at: (wave(0.3 * t), 0.5), rate: 40 + 20 * sin(t), gravity: 2, bounce: 50%, flutter: 0.1, tail: 0.2s, colors: ocean)",
        "particles(trigger: pulse(2 * t + random(index)) * (mod(index, 7) < 1), size: 2)",
        "automaton(speed: 7, glow: 50%)",
    ];

    public static TheoryData<string> All { get; } =
        [.. Random.Select(row => row.Data), "blur(wave(x + y + 0.3 * t), 1.5 + sin(t))", "text(\"Hello, world\", scroll: always)"];

    [Theory]
    [MemberData(nameof(All))]
    public void The_frame_rate_changes_nothing(string layer)
    {
        var expected = After(120);
        Assert.Contains(expected, value => value > 0.05);
        foreach (var rate in new[] { 0.7, 24, 59.94, 333 })
        {
            Assert.Equal(expected, After(rate));
        }

        float[] After(double rate)
        {
            using var renderer = Draw.Renderer($"layer {layer}", PixelMap.Grid(12, 11));
            for (var n = 0; n / rate < 2.503; n++)
            {
                renderer.Render(n / rate);
            }

            return renderer.Render(2.503).Copy();
        }
    }

    [Theory]
    [MemberData(nameof(Random))]
    public void The_seed_decides(string layer)
    {
        Assert.Equal(With(1), With(1));
        Assert.NotEqual(With(1), With(2));

        float[] With(int seed)
        {
            using var renderer = Draw.Renderer($"layer {layer}", PixelMap.Grid(12, 11), new() { Seed = seed });
            return renderer.Render(1).Copy();
        }
    }

    // If anything stepped, frames four times as close would still differ as much at that moment.
    [Theory]
    [MemberData(nameof(All))]
    public void Motion_is_continuous_between_steps_after_a_year(string layer)
    {
        var (coarse, fine) = (GreatestChange(120), GreatestChange(480));
        Assert.InRange(fine, 1e-4, 0.45 * coarse);

        double GreatestChange(int rate)
        {
            using var renderer = Draw.Renderer($"layer 0.2 * {layer}", PixelMap.Grid(12, 11));
            var frames = Enumerable.Range(0, rate).Select(n => renderer.Render(Year + (double)n / rate).Copy()).ToList();
            return frames.Zip(frames.Skip(1), (a, b) => a.Zip(b, (p, q) => Math.Abs(p - q)).Sum()).Max();
        }
    }

    [Theory]
    [InlineData("flames()")]
    [InlineData("particles(rate: 50Hz, gravity: 1, drag: 1)")]
    public void A_jump_in_time_gives_what_playing_up_to_it_would(string layer)
    {
        using var renderer = Draw.Renderer($"layer {layer}", PixelMap.Grid(12, 11));
        for (var second = -20; second < 0; second++)
        {
            renderer.Render(Year + second);
        }

        Near.All(renderer.Render(Year).Copy(), Draw.Frame($"layer {layer}", 12, 11, Year).Copy(), 1e-4);
    }

    // The first transform keeps rows and columns straight and the second does not, so both ways of sampling are compared with none.
    [Theory]
    [InlineData("flames()")]
    [InlineData("particles(rate: 100Hz)")]
    [InlineData("automaton()")]
    [InlineData("blur(circle(0.4, (0.3, 0.6)))")]
    [InlineData("text(\"Hello, world\")")]
    public void It_follows_transforms(string layer)
    {
        const int side = 19;
        var plain = Red(layer);
        Assert.Contains(plain, value => value > 0.3);
        Near.All([.. plain.Select((_, i) => plain[i / side * side + side - 1 - i % side])], Red($"{layer}, scale: (-1, 1)"), 1e-3);
        Near.All([.. plain.Select((_, i) => plain[(side - 1 - i % side) * side + i / side])], Red($"{layer}, rotate: 90deg"), 1e-3);

        static float[] Red(string layer) => Draw.Frame($"layer {layer}", side, side, 0.73).Red.ToArray();
    }

    [Theory]
    [InlineData("flames()")]
    [InlineData("automaton()")]
    [InlineData("blur(circle(0.4))")]
    [InlineData("text(\"Hi\")")]
    public void The_order_of_the_pixels_changes_nothing(string layer)
    {
        var grid = PixelMap.Grid(13, 11);
        Near.All([.. Red(grid).Reverse()], Red(PixelMap.Of(grid.Reverse())), 1e-4);

        float[] Red(PixelMap map) => Draw.Frame($"layer {layer}", map, 0.73).Red.ToArray();
    }

    [Theory]
    [MemberData(nameof(All))]
    public void It_lights_any_map_without_allocating(string layer)
    {
        PixelMap[] maps =
        [
            PixelMap.Grid(1, 1), PixelMap.Grid(60, 1), PixelMap.Grid(1, 60), PixelMap.Grid(6, 11),
            BuiltInLayouts.Find("ansi-tkl"), BuiltInLayouts.Find("ring:24"),
        ];
        foreach (var map in maps)
        {
            using var renderer = Draw.Renderer($"layer {layer}", map);
            var isLit = false;
            Assert.Equal(0, Allocations.During(40, n => isLit |= renderer.Render(n / 20.0).Red.ContainsAnyExcept(0)));
            Assert.True(isLit, $"dark on {map.Width}x{map.Height}");
        }
    }

    [Theory]
    [InlineData(512, 512)]
    [InlineData(262_144, 1)]
    [InlineData(1, 262_144)]
    public void The_largest_maps_are_lit_by_each(int width, int height)
    {
        var frame = Draw.Frame(
            "layer linear_rgb(blur(flames(), 3), luminance(particles(size: 8)), automaton()) + 0.001 * text(\"Hi\")", width, height);
        Assert.All(frame.Planes, plane => Assert.Contains(plane.Span.ToArray(), value => value > 0.02));
    }

    [Theory]
    [InlineData("flames(height: bad, speed: bad, fuel: bad, wind: bad)")]
    [InlineData("particles(at: bad, rate: bad, burst: bad, speed: bad, gravity: bad, drag: bad, bounce: bad, life: bad, size: bad, direction: bad)")]
    [InlineData("automaton(speed: 5 * bad, density: bad, glow: bad)")]
    [InlineData("blur(x * bad, bad)")]
    [InlineData("move(text(\"Hello\", speed: bad, scroll: always), bad - 1)")]
    public void It_recovers_from_numbers_that_are_not_finite(string layer)
    {
        using var renderer = Draw.Renderer($"let bad = t < 0.1 ? 0 / (t - t) : t < 0.2 ? 1 / (t - t) : 1\nlayer {layer}", PixelMap.Grid(9, 9));
        Assert.Contains(Enumerable.Range(0, 80), n => renderer.Render(n / 20.0).Red.ContainsAnyExcept(0) && n > 40);
    }

    [Theory]
    [InlineData("blur(x, x)", "same for all pixels")]
    [InlineData("blur(x, 1001)", "takes 0 to 1000")]
    [InlineData("particles(at: (x, 0))", "Only the trigger")]
    [InlineData("particles(burst: 4097)", "takes 0 to 4096")]
    [InlineData("automaton(\"B9/S23\")", "B3/S23")]
    [InlineData("automaton(\"B2/S/C1\")", "2 to 64 states")]
    [InlineData("time_text(\"'open\")", "HH:mm")]
    public void A_wrong_argument_is_named(string layer, string message) =>
        Assert.Contains(message, Assert.Single(Draw.Errors($"layer {layer}")).Message, StringComparison.OrdinalIgnoreCase);

    [Theory]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void Sampling_is_right_with_a_feature_switched_off(string feature) => Rerun.Without(feature, "-method", $"*.{nameof(It_follows_transforms)}");
}
