using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class FlameTests
{
    [Fact]
    public void It_cools_as_it_rises_and_is_all_but_out_well_above_its_height()
    {
        var rows = MeanHeat("height: 40%", 16, 16).Chunk(16).Select(row => row.Average()).ToList();
        Assert.Equal(rows.Order(), rows);
        Assert.InRange(rows[^1], 0.6, 1);
        Assert.InRange(rows[2], 0, 0.05);
    }

    [Fact]
    public void On_a_strip_it_burns_from_the_left()
    {
        var heat = MeanHeat("", 60, 1);
        Assert.True(heat[0] > 0.7 && heat[30] < heat[10] && heat[59] < 0.25);
    }

    [Fact]
    public void It_burns_only_where_there_is_fuel()
    {
        var bottom = MeanHeat("fuel: x < 0.5", 32, 8)[^32..];
        Assert.All(bottom[..13], heat => Assert.True(heat > 0.5));
        Assert.All(bottom[19..], heat => Assert.True(heat < 0.01));
    }

    [Fact]
    public void Wind_leans_it_to_the_right()
    {
        var middle = MeanHeat("fuel: abs(x - 0.5) < 0.1, wind: 100%, height: 2", 32, 16).Chunk(32).ElementAt(8);
        Assert.True(middle[16..].Sum() > 5 * middle[..16].Sum());
    }

    private static double[] MeanHeat(string arguments, int width, int height)
    {
        using var renderer = Draw.Renderer($"layer flames({arguments})", PixelMap.Grid(width, height));
        var frames = Enumerable.Range(0, 40).Select(n => renderer.Render(n / 5.0).Red.ToArray()).ToList();
        return [.. Enumerable.Range(0, width * height).Select(i => frames.Average(frame => (double)frame[i]))];
    }
}
