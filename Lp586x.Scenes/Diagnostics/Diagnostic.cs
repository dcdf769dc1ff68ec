namespace Lp586x.Scenes;

/// <summary>An error or a warning about a file, with its place.</summary>
public sealed class Diagnostic
{
    private const int MaxExcerpt = 160;

    private readonly string _lineText = "";

    internal Diagnostic(string file, string message) => (File, Message) = (file, message);

    internal Diagnostic(Place place, string message)
        : this(place.Source.Name, message)
    {
        (Line, Column, _lineText) = place.Source.Locate(place.Start);
        Length = place.Length;
    }

    /// <summary>The file, as the user named it.</summary>
    public string File { get; }

    /// <summary>The line, from 1; 0 if the message is about the whole file.</summary>
    public int Line { get; }

    /// <summary>The column, from 1; 0 if the message is about the whole file.</summary>
    public int Column { get; }

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Message { get; }

    /// <summary>Whether the file can be used all the same.</summary>
    public bool IsWarning { get; internal init; }

    internal int Length { get; }

    /// <summary>"file:line:column: error: message", then the line and a caret under the place.</summary>
    public override string ToString()
    {
        var message = $"{(IsWarning ? "warning" : "error")}: {Printable(Message)}";
        if (Line == 0)
        {
            return $"{Printable(File)}: {message}";
        }

        var skipped = Math.Clamp(Column - MaxExcerpt / 2, 0, Math.Max(0, _lineText.Length - MaxExcerpt));
        var excerpt = _lineText.Substring(skipped, Math.Min(MaxExcerpt, _lineText.Length - skipped));
        return $"{Printable(File)}:{Line}:{Column}: {message}\n{Printable(excerpt)}\n{new string(' ', Column - 1 - skipped)}^";
    }

    // A file's control characters must not reach the terminal, and a tab would move the caret.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
