namespace Lp586x.Scenes.Tests;

public class BlurTests
{
    [Theory]
    [InlineData(0.4)]
    [InlineData(1)]
    [InlineData(2.7)]
    [InlineData(9)]
    public void A_point_keeps_its_light_and_spreads_by_the_radius(double radius)
    {
        var red = Draw.Frame(FormattableString.Invariant($"layer blur(cells(40, 40), {radius})"), 81, 81).Red.ToArray();
        Assert.Equal(1, red.Sum(), 1e-4);
        Assert.Equal(radius, Math.Sqrt(red.Select((value, i) => value * Math.Pow(i % 81 - 40, 2)).Sum()), 1e-3);
        Assert.Equal(radius, Math.Sqrt(red.Select((value, i) => value * Math.Pow(i / 81 - 40, 2)).Sum()), 1e-3);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(12)]
    public void It_is_within_a_tenth_of_a_Gaussians_peak(int radius)
    {
        var peak = 1 / (radius * Math.Sqrt(Math.Tau));
        double[] gaussian = [.. Enumerable.Range(-60, 121).Select(x => peak * Math.Exp(-x * x / (2.0 * radius * radius)))];
        Near.All(gaussian, Draw.Frame($"layer blur(cells(60, 0), {radius})", 121).Red.ToArray(), 0.1 * peak);
    }

    [Fact]
    public void No_light_leaves_by_the_edges_and_a_wide_blur_is_even()
    {
        Assert.Equal(1, Draw.Frame("layer blur(cells(0, 0), 2)", 6, 11).Red.ToArray().Sum(), 1e-5);
        Assert.All(Draw.Frame("layer blur(cells(0, 0), 1000)", 6, 11).Red.ToArray(), value => Assert.Equal(1.0 / 66, value, 0.002));
    }

    [Fact]
    public void Gaps_between_keys_darken_nothing() =>
        Assert.All(Draw.Frame("layer blur(0.5 * (x > -1), 2)", BuiltInLayouts.Find("ansi-tkl")).Red.ToArray(), value => Assert.Equal(0.5, value, 1e-5));

    [Fact]
    public void A_key_spreads_to_its_neighbours_by_their_distance()
    {
        var map = BuiltInLayouts.Find("ansi-tkl");
        var red = Draw.Frame("layer blur(region(G))", map).Red.ToArray();
        double[] fading = [.. "G H J K".Split(' ').Select(key => (double)red[map.Find(key)[0]])];
        Assert.Equal(Math.Exp(-0.5), fading[1] / fading[0], 0.08);
        Assert.Equal(fading.OrderDescending(), fading);
    }

    [Fact]
    public void A_transparent_surround_adds_no_colour() =>
        Assert.All(Draw.Frame("layer blur(mask(x < 0.5 ? red : blue, x < 0.5))", 8).Blue.ToArray(), value => Assert.Equal(0, value));
}
