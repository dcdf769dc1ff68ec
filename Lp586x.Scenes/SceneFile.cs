namespace Lp586x.Scenes;

/// <summary>Reads scenes.</summary>
public static class SceneFile
{
    /// <summary>Reads a scene file or a picture or, if there is no such file, the built-in effect of that name.</summary>
    /// <exception cref="SourceException">It is missing or has errors.</exception>
    public static Scene Load(string path, SceneOptions? options = null)
    {
        options ??= new SceneOptions();
        if (File.Exists(path) || Path.HasExtension(path) || Path.GetFileName(path) != path)
        {
            options.OnFile?.Invoke(Path.GetFullPath(path));
            using var file = TextFile.Open(path);
            var start = file.ReadUpTo(PictureContainer.SignatureLength);
            return PictureScene.Suits(path, start)
                ? PictureScene.Bind(path, start, file, options)
                : SceneBinder.Bind(TextFile.Read(path, start, file, SceneBinder.MaxFileBytes), path, options);
        }

        return EffectLibrary.Find(path) is { } effect
            ? SceneBinder.Bind(effect.Source, path: null, options)
            : throw SourceException.InFile(
                path, "there is no such file or built-in effect" + Spelling.Suggest(path, EffectLibrary.Names, "; 'lp586x effects' lists the effects"));
    }

    /// <summary>Reads a scene from its text.</summary>
    /// <param name="text">The scene.</param>
    /// <param name="options">Its settings and its map.</param>
    /// <param name="path">The file that the text stands for, which names it in messages and anchors its relative paths.</param>
    /// <exception cref="SourceException">It has errors.</exception>
    public static Scene Parse(string text, SceneOptions? options = null, string? path = null) =>
        SceneBinder.Bind(new SourceText(path ?? "scene", text), path, options ?? new SceneOptions());
}
