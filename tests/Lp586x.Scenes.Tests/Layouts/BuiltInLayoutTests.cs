using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class BuiltInLayoutTests
{
    [Theory]
    [InlineData("ansi-60", 61, 15, 5)]
    [InlineData("ANSI-TKL", 87, 18.25, 6.5)]
    [InlineData("ansi-104", 104, 22.5, 6.5)]
    [InlineData("iso-105", 105, 22.5, 6.5)]
    public void A_keyboard_has_its_size_and_a_plain_name_for_each_key(string name, int keys, double width, double height)
    {
        var map = LayoutFile.Load(name);
        Assert.Equal((keys, width, height), (map.Count, new Outline(map).Width, new Outline(map).Height));
        Assert.Equal(keys, map.Select(key => key.Name).Distinct().Count());
        Assert.All(map, key => Assert.Equal(key.Name, KeyNames.Find(key.Name)?.Name));
        Assert.Equal((keys, 8, 26, 10), (map.Find("keys").Length, map.Find("modifiers").Length, map.Find("letters").Length, map.Find("digits").Length));
    }

    [Theory]
    [InlineData("ansi-104")]
    [InlineData("iso-105")]
    public void A_keyboard_agrees_with_the_editors_in_every_place_size_and_name(string name) =>
        Assert.Equal(LayoutFile.Load(name).ToArray(), LayoutFile.Load(Needs.Data($"samples/layouts/kle/{name}.json")).ToArray());

    [Fact]
    public void A_ring_runs_clockwise_from_the_top_in_steps_of_one()
    {
        var ring = LayoutFile.Load("ring:24");
        Assert.All(Enumerable.Range(0, 24), i => Assert.Equal(1, double.Hypot(ring[i].X - ring[(i + 1) % 24].X, ring[i].Y - ring[(i + 1) % 24].Y), 1e-5));
        Assert.Equal((ring.Min(led => led.Y), ring.Max(led => led.X)), (ring[0].Y, ring[6].X));
    }

    [Fact]
    public void A_strip_is_one_row() => Assert.Equal(PixelMap.Grid(30, 1).ToArray(), LayoutFile.Load("strip:30").ToArray());

    [Theory]
    [InlineData("ring", "from 1 to 65536")]
    [InlineData("ring:0", "from 1 to 65536")]
    [InlineData("strip:65537", "from 1 to 65536")]
    [InlineData("ansi60", "did you mean 'ansi-60'")]
    [InlineData("missing.json", "there is no such file")]
    public void A_wrong_name_says_how_to_mend_it(string name, string help) =>
        Assert.Contains(help, Assert.Throws<SourceException>(() => LayoutFile.Load(name)).Message);
}
