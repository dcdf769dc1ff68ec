using System.Globalization;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Player.Tests;

public sealed class RenderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_CSV_has_linear_clamped_light_for_frame_n_at_start_plus_n_over_fps()
    {
        var lines = File.ReadAllLines(Render("layer linear_rgb(t / 100, x / 3, 2)", "out.csv", "--size", "2x1", "--fps", "4", "--start", "1min", "--duration", "500ms"));
        Assert.Equal("frame,pixel,x,y,r,g,b", lines[0]);
        Near.All(
            [0, 0, 0.25, 0.5, 0.6, 0.25 / 3, 1, 0, 1, 0.75, 0.5, 0.6, 0.25, 1, 1, 0, 0.25, 0.5, 0.6025, 0.25 / 3, 1, 1, 1, 0.75, 0.5, 0.6025, 0.25, 1],
            [.. lines.Skip(1).SelectMany(line => line.Split(',')).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))],
            5e-8);
    }

    [Fact]
    public void A_GIF_draws_large_LEDs_in_their_colours_and_keeps_time()
    {
        using var gif = Image.Load<Rgb24>(Render("layer t < 0.5 ? #ff8000 : #0040c0", "out.GIF", "--fps", "30", "--duration", "1s"));
        Assert.Equal((192, 352, 30), (gif.Width, gif.Height, gif.Frames.Count));
        Assert.Equal(100, Enumerable.Range(0, 30).Sum(i => gif.Frames[i].Metadata.GetGifMetadata().FrameDelay));
        Assert.Equal((new Rgb24(255, 128, 0), new Rgb24(0, 64, 192)), (gif.Frames[14][16, 16], gif.Frames[15][176, 336]));
    }

    [Fact]
    public void A_PNG_shows_the_frame_at_the_start_with_the_settings_and_the_brightness()
    {
        // L* 50 is sRGB 119.
        using var png = Image.Load<Rgb24>(
            Render("param c = red\nlayer c * (t == 2) * col", "out.png", "--size", "2x1", "--start", "2s", "--set", "c=blue", "--brightness", "50%"));
        Assert.Equal((new Rgb24(0, 0, 0), new Rgb24(0, 0, 119)), (png[16, 16], png[48, 16]));
    }

    [Fact]
    public void An_interrupted_or_failed_render_leaves_the_old_file_alone()
    {
        var old = _folder.Write("out.csv", "old");
        Assert.Equal(2, Tool.Run(ColorDepth.Stream, new CancellationToken(true), "render", "plasma", "-o", old).Status);
        Assert.Equal(1, Tool.Run("render", "plasmo", "-o", old).Status);
        Assert.Equal([old], Directory.GetFiles(_folder.Root));
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void A_render_never_overwrites_its_input()
    {
        var used = _folder.Write("used.csv", "let a = 1");
        var result = Tool.Run("render", _folder.Write("a.scene", "use \"used.csv\"\nlayer a"), "-o", Path.Combine(_folder.Root, ".", "used.csv"));
        Assert.Contains("also an input", result.Error);
        Assert.Equal((1, "let a = 1"), (result.Status, File.ReadAllText(used)));
    }

    private string Render(string scene, string name, params string[] options)
    {
        var result = Tool.Run(["render", _folder.Write("a.scene", scene), "-o", _folder.PathOf(name), .. options]);
        Assert.True(result.Status == 0, result.Error);
        return _folder.PathOf(name);
    }
}
