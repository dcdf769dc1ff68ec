namespace Lp586x.Effects;

/// <summary>Writes a file so that it appears whole or not at all.</summary>
internal static class AtomicFile
{
    /// <summary>Leaves an older file alone if <paramref name="write"/> throws. A link is followed, and the old file's permissions are kept.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var target = Resolve(path);
        var folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"Cannot write {path}: the folder {folder} does not exist.");
        }

        var draft = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Whether two paths lead to one file.</summary>
    public static bool IsSameFile(string a, string b) =>
        string.Equals(Resolve(a), Resolve(b), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The full path, with every link in it followed.</summary>
    public static string Resolve(string path) => Resolve(path, linksLeft: 40);

    private static string Resolve(string path, int linksLeft)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        parent = Resolve(parent, linksLeft);
        var entry = new FileInfo(Path.Combine(parent, Path.GetFileName(full)));
        return entry.LinkTarget is not { } link ? entry.FullName
            : linksLeft > 0 ? Resolve(Path.Combine(parent, link), linksLeft - 1)
            : throw new IOException($"The links in {path} go round in a circle.");
    }
}
