using System.Diagnostics;

namespace Lp586x.Effects;

/// <summary>A feed that works in real time, on a thread of its own.</summary>
internal abstract class ThreadedFeed(Action<string>? log) : AudioFeed
{
    /// <summary>How often a device that is missing is looked for.</summary>
    protected const double RetrySeconds = 0.5;

    // No sound card's clock is this much faster than the computer's.
    private const double FastestClock = 1.002;

    private readonly CancellationTokenSource _stop = new();
    private Thread? _thread;
    private double _paced;

    /// <summary>Seconds on the computer's steady clock.</summary>
    protected static double Now => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    protected CancellationToken Stop => _stop.Token;

    public ThreadedFeed Start()
    {
        _thread = new Thread(Run) { IsBackground = true, Name = "audio" };
        _thread.Start();
        return this;
    }

    public override void Dispose()
    {
        if (Interlocked.Exchange(ref _thread, null) is { } thread)
        {
            _stop.Cancel();
            thread.Join();
            _stop.Dispose();
        }
    }

    /// <summary>Works until <see cref="Stop"/> is set.</summary>
    protected abstract void Run();

    protected void Report(string message) => log?.Invoke(message);

    protected void Sleep(double seconds) => Stop.WaitHandle.WaitOne((int)Math.Ceiling(1000 * seconds));

    /// <summary>Counts sound that has gone by, and waits while that is over half a second ahead: a file in a pipe has no pace of its own.</summary>
    protected void Pace(double seconds)
    {
        const double LeadSeconds = 0.5;
        _paced = Math.Max(_paced, Now) + seconds / FastestClock;
        if (_paced - Now - LeadSeconds is > 0 and var ahead)
        {
            Sleep(ahead);
        }
    }
}
