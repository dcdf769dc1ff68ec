using System.Diagnostics;

namespace Lp586x.Player.Tests;

public class PreviewTests
{
    [Theory]
    [InlineData("True", "\e[38;2;255;0;0m")]
    [InlineData("Indexed", "\e[38;5;196m")]
    [InlineData("None", "----")]
    public void A_terminal_gets_what_it_can_show_and_its_cursor_back(string depth, string red)
    {
        var screen = Play(Enum.Parse<ColorDepth>(depth));
        Assert.Contains(red, screen);
        Assert.True(screen.LastIndexOf("\e[?25h", StringComparison.Ordinal) > screen.LastIndexOf("\e[?25l", StringComparison.Ordinal));
    }

    [Fact]
    public void A_pipe_gets_plain_text() => Assert.Equal($"\n{string.Concat(Enumerable.Repeat("------------\n", 11))}", Play(ColorDepth.Stream));

    [Fact]
    public void A_large_map_is_shrunk_to_the_terminal()
    {
        var lines = Play(ColorDepth.Stream, "--size", "500x200").Trim().Split('\n');
        Assert.InRange(lines.Length, 10, 23);
        Assert.All(lines, line => Assert.Equal(new string('-', 79), line));
    }

    [Theory]
    [InlineData(false, "TERM=xterm-256color COLORTERM=truecolor", "True")]
    [InlineData(false, "TERM=xterm-256color", "Indexed")]
    [InlineData(false, "TERM=xterm COLORTERM=truecolor NO_COLOR=1", "None")]
    [InlineData(false, "TERM=dumb", "Stream")]
    [InlineData(true, "TERM=xterm COLORTERM=truecolor", "Stream")]
    public void The_environment_tells_what_the_terminal_can_show(bool isRedirected, string environment, string depth) => Assert.Equal(
        depth,
        Screen.DepthOf(isRedirected, name => environment.Split(' ').Select(pair => pair.Split('=')).FirstOrDefault(pair => pair[0] == name)?[1]).ToString());

    [Fact]
    public void Play_ends_when_the_reader_of_its_pipe_goes_away()
    {
        Needs.That(!OperatingSystem.IsWindows(), "Windows hides a closed pipe.");
        using var player = Process.Start(Tool.StartInfo("play", "plasma", "--duration", "2min"));
        player.StandardOutput.ReadLine();
        player.StandardOutput.Close();
        Assert.True(player.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, player.ExitCode);
    }

    private static string Play(ColorDepth depth, params string[] options)
    {
        using var folder = new TempFolder();
        return Tool.Run(depth, CancellationToken.None, ["play", folder.Write("red.scene", "layer red"), "--frames", "1", .. options]).Screen;
    }
}
