using System.Text.Json;

namespace Lp586x.Player.Tests;

public class CommandLineTests
{
    public static TheoryData<string> Commands => [.. Cli.Commands().Subcommands.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_shows_examples_that_parse(string command)
    {
        var help = Tool.Run(command, "--help");
        var examples = help.Out.Split("Examples:")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.Equal(0, help.Status);
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Empty(Cli.Commands().Parse(example["lp586x ".Length..].Split(" > ")[0]).Errors));
    }

    [Theory]
    [InlineData("paly plasma", "did you mean 'play'?")]
    [InlineData("play plasma --frmes 3", "did you mean '--frames'?")]
    [InlineData("play plsma", "did you mean 'plasma'?")]
    [InlineData("play missing.scene", "missing.scene: error:")]
    [InlineData("play plasma --fps 0", "--fps takes a rate")]
    [InlineData("play plasma --duration 3Hz", "--duration takes a time")]
    [InlineData("play plasma --brightness 101%", "from 0% to 100%")]
    [InlineData("play plasma --frames 1 --duration 1s", "not both")]
    [InlineData("play plasma --size 513x512", "at most 262144 pixels")]
    [InlineData("play plasma --size 8", "such as 32x16")]
    [InlineData("play plasma --set speed", "name=value")]
    [InlineData("play plasma --set speed=1kHz", "not 1000Hz")]
    [InlineData("render plasma -o a.mp4", ".gif, .png or .csv")]
    [InlineData("render plasma", "--output")]
    [InlineData("effects rainbw", "did you mean 'rainbow'?")]
    public void Bad_usage_is_status_1_with_the_cause(string line, string cause)
    {
        var result = Tool.Run(line.Split(' '));
        Assert.Contains(cause, result.Error);
        Assert.Equal((1, ""), (result.Status, result.Out));
    }

    [Fact]
    public void A_file_that_cannot_be_written_is_status_2() => Assert.Equal(2, Tool.Run("render", "plasma", "-o", "no/such/folder/a.png").Status);

    [Fact]
    public void Check_reports_every_file()
    {
        using var folder = new TempFolder();
        var result = Tool.Run("check", folder.Write("bad.scene", "layer rde"), folder.Write("good.scene", "layer red"));
        Assert.Equal(1, result.Status);
        Assert.Contains("bad.scene:1:7: error:", result.Error);
        Assert.Contains("good.scene: ok", result.Out);
    }

    [Fact]
    public void Bench_prints_the_time_for_a_pixel() =>
        Assert.Matches(@"^\d+\.\d+ ns a pixel.*64 pixels, 5 frames", Tool.Run("bench", "plasma", "--size", "8x8", "--frames", "5").Out);

    [Fact]
    public void Effects_are_listed_described_and_printed_as_scenes_that_play()
    {
        using var folder = new TempFolder();
        var rainbow = JsonDocument.Parse(Tool.Run("effects", "--json").Out).RootElement.EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == "rainbow");
        Assert.Equal("ambient", rainbow.GetProperty("category").GetString());
        Assert.Equal("speed", rainbow.GetProperty("parameters")[0].GetProperty("name").GetString());
        Assert.Contains(rainbow.GetProperty("summary").GetString(), Tool.Run("effects").Out);
        Assert.Matches(@"speed = .*Hz in .*\.\.", Tool.Run("effects", "Rainbow").Out);
        Assert.Equal(
            Tool.Run("play", "rainbow", "--frames", "1").Screen,
            Tool.Run("play", folder.Write("copy.scene", Tool.Run("effects", "rainbow", "--source").Out), "--frames", "1").Screen);
    }
}
