namespace Lp586x.Scenes;

/// <summary>A scene, board, layout or other text cannot be used. The message lists every error found.</summary>
public sealed class SourceException : Exception
{
    internal SourceException(IReadOnlyList<Diagnostic> diagnostics) => Diagnostics = diagnostics;

    /// <summary>The errors, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <inheritdoc/>
    public override string Message => string.Join('\n', Diagnostics);

    internal static SourceException InFile(string file, string message) => new([new Diagnostic(file, message)]);
}
