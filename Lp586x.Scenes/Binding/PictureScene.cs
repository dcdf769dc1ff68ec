namespace Lp586x.Scenes;

/// <summary>The scene that a picture is when it is played directly, with the options of image as its params.</summary>
internal static class PictureScene
{
    private const string Text = """
        param fit = "contain"
        param speed = 1 in -100..100 // times the file's own pace
        param loop = "auto"
        param filter = "smooth"
        layer picture(fit: fit, speed: speed, loop: loop, filter: filter)
        """;

    private static readonly string[] Extensions = [".gif", ".png", ".apng", ".jpg", ".jpeg", ".bmp", ".webp", ".svg"];

    /// <summary>The content decides. A file that only has a picture's name is refused as a picture, and not as a scene full of errors.</summary>
    public static bool Suits(string path, ReadOnlySpan<byte> start) =>
        PictureContainer.IsPicture(start) || Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    public static Scene Bind(string path, byte[] start, Stream rest, SceneOptions options)
    {
        var source = new SourceText(nameof(PictureScene), Text);
        try
        {
            var picture = PictureFunctions.Showing(
                "picture", new PictureFile(path, start, rest), warning => options.OnWarning?.Invoke(new Diagnostic(path, warning) { IsWarning = true }));
            return SceneBinder.Bind(source, path, options, picture);
        }
        catch (InvalidDataException refusal)
        {
            throw SourceException.InFile(path, Wording.Of(refusal));
        }
        catch (SourceException failure)
        {
            // Users never see the text above, so a place in it would not help them.
            throw new SourceException([.. failure.Diagnostics.Select(error => error.File == source.Name ? new Diagnostic(path, error.Message) : error)]);
        }
    }
}
