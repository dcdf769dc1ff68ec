using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>The effects that show a number show the right one.</summary>
public class StatusDisplayTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.013)]
    [InlineData(0.5)]
    [InlineData(0.87)]
    [InlineData(1)]
    public void Bars_light_their_level_as_a_share_of_the_pixels(double level)
    {
        var expected = Enumerable.Range(0, 20).Select(i => Math.Clamp(20 * level - i, 0, 1)).ToList();
        var given = FormattableString.Invariant($"level: {level}");
        var bar = $"progress_bar({given}, color: white, accent: black, speed: 0Hz)";
        Near.All(expected, Shares(bar, "progress_bar(level: 100%, color: white, speed: 0Hz)", PixelMap.Grid(20, 1)), 1e-4);
        Near.All(expected, Shares($"level_gauge({given}, colors: palette(white))", "white", PixelMap.Grid(20, 1)), 0.013);
        Near.All(expected, [.. Shares($"level_gauge({given}, colors: palette(white))", "white", PixelMap.Grid(1, 20)).Reverse()], 0.013);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(24)]
    [InlineData(60)]
    public void A_circular_gauge_fills_a_ring_clockwise_from_its_first_pixel(int count)
    {
        foreach (var quarters in Enumerable.Range(0, 5))
        {
            var shares = Shares($"level_gauge(level: {quarters} / 4, colors: palette(white), circular: true)", "white", BuiltInLayouts.Find($"ring:{count}"));
            var lit = count * quarters / 4;
            Assert.All(shares[..lit], share => Assert.InRange(share, 0.9, 1));
            Assert.All(shares.Skip(lit == 0 ? 0 : lit + 1), share => Assert.InRange(share, 0, 0.02));
        }
    }

    [Fact]
    public void A_gauge_marks_its_peak_and_lets_the_mark_sink()
    {
        using var renderer = Draw.Renderer("layer level_gauge(level: t < 1s ? 0.9 : 0.1, colors: palette(white), hold: 10s)", PixelMap.Grid(20, 1));
        var film = Enumerable.Range(0, 151).Select(n => renderer.Render(n / 10.0).Red.ToArray()).ToList();
        Assert.InRange(film[15][5], 0, 0.02);
        Assert.InRange(film[15][12..].Sum(), 0.9, 1.2);
        Assert.InRange(film[150][3..].Max(), 0, 0.02);
    }

    [Theory]
    [InlineData(25, 2)]
    [InlineData(50, 4)]
    [InlineData(100, 8)]
    public void A_battery_fills_the_eight_rows_inside_its_case(int percent, int rows)
    {
        var frame = Draw.Frame($"layer battery(level: {percent}%, charging: false, colors: palette(red))", 6, 11);
        var filled = Enumerable.Range(0, 66).Where(i => frame.Red[i] > 0.99);
        Assert.Equal(Enumerable.Range(10 - rows, rows).SelectMany(row => Enumerable.Range(6 * row + 1, 4)), filled);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void An_alert_flashes_as_often_as_it_is_told(int flashes)
    {
        using var renderer = Draw.Renderer($"layer alert(flashes: {flashes}, speed: 1Hz)", PixelMap.Grid(1, 1));
        var lit = Enumerable.Range(0, 501).Select(n => renderer.Render(n / 500.0).Red[0] > 0.5).ToList();
        Assert.Equal(flashes, lit.Zip(lit.Skip(1)).Count(pair => !pair.First && pair.Second));
    }

    [Theory]
    [InlineData(-90, 0)]
    [InlineData(0, 6)]
    [InlineData(135, 15)]
    public void The_listening_ring_faces_the_speaker(int degrees, int pixel)
    {
        var red = Draw.Frame($"layer listening_ring(direction: {degrees}deg, color: red)", BuiltInLayouts.Find("ring:24")).Red.ToArray();
        Assert.Equal(pixel, Array.IndexOf(red, red.Max()));
    }

    [Fact]
    public void A_countdown_has_a_quarter_left_after_three_quarters_of_its_time() =>
        Assert.Equal(10, Draw.Frame("layer countdown(duration: 60s, colors: palette(white))", 40, 1, time: 45).Red.ToArray().Sum(), 0.3);

    [Fact]
    public void A_rainbow_comes_round_once_in_one_over_its_speed()
    {
        static float[] At(double time) => Draw.Frame("layer rainbow(speed: 0.25Hz)", 6, 11, time).Copy();
        Near.All(At(1), At(5), 1e-5);
        Assert.True(EffectRig.Difference(At(1), At(3)) > 0.9);
    }

    [Fact]
    public void Sparkle_lights_its_density_as_a_share_of_the_pixels() =>
        Assert.Equal(0.05, Draw.Frame("layer sparkle(density: 5%)", 128, 128, time: 7).Red.ToArray().Count(red => red > 0) / 16384.0, 0.006);

    private static float[] Shares(string layer, string full, PixelMap map) =>
        [.. Draw.Frame($"layer {layer}", map).Red.ToArray().Zip(Draw.Frame($"layer {full}", map).Red.ToArray(), (part, whole) => part / whole)];
}
