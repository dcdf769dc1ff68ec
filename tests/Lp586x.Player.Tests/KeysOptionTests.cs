using System.Diagnostics;
using System.Globalization;

namespace Lp586x.Player.Tests;

public sealed class KeysOptionTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_script_lights_its_key_in_the_frames_between_down_and_up()
    {
        var (scene, script, csv) = (_folder.Write("a.scene", "layer key.held"), _folder.Write("keys", "0.1 down KC_ESC\n0.3 up Escape"), _folder.PathOf("a.csv"));
        var result = Tool.Run("render", scene, "--layout", "ansi-tkl", "--keys", script, "--fps", "10", "--frames", "5", "-o", csv);
        Assert.Equal((0, ""), (result.Status, result.Error));
        var lit = File.ReadLines(csv).Skip(1).Select(row => row.Split(',')).Where(cells => double.Parse(cells[4], CultureInfo.InvariantCulture) > 0);
        Assert.Equal([("1", "0"), ("2", "0")], lit.Select(cells => (cells[0], cells[1])));
    }

    [Fact]
    public void The_keyboard_scene_plays_with_no_source_and_gives_one_hint_about_keys()
    {
        var result = Tool.Run("play", Needs.Data("contract/keyboard.scene"), "--layout", "ansi-tkl", "--fast", "--frames", "3");
        Assert.Equal(0, result.Status);
        Assert.Single(result.Error.Split('\n'), line => line.Contains("hint") && line.Contains("--keys"));
    }

    [Theory]
    [InlineData("terminal", "not in real time")]
    [InlineData("atuo", "there is no file 'atuo'")]
    public void A_source_that_a_render_cannot_use_is_refused(string source, string message)
    {
        var result = Tool.Run("render", "ripple", "--keys", source, "-o", _folder.PathOf("a.png"));
        Assert.Equal(1, result.Status);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void A_render_does_not_overwrite_its_script()
    {
        var script = _folder.Write("keys.csv", "1,tap,A");
        Assert.Equal(1, Tool.Run("render", "ripple", "--keys", script, "-o", script).Status);
        Assert.Equal("1,tap,A", File.ReadAllText(script));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_terminal_gives_keys_and_is_left_as_it_was(bool isTerminated)
    {
        // Until a key is pressed the picture is dark, and then it is white for good.
        _folder.Write("a.scene", "layer key.age(\"Q\") < 3600");
        var script = _folder.Write("run.sh", """
            trap : INT
            stty -g > before
            sh -c 'echo $$ > pid; exec "$0" play a.scene --size 2x2 --fps 20 --duration 2min --keys terminal' "$1"
            stty -g > after.part; mv after.part after
            read wait
            """);
        Tmux("new-session", "-d", "-c", _folder.Root, "env", "-u", "NO_COLOR", "COLORTERM=truecolor", "sh", script, Tool.StartInfo().FileName);
        try
        {
            Eventually.True(() => Tmux("capture-pane", "-pe").Contains(";2;"));
            Tmux("send-keys", "q");
            Eventually.True(() => Tmux("capture-pane", "-pe").Contains("255;255;255"));
            Assert.DoesNotContain('q', Tmux("capture-pane", "-p"));
            _ = isTerminated ? Run("sh", "-c", "kill \"$0\"", File.ReadAllText(_folder.PathOf("pid")).Trim()) : Tmux("send-keys", "C-c");
            Eventually.True(() => File.Exists(_folder.PathOf("after")));
            Assert.Equal(File.ReadAllText(_folder.PathOf("before")), File.ReadAllText(_folder.PathOf("after")));
            Eventually.True(() => Tmux("display", "-p", "#{cursor_flag}#{keypad_flag}#{keypad_cursor_flag}") == "100\n");
        }
        finally
        {
            Tmux("kill-server");
        }
    }

    private static string Run(string program, params string[] args) =>
        Tool.Finish(Process.Start(new ProcessStartInfo(Needs.Program(program), args) { RedirectStandardOutput = true, RedirectStandardError = true })).Out;

    private string Tmux(params string[] args) => Run("tmux", ["-S", _folder.PathOf("tmux"), "-f", "/dev/null", .. args]);
}
