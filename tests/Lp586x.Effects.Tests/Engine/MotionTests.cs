using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class MotionTests
{
    [Fact]
    public void Places_are_pixel_centres_and_true_to_aspect()
    {
        Near.All([0.125, 0.375, 0.625, 0.875], Picture.Red(X, 4), 0);
        Near.All([0.125, 0.375, 0.625, 0.875, 0.125, 0.375, 0.625, 0.875], Picture.Red(U / 2 + 0.5, 4, 2), 1e-6);
        Near.All([0.25, 0.25, 0.25, 0.25, 0.75, 0.75, 0.75, 0.75], Picture.Red(V + 0.5, 4, 2), 1e-6);
        Near.All([0.875, 0.125, 0.625, 0.375], Picture.Red(Turn, 2, 2), 1e-6);
    }

    [Fact]
    public void Freely_placed_pixels_span_their_bounding_box()
    {
        var map = PixelMap.Of([new(10, 5, "A"), new(11, 5), new(12.25, 6)]).WithRegion("ends", [0, 2]);
        using var renderer = new Renderer(new Scene(new Light(X, Y, Region("ENDS") / 2 + Region("a") / 4)), map);
        Near.All([0.5 / 3.25, 1.5 / 3.25, 2.75 / 3.25, 0.25, 0.25, 0.75, 0.75, 0, 0.5], renderer.Render(0).All(), 1e-7);
    }

    [Fact]
    public void A_layer_leaves_no_trace_outside_its_region() =>
        Assert.Equal([0, 0.5f], Picture.Red(((Light)0.5).Layer(Sqrt(-1 - X), on: Col < 1), 2));

    [Fact]
    public void Transforms_take_a_mark_where_they_should()
    {
        Light mark = Dot(0.9, 0.5);
        Assert.Equal([14], Lit(mark));
        Assert.Equal([17], Lit(Move(mark, -0.4, 0.2)));
        Assert.Equal([22], Lit(Rotate(mark, Math.PI / 2)));
        Assert.Equal([13], Lit(Scale(mark, 0.5)));
        Assert.Equal([10, 14], Lit(Mirror(Rotate(mark, Math.PI))));
        Assert.Equal([2, 10, 14, 22], Lit(Kaleidoscope(mark, 4)));
        Assert.Equal([10, 11, 12, 13, 14], Lit(Tile(Dot(0.5, 0.5), 5, 1)));
        Assert.Equal([7], Lit(Warp(Dot(0.3, 0.5), Y, X)));

        static int[] Lit(Light light) => [.. Picture.Red(light, 5, 5).Index().Where(pixel => pixel.Item > 0.9).Select(pixel => pixel.Index)];
    }

    [Fact]
    public void Slow_motion_glides_with_steady_light()
    {
        using var renderer = Picture.Renderer(Move(Rect(0.25, 0, 0.125, 1), T / 80, 0), 8);
        for (var n = 0; n < 100; n++)
        {
            var red = renderer.Render(n * 0.25).Red.ToArray();
            Near.All([1, 2 + n * 0.025], [red.Sum(), red.Index().Sum(pixel => pixel.Index * pixel.Item)], 1e-5);
        }
    }

    [Fact]
    public void Shapes_cover_their_areas()
    {
        Near.All([Math.PI * 100], [Picture.Red(Circle(0.5), 40, 40).Sum()], 1);
        Near.All([Math.Tau * 10], [Picture.Red(Ring(0.5), 40, 40).Sum()], 1);
        Near.All([20 * 2 + Math.PI], [Picture.Red(Line(0.2, 0.2, 0.5, 0.6, 2 * Pitch), 40, 40).Sum()], 1);
    }

    // Worked out from the curves of CSS Easing Functions with Newton's method.
    [Fact]
    public void Easings_follow_CSS()
    {
        Near.All([0, 0.408511, 0.802403, 0.960459, 1], Picture.Red(Easing.Ease[Col / 4], 5), 2e-5);
        Near.All([0, 0.093465, 0.315357, 0.621862, 1], Picture.Red(Easing.EaseIn[Col / 4], 5), 2e-5);
        Near.All([0, 0.378138, 0.684643, 0.906535, 1], Picture.Red(Easing.EaseOut[Col / 4], 5), 2e-5);
        Near.All([0, 0.129162, 0.5, 0.870838, 1], Picture.Red(Easing.EaseInOut[Col / 4], 5), 2e-5);
        Near.All([0, 0, 0.5, 0.5, 1], Picture.Red(Easing.Steps(2)[Col / 4], 5), 0);
    }

    [Theory]
    [InlineData(Loop.Repeat, new[] { 0.2, 0.2, 1, 0.5, 0.2, 0.2, 1 })]
    [InlineData(Loop.Bounce, new[] { 0.2, 0.2, 1, 0.5, 0, 0.5, 1 })]
    [InlineData(Loop.Once, new[] { 0.2, 0.2, 1, 0.5, 0, 0, 0 })]
    public void Keyframes_loop_as_told(Loop loop, double[] expected)
    {
        var level = Keyframes([(1, 0.2), (2, 1), (4, 0)], loop: loop);
        Near.All(expected, [.. Enumerable.Range(0, 7).Select(second => Picture.Red(level, time: second)[0])], 1e-6);
    }

    [Fact]
    public void A_changed_rate_does_not_make_a_phase_jump()
    {
        using var renderer = Picture.Renderer(Fract(Phase(new NumberParameter("rate", 0.1))));
        Near.All([0.3], renderer.Render(1003).Red.ToArray(), 1e-6);
        renderer.Set("rate", 0.25);
        Near.All([0.3 + 0.25 * 2], renderer.Render(1005).Red.ToArray(), 1e-3);
    }

    [Fact]
    public void A_phase_is_the_integral_of_its_rate() =>
        Near.All([0.45, 0.225, 0.45], Picture.After(new Light(Phase(T / 10), Phase(X * T / 10), Phase(X - 0.5 + T / 10)), 3, 30), 1e-5);

    [Fact]
    public void Smooth_and_trail_take_their_stated_times()
    {
        Near.All([0.95], Picture.After(Smooth(T > 1, 2), 3, 30)[..1], 1e-4);
        Near.All([0.05], Picture.After(Smooth(T <= X, 9, fall: 0.5), 1, 30)[..1], 1e-4);
        Near.All([0.01], Picture.After(Trail(T <= 1, 0.5), 1.5, 30)[..1], 1e-5);
    }

    [Fact]
    public void Memories_are_the_same_at_any_frame_rate()
    {
        var light = Smooth(Trail(Mask(Hsv(T), Dot(Wave(Phase(1 + Wave(T))), 0.5)), 0.7), 0.1);
        var expected = Picture.After(light, 2.004, 120, 30);
        Assert.True(expected.Count(value => value > 0.01) > 20);
        Assert.All(new[] { 1, 30, 47.3, 240 }, rate => Assert.Equal(expected, Picture.After(light, 2.004, rate, 30)));
    }

    [Fact]
    public void Noise_and_random_use_their_range_and_follow_the_seed()
    {
        var (scene, map) = (new Scene(new Light(Noise(40 * X, 40 * Y, 0.3 + X), RandomOf(Col, Row), 0)), PixelMap.Grid(128, 128));
        var frames = new[] { 1, 1, 2 }.Select(seed => new Renderer(scene, map, Picture.Interpreted with { Seed = seed }).Render(0)).ToArray();
        Assert.Equal(frames[0].All(), frames[1].All());
        Assert.NotEqual(frames[0].All(), frames[2].All());
        Near.All([0.5, 0.18], Spread(frames[0].Red.ToArray()), 0.03);
        Near.All([0.5, Math.Sqrt(1 / 12.0)], Spread(frames[0].Green.ToArray()), 0.01);

        static double[] Spread(float[] values) => values.Average() is var mean ? [mean, Math.Sqrt(values.Average(v => (v - mean) * (v - mean)))] : [];
    }
}
