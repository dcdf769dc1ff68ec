using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class ErrorTests
{
    [Theory]
    [InlineData("layer nosie(x)", 1, 7, "unknown function 'nosie'; did you mean 'noise'?")]
    [InlineData("let speed = 1\nlayer x * sped", 2, 11, "did you mean 'speed'?")]
    [InlineData("layer royalblu", 1, 7, "did you mean 'royalblue'?")]
    [InlineData("layr red", 1, 1, "did you mean 'layer'?")]
    [InlineData("layer red, opacty: 1", 1, 12, "did you mean 'opacity'?")]
    [InlineData("layer red, blend: scren", 1, 19, "did you mean 'screen'?")]
    [InlineData("layer red, opacity = 1", 1, 20, "written with a colon")]
    [InlineData("layer 1 +", 1, 10, "expected a value, but the statement ends here")]
    [InlineData("layer (1 + 2\nlayer red", 1, 13, "expected ',' or ')'")]
    [InlineData("layer 1 2", 1, 9, "found '2'")]
    [InlineData("layer 2x", 1, 7, "a product is written 2 * x")]
    [InlineData("layer x % 2", 1, 9, "mod(a, b)")]
    [InlineData("layer 0 < x < 1", 1, 13, "cannot be chained")]
    [InlineData("layer #12345", 1, 7, "3, 4, 6 or 8")]
    [InlineData("layer 1e999", 1, 7, "too large")]
    [InlineData("use \"open", 1, 5, "no closing quote")]
    [InlineData("scene a {\n layer red", 1, 9, "never closed")]
    [InlineData("layer red }", 1, 11, "closes nothing")]
    [InlineData("layer sin(red)", 1, 11, "'angle' needs an angle, such as 90deg, not a colour")]
    [InlineData("layer red, opacity: 2s", 1, 21, "needs a plain number, not a time")]
    [InlineData("layer rainbow(speed: 2s)", 1, 22, "'speed' needs a rate, such as 0.5Hz, not a time")]
    [InlineData("layer rainbow(speed: 1kHz)", 1, 22, "not 1000Hz")]
    [InlineData("layer hsv(t * 30deg)", 1, 11, "divide it by 360deg")]
    [InlineData("layer hsv(max(t, 30deg))", 1, 11, "divide it by 360deg")]
    [InlineData("layer hsv(120)", 1, 11, "write 120deg")]
    [InlineData("layer hsv(0.5, 100)", 1, 16, "takes 0 to 1, not 100")]
    [InlineData("layer red, on: t > 1", 1, 16, "use 'opacity:'")]
    [InlineData("for i in 1..1 { layer red, on: i == 1 }", 1, 32, "use 'opacity:'")]
    [InlineData("layer red, opacity: 0,5", 1, 23, "decimals with a point")]
    [InlineData("for i in 3..1 { layer red }", 1, 13, "counts up")]
    [InlineData("layer palette(red, blue)", 1, 7, "not a palette")]
    [InlineData("layer \"red\" * 2", 1, 7, "not a text")]
    [InlineData("layer mix(red, blue)", 1, 7, "'amount' is missing")]
    [InlineData("layer wave(1, 2)", 1, 15, "one argument too many")]
    [InlineData("layer wave(1, x: 2)", 1, 15, "given twice")]
    [InlineData("layer x(2)", 1, 7, "not a function")]
    [InlineData("layer smooth(x, y)", 1, 17, "the same for all pixels")]
    [InlineData("let p = palette((0.8, red), (0.2, blue))", 1, 9, "positions rise")]
    [InlineData("let a = 1\nlet A = 2", 2, 5, "already defined on line 1")]
    [InlineData("param a = 3 in 0..2", 1, 11, "takes 0 to 2, not 3")]
    [InlineData("param a = t", 1, 11, "fixed")]
    [InlineData("effect a() { layer b() }\neffect b(k) { layer a }", 1, 20, "'k' is missing")]
    [InlineData("effect a() { layer a() }", 1, 20, "'a' calls itself")]
    [InlineData("let f(n) = f(n - 1)\nlayer f(3)", 1, 12, "'f' calls itself")]
    [InlineData("effect unused() { layer purpel }\nlayer red", 1, 25, "did you mean 'purple'?")]
    [InlineData("chip a = lp5860(bus)", 1, 1, "belongs in a board file")]
    [InlineData("layer progress", 1, 1, "only inside transition")]
    [InlineData("show { play red, for: 1s, transition: fade(2s) }", 1, 23, "shorter than its transition")]
    [InlineData("show { play red }", 1, 8, "write 'play red, for: 10s'")]
    [InlineData("layer red\nshow { play red, for: 1s }", 1, 1, "layers belong inside")]
    [InlineData("use \"no such.scene\"", 1, 5, "there is no file")]
    public void An_error_names_its_place_and_its_cause(string scene, int line, int column, string cause)
    {
        var error = Assert.Single(Draw.Errors(scene));
        Assert.Contains(cause, error.Message);
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Fact]
    public void An_error_shows_its_line_with_a_caret() => Assert.Equal(
        "a.scene:2:8: error: unknown name 'gren'; did you mean 'green'?\n layer gren // \u0020[2J\n       ^",
        Assert.Throws<SourceException>(() => SceneFile.Parse("\r\n\tlayer gren // \e[2J\r\n", path: "a.scene")).Message);

    [Fact]
    public void All_errors_of_a_file_come_together_without_their_echoes() => Assert.Equal(
        [1, 2, 4, 4, 6], Draw.Errors("let a = (1 +\nlet b = nope\nlayer a + b\nlayer hsv(h1, s1)\neffect e() {\n layer 2 2\n}\nlayer e").Select(error => error.Line));

    [Theory]
    [InlineData("speed", "3", "'speed' takes 0Hz to 2Hz, not 3Hz")]
    [InlineData("speed", "red", "not a colour")]
    [InlineData("speed", "0,5", "found ','")]
    [InlineData("speed", "", "expected one value")]
    [InlineData("sped", "1", "did you mean 'speed'?")]
    public void A_setting_is_checked(string name, string value, string cause) => Assert.Contains(
        cause, Assert.Single(Draw.Errors("param speed = 1Hz in 0..2\nlayer speed", new() { Settings = new Dictionary<string, string> { [name] = value } })).Message);

    [Fact]
    public void A_region_is_checked_against_the_map() => Assert.Contains(
        "did you mean 'movers'?", Draw.Errors("layer red, on: mover", new() { Map = PixelMap.Grid(2, 1).WithRegion("movers", [0]) })[0].Message);

    [Fact]
    public void A_confined_scene_names_no_file_outside_its_folder()
    {
        using var folder = new TempFolder();
        var outside = folder.Write("outside.scene", "let a = 1");
        var inside = Path.GetDirectoryName(folder.Write("in/ok.scene", "let a = 1"));
        File.CreateSymbolicLink(Path.Combine(inside, "link.scene"), outside);
        var options = new SceneOptions { ConfinedTo = inside };
        Assert.Single(SceneFile.Parse("use \"ok.scene\"\nlayer a", options).Files);
        Assert.All(["../outside.scene", outside, "link.scene", "../missing.scene"], path =>
            Assert.Contains("inside its own folder", Draw.Errors($"use \"{path}\"", options)[0].Message));
    }
}
