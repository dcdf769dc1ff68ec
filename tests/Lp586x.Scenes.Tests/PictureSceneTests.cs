using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public sealed class PictureSceneTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_contract_scene_tints_its_film_orange()
    {
        var map = PixelMap.Grid(30, 20);
        var film = Render(SceneFile.Load(Needs.Data("samples/gif/animations/muybridge.gif")), map, 0.35);
        double[] orange = [1, Math.Pow((0xA5 / 255.0 + 0.055) / 1.055, 2.4), 0];
        Assert.True(film.Max() > 0.5);
        Near.All([.. film.Select((light, i) => light * orange[i / map.Count])], Render(SceneFile.Load(Needs.Data("contract/picture.scene")), map, 0.35), 1e-6);
    }

    [Theory]
    [InlineData("", 0.5, 1)]
    [InlineData(", speed: 2", 0.5, 2)]
    [InlineData(", speed: -1", 0.25, 2)]
    [InlineData(", speed: t < 0.75 ? 1 : 0", 3, 1)]
    [InlineData(", loop: false", 1.5, 2)]
    [InlineData(", LOOP: True, Fit: COVER, filter: nearest", 1.5, 0)]
    public void Image_takes_a_speed_and_a_loop(string options, double time, int channel)
    {
        _folder.Write("Mes Données/Chat.GIF", TestGif.RedGreenBlue().Bytes);
        var scene = SceneFile.Load(_folder.Write("a.scene", $"layer image(“mes données\\chat.gif”{options})"));
        Assert.Equal(1, Render(scene, PixelMap.Grid(1, 1), time)[channel]);
    }

    [Fact]
    public void A_picture_is_a_scene_with_params_whatever_its_name()
    {
        var path = _folder.Write("it's \"art\".scene", new TestGif(2, 1).Frame("04").Frame("40").Bytes);
        var settings = new Dictionary<string, string> { ["fit"] = "stretch", ["filter"] = "nearest", ["speed"] = "50%" };
        var scene = SceneFile.Load(path, new SceneOptions { Settings = settings });
        Assert.Equal([0, 0, 1, 1, 0, 0, 1, 1], Render(scene, PixelMap.Grid(4, 2), 0.15)[..8]);
        Assert.Equal([path], scene.Files);
    }

    [Fact]
    public void A_bad_picture_is_an_error_at_its_call_and_a_cut_off_one_a_warning()
    {
        _folder.Write("page.gif", "<html>");
        _folder.Write("cut.gif", TestGif.RedGreenBlue().Bytes[..^4]);
        var error = Assert.Single(Assert.Throws<SourceException>(() => SceneFile.Load(_folder.Write("a.scene", "\nlayer image('page.gif')"))).Diagnostics);
        Assert.Equal((2, 7), (error.Line, error.Column));
        Assert.Contains("page.gif is not a picture", error.Message);
        Assert.Contains("page.gif is not a picture", Assert.Throws<SourceException>(() => SceneFile.Load(_folder.PathOf("page.gif"))).Message);

        var warnings = new List<Diagnostic>();
        SceneFile.Load(_folder.Write("b.scene", "layer image('cut.gif')"), new SceneOptions { OnWarning = warnings.Add });
        Assert.Contains("cut.gif is cut off", Assert.Single(warnings).Message);
    }

    [Fact]
    public void A_picture_that_is_named_often_is_opened_once()
    {
        _folder.Write("a.gif", TestGif.RedGreenBlue().Bytes);
        var scene = SceneFile.Load(_folder.Write("a.scene", "for i in 1..5 { layer image('a.gif'), move: i / 10 }"));
        Assert.Single(Walk.InOrder(scene.Playlist.Cues[0].Light.Channels).Select(node => node.Tag).OfType<PictureStage>().Distinct());
    }

    private static float[] Render(Scene scene, PixelMap map, double time)
    {
        using var renderer = new Renderer(scene, map);
        renderer.Render(0);
        return renderer.Render(time).Copy();
    }
}
