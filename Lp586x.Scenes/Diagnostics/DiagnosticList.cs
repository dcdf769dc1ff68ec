namespace Lp586x.Scenes;

/// <summary>Gathers the errors of a file, so that they are reported together.</summary>
internal sealed class DiagnosticList
{
    /// <summary>Past this many errors the rest is most likely their echo, so reading stops.</summary>
    public const int MaxErrors = 20;

    private readonly List<Diagnostic> _errors = [];
    private readonly List<Diagnostic> _warnings = [];

    public IReadOnlyList<Diagnostic> Warnings => _warnings;

    public bool IsFull => _errors.Count >= MaxErrors;

    public void Error(Place place, string message) => Add(_errors, new Diagnostic(place, message));

    public void Warn(Place place, string message) => Add(_warnings, new Diagnostic(place, message) { IsWarning = true });

    /// <summary>Runs one step and keeps its errors, if it throws any. Returns whether it succeeded.</summary>
    public bool Try(Action step)
    {
        if (IsFull)
        {
            return false;
        }

        try
        {
            step();
            return true;
        }
        catch (SourceException failure)
        {
            foreach (var error in failure.Diagnostics)
            {
                Add(_errors, error);
            }

            return false;
        }
    }

    public void ThrowIfAny()
    {
        if (_errors.Count > 0)
        {
            throw new SourceException([.. _errors.GroupBy(e => e.File).SelectMany(file => file.OrderBy(e => (e.Line, e.Column)))]);
        }
    }

    private static void Add(List<Diagnostic> list, Diagnostic added)
    {
        if (list.Count < MaxErrors && !list.Any(d => (d.File, d.Line, d.Column, d.Message) == (added.File, added.Line, added.Column, added.Message)))
        {
            list.Add(added);
        }
    }
}
