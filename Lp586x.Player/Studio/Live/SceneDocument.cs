using System.Security.Cryptography;
using System.Text;

namespace Lp586x.Player;

/// <summary>The scene's file. It is replaced only by someone who knows what it holds, so that a change made elsewhere is never lost.</summary>
internal sealed class SceneDocument
{
    private const string Extension = ".scene";

    private const string Starter = """
        // Change anything: the lights follow as you type.
        param speed = 0.2Hz in 0Hz..2Hz  // how fast it flows
        param stars = 4% in 0%..30%      // how many twinkle
        param glint = #fff2d0            // their colour

        let flow = noise(1.5 * u, 1.5 * v, phase(speed))

        layer palette.sunset(1.5 * flow - 0.2)
        layer sparkle(glint, density: stars), blend: add

        """;

    private readonly Lock _gate = new();

    private SceneDocument(string folder, SavedScene saved) => (Folder, Saved) = (folder, saved);

    /// <summary>The only folder that the scene may name files in, and that it is saved to.</summary>
    public string Folder { get; }

    /// <summary>The file as it was last read or written.</summary>
    public SavedScene Saved { get; private set; }

    /// <summary>The path that messages call the scene by, even before it has a file.</summary>
    public string PathOrUntitled => Saved.Path ?? Path.Combine(Folder, "untitled" + Extension);

    /// <param name="file">A scene, which need not exist yet; a picture; a built-in effect; or null for a new scene.</param>
    public static SceneDocument Open(string? file)
    {
        if (file is null || (!File.Exists(file) && EffectLibrary.Find(file) is not null))
        {
            return new SceneDocument(Environment.CurrentDirectory, new SavedScene(null, null, file is null ? Starter : EffectLibrary.Find(file)!.Source.Text));
        }

        var path = Path.GetFullPath(file);
        var folder = Path.GetDirectoryName(path) ?? path;
        if (File.Exists(path))
        {
            var isPicture = PictureScene.Suits(path, StartOf(path));
            return new SceneDocument(folder, isPicture ? new SavedScene(null, null, PictureScene.TextFor(Path.GetFileName(path))) : Read(path));
        }

        return HasExtension(path) && Directory.Exists(folder) && !Directory.Exists(path)
            ? new SceneDocument(folder, new SavedScene(path, null, Starter))
            : throw SourceException.InFile(file, "there is no such file or built-in effect"
                + Spelling.Suggest(file, EffectLibrary.Names, $"; a new scene's name ends in {Extension}, and its folder must exist"));
    }

    /// <summary>What stands for the file's contents at this moment, or null if there is no file.</summary>
    public string? RevisionOnDisk() => Saved.Path is { } path ? RevisionOf(path) : null;

    /// <summary>Reads the file again, and returns its text.</summary>
    public string Reload()
    {
        lock (_gate)
        {
            Saved = Read(Saved.Path ?? throw new Refusal(409, "this scene has no file yet"));
            return Saved.Text;
        }
    }

    /// <param name="text">The scene. It is saved even if it has errors.</param>
    /// <param name="revision">The revision that the text was made from, or null if the caller knows of no file.</param>
    /// <param name="name">The name of a new file in the same folder, which becomes the scene's file.</param>
    public SavedScene Save(string text, string? revision, string? name)
    {
        lock (_gate)
        {
            var path = name is not null ? NewPath(name) : Saved.Path ?? throw new Refusal(409, $"this scene has no file yet; give a name, as in ?name=my{Extension}");
            var usesCrLf = name is null && Saved.UsesCrLf;
            var bytes = Encoding.UTF8.GetBytes(text.ReplaceLineEndings(usesCrLf ? "\r\n" : "\n"));
            if (bytes.Length > SceneBinder.MaxFileBytes)
            {
                throw Refusal.TooLarge(SceneBinder.MaxFileBytes);
            }

            // The check comes after the slow part, so that it is as close as can be to the renaming.
            AtomicFile.Write(path, stream =>
            {
                stream.Write(bytes);
                (stream as FileStream)?.Flush(flushToDisk: true);
                CheckReplaceable(path, name is null ? revision : null, isNew: name is not null);
            });
            return Saved = new SavedScene(path, Hash(bytes), text.ReplaceLineEndings("\n")) { UsesCrLf = usesCrLf };
        }
    }

    private static bool HasExtension(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    private static void CheckReplaceable(string path, string? revision, bool isNew)
    {
        var name = Path.GetFileName(path);
        if (RevisionOf(path) is not { } present)
        {
            return;
        }

        if (present != revision)
        {
            throw new Refusal(412, isNew ? $"there is already a {name}; choose another name"
                : revision is null ? $"{name} exists; give its revision in If-Match to replace it"
                : $"{name} was changed elsewhere, so nothing was saved");
        }

        if (new FileInfo(path).IsReadOnly)
        {
            throw new Refusal(403, $"{name} is read-only; save under another name");
        }
    }

    // The revision is taken first. If the file changes in between, the next save is refused, which is the safe way to be wrong.
    private static SavedScene Read(string path)
    {
        var start = StartOf(path);
        var text = TextFile.Read(path, SceneBinder.MaxFileBytes).Text;
        return new SavedScene(path, start is null ? null : Hash(start), text) { UsesCrLf = start.AsSpan().Contains((byte)'\r') };
    }

    private static string? RevisionOf(string path) => StartOf(path) is { } bytes ? Hash(bytes) : null;

    // One byte more than any scene has, so that a longer file differs from all of them.
    private static byte[]? StartOf(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(stream.CanSeek ? stream.Length : 0, SceneBinder.MaxFileBytes + 1)];
        return bytes[..stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    private string NewPath(string name)
    {
        var path = name.Length is > 0 and <= 100 && name[0] != '.' && !name.Any(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c))
            ? Path.Combine(Folder, HasExtension(name) ? name : name + Extension)
            : throw new Refusal(400, $"give a plain name of up to 100 characters with no folder in it, such as my{Extension}");

        // Writing would follow a link, even one that leads nowhere yet.
        return Directory.Exists(path) || new FileInfo(path).LinkTarget is not null
            ? throw new Refusal(412, $"there is already a {Path.GetFileName(path)}; choose another name")
            : path;
    }
}

/// <summary>A scene file at one moment.</summary>
/// <param name="Path">Null until the scene is given a name.</param>
/// <param name="Revision">Null until the file exists.</param>
/// <param name="Text">What the file holds, or what a scene without one began as.</param>
internal sealed record SavedScene(string? Path, string? Revision, string Text)
{
    public bool UsesCrLf { get; init; }
}
