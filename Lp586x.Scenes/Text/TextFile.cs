namespace Lp586x.Scenes;

/// <summary>The one reader for every text file that people type or save. The file may be a pipe or a device.</summary>
internal static class TextFile
{
    /// <exception cref="SourceException">The file is missing, too large, or not text.</exception>
    public static SourceText Read(string path, int maxBytes)
    {
        using var stream = Open(path);
        return Read(path, [], stream, maxBytes);
    }

    /// <summary>Reads on in a file whose first bytes have been taken already, as a pipe cannot be opened twice.</summary>
    public static SourceText Read(string path, byte[] start, Stream rest, int maxBytes)
    {
        byte[] bytes = [.. start, .. rest.ReadUpTo(maxBytes + 1 - start.Length)];
        return bytes.Length > maxBytes
            ? throw SourceException.InFile(path, $"the file is larger than the limit of {maxBytes / 1024} KB")
            : TextDecoder.Decode(path, bytes);
    }

    /// <exception cref="SourceException">The file is missing, or may not be read.</exception>
    public static Stream Open(string path)
    {
        if (!File.Exists(path))
        {
            throw SourceException.InFile(path, Directory.Exists(path) ? "this is a folder; name a file in it" : "there is no such file");
        }

        try
        {
            // On Windows, a spreadsheet keeps its file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (UnauthorizedAccessException)
        {
            throw SourceException.InFile(path, "you have no permission to read this file");
        }
        catch (FileNotFoundException)
        {
            throw SourceException.InFile(path, "there is no such file");
        }
    }

    /// <summary>
    /// The path that <paramref name="written"/> means in a file of <paramref name="folder"/>. A file written on Windows works
    /// elsewhere too: backslashes part folders, and a name in the wrong letter case is found if only one fits.
    /// </summary>
    public static string Resolve(string folder, string written)
    {
        var path = Path.Combine(folder, written.Replace('\\', '/'));
        return Path.Exists(path) ? path : InAnyCase(path) ?? path;
    }

    private static string? InAnyCase(string path)
    {
        var found = Path.GetPathRoot(path) ?? "";
        foreach (var name in path[found.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            if ((Path.Exists(Path.Combine(found, name)) ? name : OnlyMatch(found is "" ? "." : found, name)) is not { } entry)
            {
                return null;
            }

            found = Path.Combine(found, entry);
        }

        return found;
    }

    private static string? OnlyMatch(string folder, string name) =>
        Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(Path.GetFileName).Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only : null;
}
