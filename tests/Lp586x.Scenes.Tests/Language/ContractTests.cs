using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class ContractTests
{
    [Theory]
    [InlineData("aurora")]
    [InlineData("stack4")]
    [InlineData("show")]
    public void A_contract_scene_is_lit_and_moves(string name)
    {
        using var renderer = new Renderer(SceneFile.Load(Needs.Data($"contract/{name}.scene")), PixelMap.Grid(6, 11));
        var frames = new[] { 1.1, 2.4, 10.5, 12.2 }.Select(time => renderer.Render(time).Copy()).ToArray();
        Assert.All(frames, frame => Assert.True(frame.Max() > 0.1));
        Assert.All(frames.Zip(frames.Skip(1)), pair => Assert.NotEqual(pair.First, pair.Second));
    }
}
