using System.Runtime;
using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class CompilerTests
{
    private const double Year = 365 * 86_400;

    public static TheoryData<string> PeriodicNames => [.. Periodic.Keys];

    // Each repeats within 20 s or a divisor of it, and a year is a whole number of those.
    private static Dictionary<string, Light> Periodic => new()
    {
        ["wave"] = Wave(2 * X + 0.3 * T),
        ["hue"] = Hsv(X - T / 4),
        ["sine"] = 0.5 + 0.5 * Sin(Math.Tau * (3 * (Y + T / 5) - X)),
        ["remainder"] = Mod(Col + 0.25 + 3 * T, 6) / 6,
        ["stepped"] = Mod(Floor(Col / 3 + T), 2),
        ["rate by place"] = Wave(T * (1 + Col) / 4),
        ["stepped rate by place"] = Mod(Floor(T * (1 + Col) / 2 + 0.1), 2),
        ["moved"] = Move(Triangle(3 * X), T / 10, 0),
        ["turned"] = Rotate(Circle(0.4, 0.8, 0.5), T * Math.Tau / 5),
        ["wrapping palette"] = Palette.Named("party")[Y + Phase(new NumberParameter("speed", 0.35))],
        ["keyframes"] = Keyframes([(0, 0), (2, 1), (5, 0.5)], [Easing.Linear, Easing.Ease], Loop.Bounce, T + X),
    };

    [Theory]
    [MemberData(nameof(PeriodicNames))]
    public void A_periodic_light_is_the_same_after_a_year(string name) =>
        Near.All(Picture.Of(Periodic[name], 8, 4, 1.37).All(), Picture.Of(Periodic[name], 8, 4, Year + 1.37).All(), 1e-4, name);

    [Fact]
    public void Noise_that_scrolls_or_runs_at_a_rate_for_each_pixel_is_exact_after_a_year()
    {
        const double Time = Year + 0.4;
        var frame = Picture.Of(new Light(Noise(3 * X + T, Y), Noise(X, Y, T * (1 + Col / 8)), Noise(X, 2 * Y, T)), 8, 1, Time);
        for (var i = 0; i < 8; i++)
        {
            var x = (i + 0.5) / 8;
            Near.All([Formulas.Noise(3 * x + Time, 0.5, 0), Formulas.Noise(x, 0.5, Time * (1 + i / 8.0)), Formulas.Noise(x, 1, Time)], frame.At(i), 1e-4);
        }
    }

    [Fact]
    public void Equal_terms_are_computed_once()
    {
        static Signal Term() => Sin(X * 7 + T) * Sin(Y * 3 - T);
        Assert.Equal(MovingInstructions(new Light(Term(), 0, 0)) + 1, MovingInstructions(new Light(Term() + Term(), 0, 0)));
    }

    [Fact]
    public void Terms_of_the_frame_or_the_map_cost_nothing_for_each_pixel()
    {
        var plain = MovingInstructions(X * T);
        Assert.Equal(plain, MovingInstructions(X * Pow(Noise(T) + Sin(T), Exp(T))));
        Assert.Equal(plain, MovingInstructions(Pow(Noise(X, Y) + Radius, Angle) * T));
        Assert.Equal(plain, MovingInstructions(X * (Sqrt(4) - 1) * T + Y * 0));
    }

    [Fact]
    public void A_kept_term_follows_its_parameter()
    {
        var scale = new NumberParameter("scale", 1, 0, 10);
        using var renderer = Picture.Renderer(Wave(X * scale) * Fract(T), 4);
        renderer.Render(0.5);
        renderer.Set("SCALE", 3);
        Near.All([.. new[] { 1, 3, 5, 7 }.Select(n => 0.25 + 0.25 * Math.Sin(Math.Tau * 3 * n / 8))], renderer.Render(0.5).Red.ToArray(), 1e-6);
    }

    [Fact]
    public void A_term_that_folds_away_while_it_is_lowered_still_compiles() => Near.All([0.5, 0.5], Picture.Red(Exp(Log(Pow(1, X))) / 2, 2), 1e-6);

    [Fact]
    public void A_graph_may_be_as_deep_as_it_is_large()
    {
        var deep = Enumerable.Range(0, 15_000).Aggregate(X + T, (sum, _) => Abs(sum - Y) + Y);
        Near.All([0.75], Picture.Red(deep, time: 0.25), 1e-6);
    }

    [Fact]
    public void A_graph_past_the_limit_is_refused()
    {
        var huge = Enumerable.Range(0, Scene.MaxNodes).Aggregate(X, (sum, _) => Abs(sum));
        Assert.Contains("more than 100000 operations", Assert.Throws<ArgumentException>(() => new Scene(huge)).Message);
    }

    [Fact]
    public void More_threads_give_the_same_frame()
    {
        var (scene, map) = (new Scene(Palette.Named("neon")[Noise(9 * X + T, 9 * Y, T)]), PixelMap.Grid(301, 299));
        using var alone = new Renderer(scene, map, new() { MaxThreads = 1 });
        using var together = new Renderer(scene, map, new() { MaxThreads = 4 });
        for (var n = 0; n < 5; n++)
        {
            Assert.True(alone.Render(n * 0.3).All().SequenceEqual(together.Render(n * 0.3).All()));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_frame_allocates_nothing(bool isFused)
    {
        var second = TimeSpan.FromSeconds(1);
        var busy = Palette.Named("fire")[Noise(X, Y, Phase(new NumberParameter("speed", 2)))]
            .Layer(Trail(Dot(Wave(T), Y), 1), Blend.Add, Smooth(Pulse(T), 0.2));
        var show = new Scene([new(busy, second, Transition.Slide(second / 2)), new(Hsv(T), second, Transition.Fade(second / 2)), new(X, second)], shuffle: true);
        using var renderer = new Renderer(show, PixelMap.Grid(6, 11), new() { Fusing = isFused ? Fusing.AtOnce : Fusing.Never }) { Brightness = 0.5 };
        Assert.Equal(0, Allocations.During(200, n => renderer.Render(n / 50.0)));
    }

    [Fact]
    public void Fusing_leaves_no_kernel_for_the_frame_thread_to_compile()
    {
        var scene = new Scene(Enumerable.Range(1, 30).Aggregate(X, (sum, i) => Noise(sum + T, i * Y)));
        long CompiledInFirstFrame()
        {
            using var renderer = new Renderer(scene, PixelMap.Grid(6, 11), new() { Fusing = Fusing.AtOnce });
            var before = JitInfo.GetCompiledMethodCount(currentThread: true);
            renderer.Render(1);
            return JitInfo.GetCompiledMethodCount(currentThread: true) - before;
        }

        // The first rounds also compile the engine's own methods.
        Assert.Equal(0, Enumerable.Range(0, 4).Min(_ => CompiledInFirstFrame()));
    }

    private static int MovingInstructions(Light light)
    {
        using var renderer = Picture.Renderer(light, 4, 4);
        return renderer.Passes.Last().Code.Instructions.Length;
    }
}
