using System.Diagnostics;
using System.Globalization;

namespace Lp586x.Player.Tests;

public sealed class AudioCommandTests : IDisposable
{
    private static readonly float[] Beep = [.. new float[44_100], .. Sounds.Tone(1000, -6, 0.5)];

    private readonly TempFolder _folder = new();

    private string BeepFile => field ??= _folder.Write("beep.wav", Sounds.Wav(Beep));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Analyze_writes_a_row_for_each_step()
    {
        var result = Tool.Run("analyze", BeepFile, "-o", _folder.PathOf("out.csv"));

        var lines = File.ReadAllLines(_folder.PathOf("out.csv"));
        var rows = lines.Skip(1).Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))).ToList();
        Assert.Equal((0, "time,level,bass,mid,treble,onset,beat,bpm,silent"), (result.Status, lines[0]));
        Near.All([.. Enumerable.Range(1, 300).Select(step => step * 0.005)], rows.ConvertAll(row => row[0]), 1e-9);
        Assert.InRange(Assert.Single(rows, row => row[5] == 1)[0], 1, 1.03);
        Assert.Equal([1, 0, 0, 0, 0, 0, 0, 0, 1], rows[199]);
        Near.All([1.5, 1, 0, 1, 0, 0, 0, 0, 0], rows[^1], 0.03);
    }

    [Fact]
    public void Analyze_draws_the_tone_where_it_sounds()
    {
        Assert.Equal(0, Tool.Run("analyze", BeepFile, "-o", _folder.PathOf("out.PNG")).Status);

        using var image = SixLabors.ImageSharp.Image.Load<SixLabors.ImageSharp.PixelFormats.Rgb24>(_folder.PathOf("out.PNG"));
        int Brightest(int x) => Enumerable.Range(0, 320).Max(y => image[x, y].G);
        Assert.InRange(Brightest(image.Width / 2), 0, 40);
        Assert.InRange(Brightest(image.Width * 9 / 10), 200, 255);
    }

    [Fact]
    public void Raw_samples_on_standard_input_render_as_their_file_does()
    {
        string[] render = ["render", "spectrum", "--duration", "2s", "--fps", "10", "--audio-delay", "100ms", "-o"];
        var process = Process.Start(Tool.StartInfo([.. render, _folder.PathOf("pipe.csv"), "--audio", "-", "--audio-format", "s16le:44100:1"]));
        process.StandardInput.BaseStream.Write(Sounds.Pcm(Beep));
        process.StandardInput.Close();

        Assert.Equal(0, Tool.Finish(process).Status);
        Assert.Equal(0, Tool.Run([.. render, _folder.PathOf("file.csv"), "--audio", BeepFile]).Status);
        Assert.Equal(File.ReadAllText(_folder.PathOf("file.csv")), File.ReadAllText(_folder.PathOf("pipe.csv")));
        Assert.Contains(File.ReadLines(_folder.PathOf("file.csv")).Skip(1), line => !line.EndsWith(",0,0,0", StringComparison.Ordinal));
    }

    [Fact]
    public void A_fast_play_of_the_example_is_repeatable()
    {
        string Trace(string name, params string[] audio)
        {
            Assert.Equal(0, Tool.Run(["play", "spectrum", "--fast", "--no-preview", "--duration", "1s", "--trace", _folder.PathOf(name), .. audio]).Status);
            return File.ReadAllText(_folder.PathOf(name));
        }

        var first = Trace("first", "--audio", Repository.PathOf("examples/groove.ogg"));

        Assert.Equal(first, Trace("second", "--audio", Repository.PathOf("examples/groove.ogg")));
        Assert.NotEqual(first, Trace("silent"));
    }

    [Theory]
    [InlineData("spectrum", 1)]
    [InlineData("rainbow", 0)]
    public void Only_a_scene_that_listens_gets_a_hint(string scene, int hints)
    {
        var result = Tool.Run("render", scene, "-o", _folder.PathOf("out.csv"), "--frames", "1");

        Assert.Equal((0, hints), (result.Status, result.Error.Split('\n').Count(line => line.Contains("--audio system"))));
    }

    [Theory]
    [InlineData("--audio system", "only in real time")]
    [InlineData("--audio missing.wav", "missing.wav: there is no such sound file")]
    [InlineData("--audio-loop", "--audio-loop goes only with --audio")]
    [InlineData("--audio mic --audio-mute", "--audio-mute goes only with a sound file")]
    [InlineData("--audio - --audio-format s13", "--audio-format: 's13' is not a format")]
    [InlineData("--audio a.wav --audio-gate 3dB", "--audio-gate takes a level")]
    [InlineData("--audio a.wav --audio-delay 5.1s", "--audio-delay takes")]
    public void A_wrong_option_is_explained(string options, string message)
    {
        var result = Tool.Run(["render", "spectrum", "-o", _folder.PathOf("out.csv"), .. options.Split(' ')]);

        Assert.Equal(1, result.Status);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void Analyze_never_overwrites_its_input()
    {
        var path = _folder.Write("sound.csv", Sounds.Wav(Beep));

        Assert.Equal(1, Tool.Run("analyze", path, "-o", path).Status);
        Assert.Equal(Sounds.Wav(Beep), File.ReadAllBytes(path));
    }
}
