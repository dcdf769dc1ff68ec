using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class BackEndTests
{
    // 299 pixels: more than one block, and no whole number of vectors.
    private static readonly PixelMap Map = PixelMap.Grid(23, 13);

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Random_graphs_match_the_double_precision_reference_and_both_back_ends_agree(int bits)
    {
        var (compared, skipped) = (0, 0);
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed * 3 + bits);
            var knob = new NumberParameter("knob", 0.7);
            var terms = Enumerable.Range(0, 3).Select(_ => RandomTerm.Make(random, knob, random.Next(1, 9))).ToArray();
            var scene = new Scene(Light.Of([.. terms.Select(term => term.Signal * 0.2 + 0.5)]) * (knob.Signal > -1));
            using var interpreted = new Renderer(scene, Map, new() { VectorBits = bits, Fusing = Fusing.Never });
            using var fused = new Renderer(scene, Map, new() { VectorBits = bits, Fusing = Fusing.AtOnce });
            foreach (var (time, setting) in new[] { (0.37, 0.7), (2.71, 0.7), (2.9, 1.3) })
            {
                interpreted.Set("knob", setting);
                fused.Set("knob", setting);
                var actual = fused.Render(time).All();
                Assert.Equal(interpreted.Render(time).All(), actual);
                for (var i = 0; i < actual.Length; i += 7)
                {
                    var (term, pixel) = (terms[i / Map.Count], i % Map.Count);
                    var point = new RandomTerm.Point((pixel % 23 + 0.5) / 23, (pixel / 23 + 0.5) / 13, time, setting);
                    var exact = term.Exact(point);

                    // Beside a jump, or where errors are much magnified, no float program can be held to the reference.
                    if (Enumerable.Range(0, 8).Any(_ => Math.Abs(term.Exact(point with { Jitter = random }) - exact) > 1e-4))
                    {
                        skipped++;
                        continue;
                    }

                    compared++;
                    Near.All([Math.Clamp(exact * 0.2 + 0.5, 0, 1)], [actual[i]], 1e-4, $"seed {seed}, t {time}, value {i}");
                }
            }
        }

        Assert.True(skipped < compared / 10, $"{skipped} values were skipped and {compared} compared");
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void What_is_not_a_number_is_dark_and_the_rest_is_clamped(int bits)
    {
        var nan = Sqrt(-1 - X - T);
        var map = PixelMap.Grid(3, 1);
        foreach (var fusing in new[] { Fusing.Never, Fusing.AtOnce })
        {
            var options = new RenderOptions { VectorBits = bits, Fusing = fusing };
            using var plain = new Renderer(new Scene(new Light(nan, 1 / (X - X) + T, -X - T)), map, options);
            using var palette = new Renderer(new Scene(Palette.Named("rainbow")[nan] + Palette.Named("fire")[nan]), map, options);
            using var hue = new Renderer(new Scene(Hsv(nan)), map, options);
            Assert.Equal(new float[9], hue.Render(1).All());
            Assert.Equal([0, 0, 0, 1, 1, 1, 0, 0, 0], plain.Render(1).All());
            Assert.Equal(new float[9], palette.Render(1).All());
        }
    }

    [Fact]
    public void No_float_just_below_white_decodes_to_more_than_1()
    {
        var frame = Picture.Of(Rgb(1 - Col / (1 << 24), 0, 0), 4096);
        Assert.Equal(1, frame.Red[0]);
        Assert.DoesNotContain(frame.Red.ToArray(), value => value is > 1 or < 0.999f);
    }

    // The kernels for these take one, two and four of the widest vectors at a time.
    [Theory]
    [InlineData(23, 13)]
    [InlineData(6, 5)]
    [InlineData(23, 23)]
    public void Many_layers_are_cut_into_segments_without_changing_a_bit(int width, int height)
    {
        var map = PixelMap.Grid(width, height);
        var light = Enumerable.Range(1, 40).Aggregate(
            (Light)0, (below, i) => below.Layer(Hsv(X * i + T, 1, Noise(X + i * T, Y)), (Blend)(i % 20), 0.3));
        using var interpreted = new Renderer(new Scene(light), map, Picture.Interpreted);
        using var fused = new Renderer(new Scene(light), map, new() { Fusing = Fusing.AtOnce });
        Assert.Equal(interpreted.Render(1.5).All(), fused.Render(1.5).All());
        Assert.Contains(fused.Render(1.5).All(), value => value is > 0.05f and < 0.95f);
    }
}
