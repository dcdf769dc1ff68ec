using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public sealed class AudioSceneTests : IDisposable
{
    private const int Rate = 16_000;

    private static readonly float[] Music = Groove.Rock.Play(120, seed: 1, seconds: 6, Rate).Samples;

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Effects { get; } =
        [.. Directory.GetFiles(Repository.PathOf("Lp586x.Scenes/Library/audio")).Select(Path.GetFileNameWithoutExtension)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("audio.level + audio.bass + audio.mid + audio.treble + audio.band(x)", 0)]
    [InlineData("audio.onset + audio.kick + audio.beat + audio.phase + audio.bpm + audio.onsets", 0)]
    [InlineData("audio.silent", 1)]
    [InlineData("audio.onset_age(3) / 7200", 0.5)]
    public void With_no_source_a_scene_hears_silence(string signal, double expected) => Assert.Equal(expected, Draw.Frame($"layer {signal}", time: 2).Red[0], 1e-6);

    [Fact]
    public void A_tone_lights_the_column_that_it_falls_in_however_wide_that_is()
    {
        // 400 Hz is at log(10) / log(400) = 0.384, near the edge of the third column of six.
        var lit = Heard("layer audio.band(x)", Sounds.Tone(400, -6, 1, Rate), PixelMap.Grid(6, 1), 0.9);

        Near.All([0, 0, 1, 0, 0, 0], lit, 0.05);
    }

    [Fact]
    public void The_spectrum_can_be_read_as_it_was()
    {
        float[] sound = [.. Sounds.Tone(400, -6, 1, Rate), .. Sounds.Tone(4000, -12, 3, Rate)];

        Near.All([0, 0, 0, 1, 0], Heard("layer audio.band(0.384, width: 0.02, ago: col + 0.5s)", sound, PixelMap.Grid(5, 1), 4), 0.1);
    }

    [Theory]
    [InlineData("x")]
    [InlineData("y")]
    [InlineData("x, ago: y")]
    [InlineData("x, width: y, ago: floor(2 * x)")]
    [InlineData("0.3, ago: x * floor(row / 2)")]
    public void A_grid_hears_what_its_pixels_hear_in_any_order(string arguments)
    {
        var (scene, grid) = ($"layer audio.band({arguments})", PixelMap.Grid(7, 5));
        var heard = Heard(scene, Music, grid, 4.1);

        Assert.Equal(Heard(scene, Music, PixelMap.Of(grid.Reverse()), 4.1).Reverse(), heard);
        Assert.True(heard.Distinct().Count() > 2);
    }

    [Fact]
    public void Onset_ages_go_back_through_the_hits()
    {
        var sound = new float[3 * Rate];
        Array.ForEach([0.5, 1.2, 1.5], at => new DrumKit(sound, Rate, seed: 1).Snare(at, 0.5));

        Near.All([0.25, 0.4, 0.75, 1], Heard("layer audio.onset_age(col) / 2", sound, PixelMap.Grid(4, 1), 2), 0.01);
        Assert.Equal(0.3, Heard("layer audio.onsets / 10", sound, PixelMap.Grid(1, 1), 2)[0], 1e-6);
    }

    [Theory]
    [MemberData(nameof(Effects))]
    public void An_effect_moves_with_music_and_is_clear_in_silence(string name)
    {
        var map = PixelMap.Grid(6, 11);
        using var audio = Open(Music);
        using var renderer = Draw.Renderer($"layer {name}", map, new RenderOptions { Inputs = [audio] });

        var totals = Enumerable.Range(0, 40).Select(frame => renderer.Render(4 + frame / 20.0).Copy().Sum()).ToList();

        Assert.InRange(totals.Max(), 2, 3 * map.Count);
        Assert.InRange(totals.Min(), 0, 0.8 * totals.Max());
        Assert.All(Draw.Frame($"layer 0.25\nlayer {name}", map, time: 5).Copy(), value => Assert.Equal(0.25, value, 1e-4));
    }

    private AudioInput Open(float[] sound) => AudioInput.ReadFile(_folder.Write($"{Guid.NewGuid()}.wav", Sounds.Wav(sound, Rate)));

    private float[] Heard(string scene, float[] sound, PixelMap map, double time)
    {
        using var audio = Open(sound);
        using var renderer = Draw.Renderer(scene, map, new RenderOptions { Inputs = [audio] });
        return [.. renderer.Render(time).Red];
    }
}
