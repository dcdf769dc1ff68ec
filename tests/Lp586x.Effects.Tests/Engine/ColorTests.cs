using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class ColorTests
{
    private static readonly double[][] Samples =
        [[0, 0, 0], [1, 1, 1], [1, 0, 0], [0.2, 0.5, 0.9], [0.8, 0.1, 0.4], [0.5, 0.5, 0.5], [0.05, 0.95, 0.24], [0, 1, 0.6]];

    public static TheoryData<Blend> Modes => [.. Enum.GetValues<Blend>()];

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_blend_mode_follows_its_formula_at_any_opacity_of_either_side(Blend mode)
    {
        foreach (var (ab, a) in new[] { (1, 1), (1, 0.4), (0.7, 0.4), (0.0, 0.6) })
        {
            var frame = Picture.Of(Mask(Sample(Col), ab).Layer(Sample(Row), mode, a), 8, 8);
            for (var i = 0; i < 64; i++)
            {
                var (b, s) = (Samples[i % 8], Samples[i / 8]);
                var mixed = Formulas.Blended(mode, b, s);
                var expected = Enumerable.Range(0, 3).Select(c => Math.Min(1, a * (1 - ab) * s[c] + a * ab * mixed[c] + (1 - a) * ab * b[c]));
                Near.All([.. expected], frame.At(i), 1e-5, $"{mode} {ab} {a} pixel {i}");
            }
        }

        static Light Sample(Signal index) => Pick(index, Samples.Select(c => new Light(c[0], c[1], c[2])).ToArray());
    }

    [Theory]
    [InlineData("#808080", 0.2159, 0.2159, 0.2159)]
    [InlineData("#F80", 1, 0.2462, 0)]
    [InlineData("RebeccaPurple", 0.1329, 0.0331, 0.3185)]
    [InlineData("slategrey", 0.1620, 0.2159, 0.2789)]
    [InlineData("#ffffff80", 0.5020, 0.5020, 0.5020)]
    public void A_CSS_colour_is_sRGB(string color, double red, double green, double blue) => Near.All([red, green, blue], Picture.Of(Css(color)).At(), 1e-4);

    [Fact]
    public void Hsv_matches_a_colour_picker_and_is_exact_at_the_primaries()
    {
        var frame = Picture.Of(Hsv(2 * X - 0.5, Y * 1.2, 1.1 - Y), 36, 5);
        for (var i = 0; i < 180; i++)
        {
            var (x, y) = ((i % 36 + 0.5) / 36, (i / 36 + 0.5) / 5);
            Near.All(Formulas.Hsv(2 * x - 0.5, y * 1.2, 1.1 - y), frame.At(i), 2e-5);
        }

        Assert.Equal([1, 0, 0, 1, 0, 1], Picture.Of(Hsv(Col / 2), 2).All());
    }

    [Fact]
    public void Light_may_pass_1_between_layers() => Near.All([0.75], Picture.Red(((Light)1).Layer(0.5, Blend.Add).Layer(0.5, Blend.Multiply)), 1e-7);

    // CIE L* 50 is 18.42 % of white, and L* 4 lies on the straight part.
    [Fact]
    public void Dimming_is_even_to_the_eye()
    {
        Near.All([0, 0.004428, 0.184187, 1], Picture.Red(Dim(1, Pick(Col, new Signal[] { 0, 0.04, 0.5, 1 })), 4), 1e-6);
        using var renderer = Picture.Renderer(2);
        renderer.Brightness = 0.5;
        Near.All([0.184187], renderer.Render(0).Red.ToArray(), 1e-6);
    }

    // The values of sRGB red and blue in CSS Color 4.
    [Fact]
    public void Oklab_gives_the_published_primaries()
    {
        Near.All([1, 0, 0], Picture.Of(Oklab(0.62796, 0.22486, 0.12585)).At(), 1e-3);
        Near.All([0, 0, 1], Picture.Of(Oklch(0.45201 + X - 0.5, 0.31321, 264.052 / 360)).At(), 1e-3);
        Near.All([0.125, 0.125, 0.125], Picture.Of(MixOklab(0, 1, X)).At(), 1e-4);
    }

    [Fact]
    public void Two_half_turns_of_hue_bring_a_mild_colour_back()
    {
        var mild = new Light(0.4, 0.3, 0.25 * (X + 0.5));
        Near.All([0.4, 0.3, 0.25], Picture.Of(HueShift(HueShift(mild, 0.5), 0.5)).At(), 1e-4);
        Assert.True(Picture.Of(HueShift(mild, 0.5)).At() is [var red, _, var blue] && blue > red);
    }

    // CIE illuminant A, a body at 2856 K, has x = 0.44757 and y = 0.40745, which is linear sRGB (1, 0.4477, 0.1264).
    [Fact]
    public void A_colour_temperature_lies_on_the_Planckian_locus() => Near.All([1, 0.4477, 0.1264], Picture.Of(Kelvin(2856)).At(), 3e-3);

    [Fact]
    public void No_saturation_leaves_the_luminance() => Near.All([0.7152, 0.7152, 0.7152], Picture.Of(Saturation(Css("lime"), 0)).At(), 1e-6);

    [Fact]
    public void A_palette_interpolates_square_roots_and_clamps() =>
        Near.All([0.04, 0.04, 0.36, 1, 0.25, 0, 0], Picture.Red(new Palette(0.04, 1, 0)[(Col - 1) / 4], 7), 1e-6);

    [Fact]
    public void A_wrapping_palette_runs_from_its_last_colour_into_its_first() =>
        Near.All([0.25, 0, 0.25, 1, 0.25, 0], Picture.Red(new Palette([(null, 0), (null, 1)], wrap: true)[(Col - 1) / 4], 6), 1e-6);

    [Fact]
    public void Stops_may_be_placed_and_two_at_one_place_make_an_edge()
    {
        var palette = new Palette([(0.25, 0), (0.5, 1), (0.5, 0.16), (null, 0.36), (1, 0.64), (1, 0.01)]);
        Near.All([0, 0, 0, 0.25, 0.16, 0.25, 0.36, 0.49, 0.01], Picture.Red(palette[Col / 8], 9), 1e-6);
    }

    [Fact]
    public void A_hard_palette_gives_each_colour_an_equal_share() =>
        Near.All([0.1, 0.1, 0.5, 0.5, 0.9, 0.9], Picture.Red(new Palette([(null, 0.1), (null, 0.5), (null, 0.9)], hard: true)[X], 6), 1e-6);

    [Fact]
    public void A_palette_fades_to_transparent_without_turning_grey() =>
        Near.All([0.5, 0.5, 0], Picture.Of(Css("lime").Layer(new Palette(Light.Transparent, Css("red"))[X])).At(), 1e-6);

    [Fact]
    public void There_are_at_least_24_named_palettes_and_no_two_are_alike() =>
        Assert.InRange(
            Palette.Names.Select(name => string.Join(' ', Picture.Of(Palette.Named(name)[X], 8).All())).Distinct().Count(),
            Math.Max(24, Palette.Names.Count()), 1000);
}
