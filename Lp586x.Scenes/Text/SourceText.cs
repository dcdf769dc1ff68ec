namespace Lp586x.Scenes;

/// <summary>A text that a user wrote, with "\n" for every line end, and the name that messages call it by.</summary>
internal sealed class SourceText
{
    private int[]? _lineStarts;

    public SourceText(string name, string text)
    {
        Name = name;
        Text = text.TrimStart('\uFEFF').ReplaceLineEndings("\n");
    }

    public string Name { get; }

    public string Text { get; }

    /// <summary>The 1-based line and column of an offset, and the text of that line.</summary>
    public (int Line, int Column, string LineText) Locate(int offset)
    {
        _lineStarts ??= [0, .. Enumerable.Range(0, Text.Length).Where(i => Text[i] == '\n').Select(i => i + 1)];
        var found = Array.BinarySearch(_lineStarts, Math.Clamp(offset, 0, Text.Length));
        var line = found >= 0 ? found : ~found - 1;
        var end = line + 1 < _lineStarts.Length ? _lineStarts[line + 1] - 1 : Text.Length;
        return (line + 1, offset - _lineStarts[line] + 1, Text[_lineStarts[line]..end]);
    }
}

/// <summary>A stretch of a source text.</summary>
internal readonly record struct Place(SourceText Source, int Start, int Length)
{
    public string Text => Source.Text.Substring(Start, Length);

    public Place Through(Place last) => this with { Length = last.Start + last.Length - Start };

    /// <summary>An exception to throw for one error here.</summary>
    public SourceException Error(string message) => new([new Diagnostic(this, message)]);
}
