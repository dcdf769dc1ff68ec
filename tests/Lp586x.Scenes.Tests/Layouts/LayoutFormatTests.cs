using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class LayoutFormatTests
{
    private const string Keys = """
        "layouts": {
          "SMALL": {"layout": [{"matrix": [0, 0], "x": 5, "y": 5}]},
          "FULL": {"layout": [
            {"matrix": [0, 0], "x": 0, "y": 0, "label": "ESCAPE"}, {"matrix": [0, 1], "x": 1, "y": 0, "w": 3, "label": "Knob"},
            {"matrix": [1, 0], "x": 0, "y": 1, "label": "LShift"}]}}
        """;

    private const string Leds = """
        "rgb_matrix": {"layout": [ // on the wire
          {"matrix": [1, 0], "x": 0, "y": 32, "flags": 1}, {"matrix": [0, 0], "x": 0, "y": 0, "flags": 4},
          {"matrix": [0, 1], "x": 200, "y": 0, "flags": 4}, {"x": 100, "y": 64, "flags": 2}, ]}
        """;

    private readonly List<Diagnostic> _warnings = [];

    [Fact]
    public void QMK_LEDs_take_their_keys_places_and_the_rest_are_fitted_between()
    {
        var map = Parse($"{{{Keys}, {Leds}}}");
        Assert.Equal([(0, 1, "Left Shift"), (0, 0, "Esc"), (2, 0, "Knob"), (1, 2, null)], map.Select(led => (led.X, led.Y, led.Name)));
        Assert.Equal([[0, 1, 2], [0], [3]], new[] { "keys", "modifiers", "underglow" }.Select(map.Find));
    }

    [Fact]
    public void QMK_without_keys_gets_its_aspect_from_the_matrix() =>
        Assert.Equal([(0, 1), (0, 0), (1, 0), (0.5, 2)], Places($"{{{Leds}}}"));

    [Fact]
    public void QMK_without_LEDs_lights_each_key_and_says_so()
    {
        Assert.Single(Parse($"{{{Keys}}}"));
        Assert.Contains("lists no LEDs", Assert.Single(_warnings).Message);
    }

    [Fact]
    public void QMK_takes_what_it_lacks_from_the_parent_folders()
    {
        using var folder = new TempFolder();
        var parent = folder.Write("keyboards/maker/info.json", $"{{{Keys}}}");
        var layout = LayoutFile.Read(folder.Write("keyboards/maker/pad/rev1/keyboard.json", $"{{{Leds}}}"));
        Assert.Equal("Knob", layout.Map[2].Name);
        Assert.Contains(parent, layout.Files);
    }

    [Theory]
    [InlineData("""[{"name": "pad"}, ["!\n1", {"w": 2}, "<b>Q</b>"], [{"x": 0.5, "d": true}, "logo", {"h": 2}, "&uarr;"]]""")]
    [InlineData("{name:\"pad\"},\n[\"!\\n1\",{w:2},\"q\"],\n[{x:0.5,d:true},\"logo\",{h:2},\"\\u2191\"]")]
    [InlineData("[“1”,\u00A0{W: 2}, ‘Q’], /* below */ [{x: 1.5, h: 2}, 'Up',],")]
    public void The_editors_rows_read_the_same_saved_or_pasted(string text) => Assert.Equal(
        [new(0, 0, "1") { Cap = new(1, 1) }, new(1.5, 0, "Q") { Cap = new(2, 1) }, new Pixel(1.5, 1.5, "Up") { Cap = new(1, 2) }], Parse(text).ToArray());

    [Theory]
    [InlineData("A", "Space")]
    [InlineData("", null)]
    public void A_long_blank_key_is_Space_only_among_named_keys(string legend, string? name) =>
        Assert.Equal(name, Parse($$"""["{{legend}}", {w: 6.25}, ""]""")[1].Name);

    [Fact]
    public void A_rotated_cluster_turns_about_its_pivot() =>
        Assert.Equal([(0, 0), (2, 1), (2, 2), (1, 1)], Places("""["A"], [{r: 90, rx: 3, ry: 1}, "B", "C"], ["D"]"""));

    [Theory]
    [InlineData("""{"width": 3, "height": 2, "map": [0, -1, 1, -1, 5, 2]}""")]
    [InlineData("""{"map": [0, -1, 1, -1, 3, 2], "height": 2}""")]
    [InlineData("[[100, 50], [300, 50], [300, 150], [200, 150],]")]
    [InlineData("[[0, 7, 0], [0.02, 7, 0], [0.02, 7, 0.01], [0.01, 7, 0.01]]")]
    [InlineData("LEDs\nY (mm);X (mm)\n0;-19,05\n0;19,05\n19,05;19,05\n19,05;0")]
    public void LEDs_are_in_wire_order_with_neighbours_one_apart(string text)
    {
        Assert.Equal([(0, 0), (2, 0), (2, 1), (1, 1)], Places(text));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("[[0, 0, 0], [1, 1, 1]]", "z is left out")]
    [InlineData("""{"map": [0, 1, 0]}""", "in the map twice")]
    [InlineData("""{"map": [0, 1], "width": 2, "height": 2}""", "taken as gaps")]
    [InlineData("x,y,nmae\n0,0,A", "did you mean 'name'")]
    public void What_is_left_out_is_warned_of(string text, string warning)
    {
        Parse(text);
        Assert.Contains(warning, Assert.Single(_warnings).Message);
    }

    [Theory]
    [InlineData("{\n\"a\": 1\n\"b\": 2}", 2, "comma is missing")]
    [InlineData("[[0, 0],\n[1, 1", 2, "never closed")]
    [InlineData("[[0, 0],\n[1, 5, 2]]", 2, "the first has 2")]
    [InlineData("[[0, 0],\n[1e999, 0]]", 2, "expected a number")]
    [InlineData("[[0, 0], [1, 0], [2, 0], [1e9, 0]]", 1, "stray position")]
    [InlineData("// map\nfunction (pixelCount) { }", 2, "JavaScript function")]
    [InlineData("""{"map": [0, 1, 2], "width": 1, "height": 2}""", 1, "lists 3")]
    [InlineData("""{"map": [-1]}""", 1, "no LEDs")]
    [InlineData("""{"map": [0], "Map": [1]}""", 1, "given twice")]
    [InlineData("""{"palette": []}""", 1, "expected QMK's")]
    [InlineData("[]", 1, "no LEDs")]
    [InlineData("x,y,red\n0,0,1", 1, "needs the column line")]
    [InlineData("x,y,line,sink\n0,0,0,18", 2, "sink from 0 to 17")]
    [InlineData("x,y,line,sink\n0,0,0,1\n1,0,0,1", 3, "wired on line 2")]
    [InlineData("x,y,chip,line,sink\n0,0,a b,0,1\n1,0,a-b,0,2", 3, "would both be")]
    public void A_fault_is_refused_at_its_line(string text, int line, string cause)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Parse(text)).Diagnostics);
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Assert.Contains("64 deep", Assert.Throws<SourceException>(() => Parse(new string('[', 100_000))).Message);
        Assert.Contains("at most 262144", Assert.Throws<SourceException>(() => Parse(string.Concat(Enumerable.Repeat("[0],", 262_145)))).Message);
    }

    private PixelMap Parse(string text) => LayoutFile.Parse(new SourceText("layout", text), _warnings.Add).Map;

    private (double, double)[] Places(string text) => [.. Parse(text).Select(led => (led.X, led.Y))];
}
