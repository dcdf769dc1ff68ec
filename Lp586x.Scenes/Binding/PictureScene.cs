namespace Lp586x.Scenes;

/// <summary>The scene that a picture is when it is played directly, with the options of image as its params.</summary>
internal static class PictureScene
{
    private static readonly string[] Extensions = [".gif", ".png", ".apng", ".jpg", ".jpeg", ".bmp", ".webp", ".svg"];

    /// <summary>The content decides. A file that only has a picture's name is refused as a picture, and not as a scene full of errors.</summary>
    public static bool Suits(string path, ReadOnlySpan<byte> start) =>
        PictureContainer.IsPicture(start) || Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>The same scene as text that a user can edit, for a picture in the scene's folder.</summary>
    public static string TextFor(string fileName) => Text($"image(\"{fileName.Replace("\"", "\"\"")}\", ");

    public static Scene Bind(string path, byte[] start, Stream rest, SceneOptions options)
    {
        var source = new SourceText(nameof(PictureScene), Text("picture("));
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

    private static string Text(string callStart) => $"""
        param fit = "contain"        // contain, cover or stretch
        param speed = 1 in -100..100 // times the file's own pace
        param loop = "auto"          // auto, true or false
        param filter = "smooth"      // smooth or nearest
        layer {callStart}fit: fit, speed: speed, loop: loop, filter: filter)

        """;
}
