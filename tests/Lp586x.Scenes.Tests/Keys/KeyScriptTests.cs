using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class KeyScriptTests
{
    private static readonly PixelMap Map = PixelMap.Of([new(0, 0, "A"), new(1, 0, "Knob")]);

    [Theory]
    [InlineData("1.5 down A", "A")]
    [InlineData("  1500ms\tDOWN  kc_lsft  // a comment", "Left Shift")]
    [InlineData("# a comment\n\n1.5s down Left Shift # another", "Left Shift")]
    [InlineData("time;action;key\r\n1,5;down;\";\"\r\n;;\r\n", ";")]
    [InlineData("\"1.5\",\"down\",\"\"\"\"", "'")]
    [InlineData("1.5 down ,", ",")]
    [InlineData("sep=,\n1.5,down,A,", "A")]
    [InlineData("1.5 down /", "/")]
    [InlineData("1.5 down #", "\\")]
    [InlineData("1.5 down knob", "knob")]
    public void A_line_can_be_written_in_the_usual_ways(string text, string key) => Assert.Equal([new KeyEvent(1.5, key, IsDown: true)], Read(text));

    [Fact]
    public void Lines_are_put_in_the_order_of_time_and_a_tap_is_both_changes() =>
        Assert.Equal([new(1, "B", true), new(1, "B", false), new KeyEvent(2, "A", false)], Read("2 up A\n1 tap B"));

    [Theory]
    [InlineData("1 dwon A", 3, "did you mean 'down'?")]
    [InlineData("1 down Entre", 8, "did you mean 'Enter'?")]
    [InlineData("-1 down A", 1, "expected a time")]
    [InlineData("1e999 down A", 1, "expected a time")]
    [InlineData("2Hz down A", 1, "expected a time")]
    [InlineData("1,500 down A", 1, "1.500 or 1500")]
    [InlineData("#VALUE!,down,A", 1, "expected a time")]
    [InlineData("1 down", 1, "such as '1.5 down A'")]
    public void A_mistake_is_reported_at_its_place(string line, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Read($"0 tap A\n{line}")).Diagnostics);
        Assert.Equal((2, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_script_past_its_limit_is_refused()
    {
        using var folder = new TempFolder();
        Assert.Contains("limit", Assert.Throws<SourceException>(() => KeyScript.Load(folder.Write("big", new string('\n', KeyScript.MaxBytes + 1)))).Message);
    }

    private static KeyEvent[] Read(string text) => KeyScript.Read(new SourceText("keys", text), Map).Script;
}
