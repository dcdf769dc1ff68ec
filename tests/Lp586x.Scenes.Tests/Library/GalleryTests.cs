using System.Text.RegularExpressions;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class GalleryTests
{
    private const string Page = "docs/effects.md", Folder = "docs/effects";

    [Fact]
    public void The_tables_match_the_declarations()
    {
        foreach (var category in EffectLibrary.All.GroupBy(effect => effect.Category))
        {
            var links = string.Join(" · ", category.Select(effect => $"[{effect.Name}](#{effect.Name})"));
            GeneratedDocs.Check(Page, category.Key, $"{links}\n\n{string.Join("\n\n", category.Select(Entry))}");
        }
    }

    [Fact]
    public void Every_effect_has_a_picture_and_the_pictures_are_small()
    {
        var folder = new DirectoryInfo(Repository.PathOf(Folder));
        if (GeneratedDocs.IsUpdating)
        {
            folder.Create();
            foreach (var effect in EffectLibrary.All.ExceptBy(Pictured(), effect => effect.Name))
            {
                DrawPicture(effect, Path.Combine(folder.FullName, $"{effect.Name}.png"));
            }
        }

        var missing = EffectLibrary.Names.Except(Pictured()).ToList();
        Assert.True(missing is [], $"{Folder} has no picture of {string.Join(", ", missing)}. Run the tests with LP586X_UPDATE_DOCS=1.");
        Assert.Empty(Pictured().Except(EffectLibrary.Names));
        Assert.InRange(folder.GetFiles().Sum(file => file.Length), 0, 1_500_000);

        IEnumerable<string> Pictured() => folder.GetFiles("*.png").Select(file => Path.GetFileNameWithoutExtension(file.Name));
    }

    [Fact]
    public void Each_of_the_37_looks_of_QMK_has_a_layer_of_its_own()
    {
        var keyboard = BuiltInLayouts.Find("ansi-tkl");
        var rows = Regex.Matches(File.ReadAllText(Repository.PathOf(Page)), @"^\| `([A-Z_]+)` \| `(.+?)`", RegexOptions.Multiline)
            .Select(row => (Look: row.Groups[1].Value, Film: EffectRig.Film(SceneFile.Parse($"layer {row.Groups[2].Value}"), keyboard, frames: 4)))
            .Select(row => (row.Look, Values: row.Film.SelectMany(frame => frame).ToArray()))
            .ToList();
        Assert.Equal(37, rows.DistinctBy(row => row.Look).Count());
        Assert.All(rows, row => Assert.Single(rows, other => EffectRig.Difference(row.Values, other.Values) < 0.05));
    }

    private static string Entry(BuiltInEffect effect) => string.Join('\n', [
        $"### {effect.Name}\n",
        $"![{effect.Name}](effects/{effect.Name}.png)\n",
        $"{effect.Summary}{(effect.IsStill ? " It does not move by itself." : "")}\n",
        "| Parameter | Default | Range | |",
        "|---|---|---|---|",
        .. effect.Parameters.Select(parameter =>
            $"| `{parameter.Name.Key}` | `{parameter.Value.Place.Text}` | "
            + $"{(parameter.Range is { } range ? $"`{range.Place.Text}` " : "")}| {parameter.Comment} |"),
    ]);

    // Four moments, the first at the brightest of the early frames, so that an effect which is mostly dark is caught lit.
    private static void DrawPicture(BuiltInEffect effect, string path)
    {
        var (map, side, earliest, later) = effect.Category == "keys"
            ? (BuiltInLayouts.Find("ansi-60"), 200, 0.5, new[] { 0, 0.3, 0.6, 1 })
            : (PixelMap.Grid(32, 16), 128, 2, new[] { 0, 0.4, 1.7, 4.3 });
        using var rig = new EffectRig(EffectRig.Load(effect.Name), map);
        var first = Enumerable.Range(0, 50).Select(n => earliest + n / 25.0).MaxBy(time => rig.Renderer.Render(time).Copy().Sum());
        using var file = File.Create(path);
        FrameExport.WritePng(file, new LedPainter(map, side), later.Select(seconds => rig.Renderer.Render(first + seconds)), later.Length);
    }
}
