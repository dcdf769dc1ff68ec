using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class PictureFunctions
{
    private static readonly Slot[] Options =
    [
        Choice("fit", PictureFit.Contain), Number("speed", 1).ForWholeFrame(), Choice("loop", Looping.Auto), Choice("filter", PictureFilter.Smooth),
    ];

    public static readonly Function[] All =
    [
        new("image", "A GIF, PNG, JPEG, BMP or WebP file, still or animated. `fit` is `contain`, `cover` or `stretch`; `loop` is `true`, `false` or "
            + "`auto`, as the file says; `filter: nearest` keeps pixel art sharp.",
            [Slot.File("file"), .. Options], a => Layer(Open(a[0].Text, a.Options.Pictures!), [.. a.All.Skip(1)], a.Options.Map, a.Warn)),
    ];

    private enum Looping
    {
        Auto,
        True,
        False,
    }

    /// <summary>A function like image, without its first argument, for a file that is open already.</summary>
    public static Function Showing(string name, PictureFile picture, Action<string> warn) =>
        new(name, "", Options, a => Layer(picture, a.All, a.Options.Map, warn));

    private static PictureFile Open(string path, Dictionary<string, PictureFile> known)
    {
        if (!known.TryGetValue(path, out var picture))
        {
            using var file = TextFile.Open(path);
            known[path] = picture = new PictureFile(path, [], file);
        }

        return picture;
    }

    private static Light Layer(PictureFile picture, IReadOnlyList<Given> options, PixelMap? map, Action<string> warn) => picture.Layer(
        options[0].Choice<PictureFit>(),
        options[1].Number,
        options[2].Choice<Looping>() is not Looping.Auto and var loop ? loop == Looping.True : null,
        options[3].Choice<PictureFilter>(),
        map,
        warn);
}
