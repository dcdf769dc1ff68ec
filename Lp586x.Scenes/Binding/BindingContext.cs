using System.Runtime.CompilerServices;

namespace Lp586x.Scenes;

/// <summary>What the reading of one scene shares: its errors, its files, and the limits that keep any input from hanging or overflowing the stack.</summary>
internal sealed class BindingContext(SceneOptions options)
{
    /// <summary>Expressions evaluated and nodes made or visited, with effects and loops expanded.</summary>
    public const int MaxEffort = 2_000_000;

    /// <summary>Expressions, blocks and calls of effects inside one another.</summary>
    public const int MaxDepth = 256;

    private const int EffortOfExpression = 8;

    private readonly long _effortAtStart = Effort.Spent;
    private readonly List<string> _files = [];
    private int _depth;
    private bool _isSpent;

    public SceneOptions Options => options;

    public DiagnosticList Diagnostics { get; } = new();

    public IReadOnlyList<string> Files => _files;

    /// <summary>An exception for an error that has been reported already.</summary>
    public static SourceException Echo() => new([]);

    /// <summary>Runs one statement and keeps its errors, so that the next can still be checked.</summary>
    public bool Try(Action step) => !_isSpent && Diagnostics.Try(step);

    /// <summary>Runs one level of the recursion, within the limits.</summary>
    public T Nested<T>(Place place, Func<T> step)
    {
        Effort.Spend(EffortOfExpression);
        if (_isSpent || Effort.Spent - _effortAtStart > MaxEffort || _depth >= MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Stop(place, Effort.Spent - _effortAtStart > MaxEffort
                ? $"the scene is too large: with its effects and loops expanded, it takes more than {MaxEffort} steps to build"
                : $"effects and expressions are nested more than {MaxDepth} deep here");
        }

        _depth++;
        try
        {
            return step();
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>The full path of a file that the scene names.</summary>
    public string Locate(Given written, Scope scope)
    {
        if (written.Text.Length is 0 or > 4096 || written.Text.Contains('\0'))
        {
            throw written.Place.Error("this is not the name of a file");
        }

        var path = TextFile.Resolve(scope.Folder, written.Text);
        if (options.ConfinedTo is { } folder && !IsInside(path, folder))
        {
            throw written.Place.Error("here a scene can name only files inside its own folder");
        }

        AddFile(path);
        return File.Exists(path) ? path : throw written.Place.Error($"there is no file {path}");
    }

    public void AddFile(string path)
    {
        _files.Add(Path.GetFullPath(path));
        options.OnFile?.Invoke(_files[^1]);
    }

    private static bool IsInside(string path, string folder) =>
        Path.GetRelativePath(AtomicFile.Resolve(folder), AtomicFile.Resolve(path)) is var relative
        && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    private SourceException Stop(Place place, string message)
    {
        if (!_isSpent)
        {
            Diagnostics.Error(place, message);
        }

        _isSpent = true;
        return Echo();
    }
}
