using System.Diagnostics;

namespace Lp586x.Player.Tests;

public sealed class ImportCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_imported_board_renders_as_its_layout_does()
    {
        var (layout, board) = (_folder.Write("pad.txt", "[\"A\", {w: 2}, \"B\"], [\"C\"]"), _folder.PathOf("pad.board"));
        Assert.Equal(
            new Tool.Result(0, $"{board}: 3 LEDs; the wiring is a guess, so check it{Environment.NewLine}", ""), Tool.Run("import", layout, "-o", board));
        Assert.Equal(Rendered("--layout", layout), Rendered("--board", board));
    }

    [Fact]
    public void A_failed_import_leaves_the_old_board_and_none_overwrites_its_input()
    {
        var board = _folder.Write("old.board", "[[0, 0]]");
        Assert.Equal(1, Tool.Run("import", _folder.Write("bad.json", "[[0, 0] [1, 0]]"), "-o", board).Status);
        Assert.Contains("also an input", Tool.Run("import", board, "-o", board).Error);
        Assert.Equal("[[0, 0]]", File.ReadAllText(board));
    }

    [Fact]
    public void A_layouts_warnings_reach_the_user() => Assert.Contains(
        "warning: the map has three",
        Tool.Run("render", "rainbow", "--layout", _folder.Write("a.json", "[[0,0,0],[1,1,1]]"), "-o", _folder.PathOf("a.png")).Error);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_picture_or_a_scene_can_come_through_a_pipe(bool isPicture)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test names its pipe as /dev/stdin.");
        var process = Process.Start(Tool.StartInfo("render", "/dev/stdin", "--size", "1x1", "--frames", "1", "-o", _folder.PathOf("a.csv")));
        process.StandardInput.BaseStream.Write(isPicture ? TestGif.RedGreenBlue().Bytes : "// more than a signature\nlayer red"u8);
        process.StandardInput.Close();
        Assert.Equal(new Tool.Result(0, "", ""), Tool.Finish(process));
        Assert.EndsWith(",1,0,0", File.ReadAllLines(_folder.PathOf("a.csv"))[1]);
    }

    private string Rendered(string option, string file)
    {
        Assert.Equal(0, Tool.Run("render", "rainbow", option, file, "--frames", "2", "-o", _folder.PathOf("out.csv")).Status);
        return File.ReadAllText(_folder.PathOf("out.csv"));
    }
}
