using System.Globalization;
using System.Text.Json;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects.Tests;

public class PictureSampleTests
{
    [Fact]
    public void Every_pygif_case_gives_its_frames_delays_and_loop_count()
    {
        var cases = Directory.GetFiles(Needs.Data("samples/gif/pygif"), "*.conf");
        Assert.Equal(35, cases.Length);
        foreach (var path in cases)
        {
            var (folder, ini) = (Path.GetDirectoryName(path), ReadIni(path));
            var (gif, width, height) = (Path.Combine(folder, ini["config.input"]), Whole(ini["config.width"]), Whole(ini["config.height"]));
            var (light, frames) = (Fx.Image(gif, onWarning: Assert.Fail), ini["config.frames"].Split(','));
            var reel = PictureFile.Open(gif).ReelFor(PixelMap.Grid(1, 1), default, default, moves: false);
            var plays = ini["config.loop-count"] is "infinite" ? 0 : Whole(ini["config.loop-count"]) + 1;
            Assert.Equal((gif, frames.Length, plays), (gif, reel.Frames.Count, reel.Plays));
            var start = 0.0;
            foreach (var frame in frames)
            {
                var seconds = Whole(ini.GetValueOrDefault($"{frame}.delay", "10")) / 100.0;
                var expected = Shown.Visible(File.ReadAllBytes(Path.Combine(folder, ini[$"{frame}.pixels"])).Select(value => (double)value));
                Near.All(expected, light.Stored(width, height, start), 0.001, $"{gif} at the start of {frame}");
                Near.All(expected, light.Stored(width, height, (start += seconds) - 0.001), 0.001, $"{gif} at the end of {frame}");
            }
        }
    }

    [Fact]
    public void Every_PngSuite_file_gives_its_stored_values_to_all_16_bits()
    {
        var files = Directory.GetFiles(Needs.Data("samples/png/pngsuite"), "*.png");
        Assert.Equal(18, files.Length);
        foreach (var file in files)
        {
            var expected = Shown.Visible(JsonSerializer.Deserialize<double[]>(File.ReadAllText(Path.ChangeExtension(file, "json"))));
            var (side, full) = ((int)Math.Sqrt(expected.Length / 4), file.EndsWith("16.png", StringComparison.Ordinal) ? 65535 : 255);
            Near.All(expected, Fx.Image(file, onWarning: Assert.Fail).Stored(side, side, full: full), 0.02, file);
        }
    }

    [Theory]
    [InlineData("dispose-previous-blend-source.png", 3)]
    [InlineData("fcTL-blend-source-transparent.png", 2)]
    [InlineData("fcTL-dispose-in-region-background.png", 3)]
    [InlineData("fcTL-dispose-in-region-previous.png", 3)]
    public void An_APNG_gives_its_reference_frames(string name, int frames)
    {
        var file = Needs.Data($"samples/gif/apng/{name}");
        var ends = PictureFile.Open(file).ReelFor(PixelMap.Grid(1, 1), default, default, moves: false).Ends;
        Assert.Equal(frames, ends.Count);
        for (var n = 0; n < frames; n++)
        {
            using var reference = Image.Load<Rgba32>($"{file}.anim_{n + 1:00}.png");
            var bytes = new byte[4 * reference.Width * reference.Height];
            reference.CopyPixelDataTo(bytes);
            Near.All(Shown.Visible(bytes.Select(value => (double)value)), Fx.Image(file).Stored(reference.Width, reference.Height, ends[n] - 0.001), 0.001);
        }
    }

    [Fact]
    public void The_same_film_as_GIF_and_as_APNG_gives_the_same_frames()
    {
        var (gif, apng) = (ReelOf("muybridge.gif", 30, 20), ReelOf("muybridge.apng", 30, 20));
        Assert.Equal(15, gif.Frames.Count);
        Assert.Equal(gif.Frames, apng.Frames);
    }

    [Theory]
    [InlineData("animated-red-blue.gif", 4)]
    [InlineData("mixed-disposal.gif", 5)]
    [InlineData("large-gif-anim-combine.gif", 2)]
    [InlineData("anim.webp", 6)]
    public void An_animation_has_all_its_frames(string name, int frames)
    {
        var reel = ReelOf(name, 32, 32);
        Assert.Equal((frames, null), (reel.Frames.Count, reel.Damage));
        Assert.NotEqual(reel.Frames[0], reel.Frames[1]);
    }

    [Fact]
    public void A_photograph_that_is_stored_on_its_side_comes_out_upright()
    {
        var upright = Fx.Image(Needs.Data("samples/png/exif/Portrait_1.jpg")).Stored(4, 6);
        Near.All(upright, Fx.Image(Needs.Data("samples/png/exif/Portrait_6.jpg")).Stored(4, 6), 4);
    }

    private static Reel ReelOf(string name, int width, int height) =>
        PictureFile.Open(Needs.Data($"samples/gif/animations/{name}")).ReelFor(PixelMap.Grid(width, height), default, default, moves: false);

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<string, string> ReadIni(string path)
    {
        var (values, section) = (new Dictionary<string, string>(), "");
        foreach (var line in File.ReadLines(path))
        {
            section = line is ['[', .. var name, ']'] ? name : section;
            if (line.Split(" = ", 2) is [var key, var value])
            {
                values[$"{section}.{key}"] = value;
            }
        }

        return values;
    }
}
