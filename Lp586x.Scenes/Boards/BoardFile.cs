namespace Lp586x.Scenes;

/// <summary>Reads board files. Nothing here touches hardware.</summary>
public static class BoardFile
{
    internal const int MaxBytes = 8 << 20;

    /// <summary>The board that a file describes.</summary>
    /// <exception cref="SourceException">The file cannot be read, or has errors.</exception>
    public static Board Load(string path) => Binder(path).Bind();

    /// <summary>The board that a text describes.</summary>
    /// <param name="text">What a board file would hold.</param>
    /// <param name="path">The file that the text stands for, which names it in messages and anchors its relative paths.</param>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static Board Parse(string text, string? path = null) => text.Length <= MaxBytes
        ? new BoardBinder(new SourceText(path ?? "board", text)).Bind()
        : throw SourceException.InFile(path ?? "board", $"the text is larger than the limit of {MaxBytes / 1024} KB");

    /// <summary>The file's chips with every dot a pixel of its own. The file needs no tiles or pixels, and any it has are ignored.</summary>
    internal static Board LoadEveryDot(string path) => Binder(path).BindEveryDot();

    private static BoardBinder Binder(string path) => new(TextFile.Read(path, MaxBytes));
}
