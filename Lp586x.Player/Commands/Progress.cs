using System.Diagnostics;

namespace Lp586x.Player;

/// <summary>Tells how far a long job has come, and stays silent about a short one.</summary>
internal sealed class Progress(TextWriter error, long total) : IDisposable
{
    private readonly Stopwatch _elapsed = Stopwatch.StartNew();
    private readonly bool _rewritesLine = error == Console.Error && !Console.IsErrorRedirected;
    private double _nextSeconds = 2;
    private bool _hasSpoken;

    public void Reach(long done)
    {
        var seconds = _elapsed.Elapsed.TotalSeconds;
        if (seconds >= _nextSeconds && done > 0)
        {
            var text = FormattableString.Invariant($"{100 * done / total} % done, about {seconds * (total - done) / done:0} s to go");
            error.Write(_rewritesLine ? $"\r{text,-48}" : $"{text}\n");
            (_nextSeconds, _hasSpoken) = (seconds + (_rewritesLine ? 0.25 : 5), true);
        }
    }

    public void Dispose()
    {
        if (_hasSpoken && _rewritesLine)
        {
            error.Write($"\r{"",48}\r");
        }
    }
}
