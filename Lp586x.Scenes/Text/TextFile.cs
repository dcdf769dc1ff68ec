using System.Text;

namespace Lp586x.Scenes;

/// <summary>The one reader for every text file that people type or save.</summary>
internal static class TextFile
{
    /// <exception cref="SourceException">The file is missing, too large, or not text.</exception>
    public static SourceText Read(string path, int maxBytes)
    {
        if (!File.Exists(path))
        {
            throw SourceException.InFile(path, "there is no such file");
        }

        return new FileInfo(path).Length > maxBytes
            ? throw SourceException.InFile(path, $"the file is larger than the limit of {maxBytes / 1024} KB")
            : new SourceText(path, File.ReadAllText(path, Encoding.UTF8));
    }

    /// <summary>The path that <paramref name="written"/> means in a file of <paramref name="folder"/>.</summary>
    public static string Resolve(string folder, string written) => Path.Combine(folder, written.Replace('\\', '/'));
}
