namespace Lp586x.Effects;

/// <summary>Shows what comes in on the ports that a scene listens on. Put one in <see cref="RenderOptions.Inputs"/>; streams work without it too.</summary>
/// <param name="log">Told when a port opens and closes, and at most every five seconds that packets were dropped or missed.</param>
public sealed class StreamMonitor(Action<string>? log = null) : SceneInput, IDisposable
{
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(5);

    // Each listener, with how many of its faults have been told.
    private readonly Dictionary<Listener, long> _told = [];
    private Timer? _timer;

    /// <summary>The counts of each port since it opened. Any thread may ask.</summary>
    public IReadOnlyList<StreamCounts> Counts
    {
        get
        {
            lock (_told)
            {
                return [.. _told.Keys.Select(listener => listener.Counts)];
            }
        }
    }

    /// <summary>Logs the final counts.</summary>
    public void Dispose()
    {
        _timer?.Dispose();
        Report(isFinal: true);
    }

    internal void Watch(Listener listener)
    {
        lock (_told)
        {
            if (_told.TryAdd(listener, 0))
            {
                var isLocal = System.Net.IPAddress.IsLoopback(listener.Place.Address);
                log?.Invoke($"listening for {listener.Counts.Port}{(isLocal ? ", which only this computer can reach" : "")}");
                _timer ??= new Timer(_ => Report(isFinal: false), null, ReportEvery, ReportEvery);
            }
        }
    }

    internal override void Advance(double time)
    {
    }

    private void Report(bool isFinal)
    {
        lock (_told)
        {
            foreach (var (listener, told) in _told.ToList())
            {
                var (counts, isOver) = (listener.Counts, isFinal || listener.IsDisposed);
                var faults = _told[listener] = counts.Missed + counts.Truncated + counts.Late + counts.Repeated + counts.Foreign;
                if (isOver)
                {
                    _told.Remove(listener);
                }

                if (isOver || faults > told)
                {
                    log?.Invoke(counts.ToString());
                }
            }
        }
    }
}

/// <summary>What has come in on one port. The last four count packets that were dropped.</summary>
/// <param name="Port">Such as "DDP on 127.0.0.1:4048".</param>
/// <param name="Frames">Frames that were shown. For sACN, those of the first universe.</param>
/// <param name="Packets">Packets that were used.</param>
/// <param name="Missed">Packets that did not come in their turn, going by the gaps in their numbers.</param>
/// <param name="Truncated">Shorter than their header, or than the length that they state.</param>
/// <param name="Late">Overtaken by a newer one.</param>
/// <param name="Repeated">Second copies.</param>
/// <param name="Foreign">Of another protocol, kind, universe or sender, or for pixels that the layer does not have.</param>
public sealed record StreamCounts(string Port, long Frames, long Packets, long Missed, long Truncated, long Late, long Repeated, long Foreign)
{
    /// <summary>All of it in one line.</summary>
    public override string ToString() =>
        $"{Port}: {Frames} frames in {Packets} packets, {Missed} missed; dropped: {Truncated} short, {Late} late, {Repeated} repeated, {Foreign} foreign";
}
