using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class ExpressionTests
{
    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("10 - 3 - 2", 5)]
    [InlineData("-2 ^ 2 + 2 ^ 3 ^ 0 * 3", 2)]
    [InlineData("2 ^ -1 + pow(-2, 2) + pow(-2, 0.5)", 4.5)]
    [InlineData("1 < 2 and 2 <= 2 and not (1 == 2) && 1 != 2 ? 3 : 4", 3)]
    [InlineData("0 or 0 ? 1 : 0 || 7 ? 2 : 3", 2)]
    [InlineData("1500ms + 0.05min + 1h / 3600 + 1d / 86400s", 6.5)]
    [InlineData("2kHz / 1000Hz + 1MHz / 1e6 + 120bpm + 50% + 25 %", 5.75)]
    [InlineData("500mA + 1A + 4.5V + .5 + 0x2", 8.5)]
    [InlineData("sin(90deg) + cos(pi) + tan(45°) + 360deg / tau", 2)]
    [InlineData("asin(1) + acos(0) + atan(1) * 4 + atan2(1, 0) * 0", 2 * Math.PI)]
    [InlineData("mod(-1, 3) + fract(-0.25) + floor(-0.5) + ceil(0.2) + round(2.5) + sign(-4) + abs(-1)", 5.75)]
    [InlineData("min(3, 1, 2) + max(1, 2) + clamp(7, 0, 2) + clamp(-1) + saturate(9) + hypot(1, 2, 2)", 9)]
    [InlineData("exp(log(2)) + exp2(log2(3)) + sqrt(4) + tanh(0.5)", 7.462117157)]
    [InlineData("mix(2, 4, 25%) + step(1, 1) + smoothstep(0, 4, 1) + remap(3, 2, 4, 1, 2) + pick(1.9, 5, 0.5, 7)", 5.65625)]
    [InlineData("wave(0.25) + saw(1.25) + triangle(0.75) + pulse(0.4) + pulse(0.4, width: 0.3) + wave(270deg)", 2.75)]
    [InlineData("keyframes((0s, 1), (2s, 3), (4s, 0), time: 1s) + keyframes((0, 0, ease-in), (1, 1), time: 0.5)", 2.315357)]
    [InlineData("luminance(white) + orange.r + transparent.a", 2)]
    public void An_expression_has_its_value_whether_folded_or_computed(string expression, double expected)
    {
        Near.All([expected / 10], [Draw.Frame($"layer ({expression}) / 10").Red[0]], 1e-6);

        // With each literal made to depend on the place, the same text runs as vector code.
        var spread = System.Text.RegularExpressions.Regex.Replace(expression, @"(?<=[a-z2]\()(-?[\d.]+)(?=[,)])", "$1 + col");
        Near.All([expected / 10], [Draw.Frame($"layer ({spread}) / 10").Red[0]], 1e-6, spread);
    }

    [Theory]
    [InlineData("0.25", 0.25, 0.25, 0.25)]
    [InlineData("rgb(255, 128, 0)", 1, 0.21586, 0)]
    [InlineData("rgb(1, 0.5, 0)", 1, 0.21404, 0)]
    [InlineData("hsv(120deg, 100%, 1)", 0, 1, 0)]
    [InlineData("hsv(keyframes((0s, 0deg), (6s, 360deg), time: 2s))", 0, 1, 0)]
    [InlineData("hsv(t < 1 ? 120deg : 240deg)", 0, 1, 0)]
    [InlineData("hsv(mix(0, 240deg, x))", 0, 1, 0)]
    [InlineData("hsv(smooth(pick(t, 120deg, 240deg), 1s))", 0, 1, 0)]
    [InlineData("hsv(remap(x, 0, 1, 60deg, 180deg))", 0, 1, 0)]
    [InlineData("rgb(255, 256 * x, 0)", 1, 0.21586, 0)]
    [InlineData("red * 0.5 + blue / 4 + 0.1", 0.6, 0.1, 0.35)]
    [InlineData("1 - yellow", 0, 0, 1)]
    [InlineData("max(red * 0.5, 0.2)", 0.5, 0.2, 0.2)]
    [InlineData("x < 1 ? lime : red", 0, 1, 0)]
    [InlineData("mix(transparent, cyan, 0.25)", 0, 0.25, 0.25)]
    [InlineData("palette.grayscale(0.5)", 0.25, 0.25, 0.25)]
    [InlineData("keyframes((0s, red), (1s, blue), loop: once, time: 0.25)", 0.75, 0, 0.25)]
    public void A_colour_has_its_light(string expression, double red, double green, double blue) =>
        Near.All([red, green, blue], Draw.Frame($"layer {expression}").Rgb(), 1e-5);

    [Theory]
    [InlineData("LET Half = 50%\nLayer RED, Opacity: HALF, BLEND: Add")]
    [InlineData("layer red,\n  opacity: 0.25 +\n 0.25 // two quarters\n")]
    [InlineData("# a comment\nlayer mix(\n  black, # the first\n\n  #F00,\n  0.5,\n)")]
    [InlineData("\uFEFFlet\u00A0a\t= 1 \u2212 0.5\r\nlayer red × a\r")]
    [InlineData("param r = 128 in 0..255\nlayer rgb(r, 0, 0) / 0.2158605 / 2")]
    [InlineData("let a = 0.5; layer red * a")]
    [InlineData("scene only\n{\n  layer red * 0.5\n}")]
    [InlineData("layer half(red)\neffect half(c) { layer c, opacity: 50% }")]
    [InlineData("let scaled(c, by = 0.5) = c * by\nlayer scaled(red)")]
    [InlineData("for i in 1..4 { layer red * i / 20, blend: add }")]
    [InlineData("group opacity: 50% { layer blue; layer red }")]
    [InlineData("let wave = 0.5\nlet rainbow = red\nlayer rainbow * wave * wave(0.25)")]
    [InlineData("let mode = “add”\nlayer red / 4\nlayer red / 4, blend: mode")]
    [InlineData("layer red / 2\nlayer 0.5, blend: soft-light")]
    public void Every_way_of_writing_half_red_gives_it(string scene) => Near.All([0.5, 0, 0], Draw.Frame(scene).Rgb(), 1e-6);

    [Theory]
    [InlineData("on: ends", new[] { 1, 0, 0, 1 })]
    [InlineData("on: \"b\"", new[] { 0, 1, 0, 0 })]
    [InlineData("on: (B, 2..2)", new[] { 0, 1, 1, 0 })]
    [InlineData("on: 0", new[] { 1, 0, 0, 0 })]
    [InlineData("on: (1, 1 + 2)", new[] { 0, 1, 0, 1 })]
    [InlineData("on: index == t + 2", new[] { 0, 0, 1, 0 })]
    [InlineData("on: 1..3", new[] { 0, 1, 1, 1 })]
    [InlineData("on: cells(2, 0, 2, 1)", new[] { 0, 0, 1, 1 })]
    [InlineData("on: 1 - region(ends)", new[] { 0, 1, 1, 0 })]
    [InlineData("mask: col < 1, move: 0.5", new[] { 1, 1, 1, 0 })]
    [InlineData("move: 0.5, mask: col < 1", new[] { 1, 0, 0, 0 })]
    [InlineData("mask: col < 0.5, mirror: x", new[] { 1, 0, 0, 1 })]
    [InlineData("mask: x < 0.5, tile: (2, 1)", new[] { 1, 0, 1, 0 })]
    [InlineData("mask: x < 0.5, rotate: 180deg", new[] { 0, 0, 1, 1 })]
    public void A_layer_is_drawn_where_its_options_say(string options, int[] expected)
    {
        var map = PixelMap.Of([new(0, 0, "A"), new(1, 0, "B"), new(2, 0, "C"), new(3, 0, "D")]).WithRegion("Ends", [0, 3]);
        Near.All(expected, Draw.Frame($"layer 1, {options}", map).Red.ToArray(), 0);
    }

    [Fact]
    public void Settings_replace_defaults_and_parameters_stay_live()
    {
        var scene = SceneFile.Parse(
            "param Rate = 1Hz in 0..2 // how fast\nparam tint = red\nparam colors = palette.fire\nparam spare = 3\nlayer tint * rate * colors(1)",
            new() { Settings = new Dictionary<string, string> { ["rate"] = "30bpm", ["TINT"] = "00ffff", ["colors"] = "grayscale" } });
        using var renderer = new Renderer(scene, PixelMap.Grid(1, 1));
        Near.All([0, 0.5, 0.5], renderer.Render(0).Rgb(), 1e-6);
        renderer.Set("rate", 0.25);
        renderer.Set("tint", System.Drawing.Color.Yellow);
        Near.All([0.25, 0.25, 0], renderer.Render(0).Rgb(), 1e-6);
        Assert.Equal(["Rate: how fast", "tint: ", "spare: "], scene.Parameters.Select(p => $"{p.Name}: {p.Description}"));
    }

    [Theory]
    [InlineData(0.5, 1, 0)]
    [InlineData(2.25, 0.75, 0.25)]
    [InlineData(4.5, 0, 1)]
    [InlineData(6.5, 0.75, 0.25)]
    [InlineData(8.4, 1, 0)]
    public void A_show_plays_its_scenes_with_their_transitions(double time, double red, double blue) => Near.All([red, 0, blue], Draw.Frame("""
        scene warm { layer red }
        show {
          play warm, for: 2s
          play blue, for: 2s, repeat: 2, transition: fade(1s)
          play warm, for: 2s, transition: transition(1s, 1 - (1 - progress) ^ 2)
          play warm, for: 1s, transition: transition(1s, max(from, to))
        }
        """, time: time).Rgb(), 1e-6);

    [Fact]
    public void A_used_file_gives_its_definitions_and_itself_with_paths_relative_to_it()
    {
        using var folder = new TempFolder();
        folder.Write("my lib/é.scene", "let quarter = 0.25");
        folder.Write("my lib/Glow.scene", "use \"é.scene\"\nparam tint = red\neffect dimmed(c = white) { layer c * quarter }\nlayer dimmed(tint)");
        var scene = SceneFile.Load(folder.Write("main.scene", "use \"my lib\\Glow.scene\"\nlayer glow(tint: blue)\nlayer dimmed(lime), blend: add"));
        Near.All([0, 0.25, 0.25], new Renderer(scene, PixelMap.Grid(1, 1)).Render(0).Rgb(), 1e-6);
    }
}
