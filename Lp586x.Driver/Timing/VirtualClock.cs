namespace Lp586x.Driver;

/// <summary>A clock that starts at zero and moves only when something waits on it, so a run is quick and repeatable.</summary>
public sealed class VirtualClock : Clock
{
    private long _ticks;

    /// <inheritdoc/>
    public override TimeSpan Now => new(Volatile.Read(ref _ticks));

    /// <inheritdoc/>
    public override void WaitUntil(TimeSpan deadline) => Volatile.Write(ref _ticks, Math.Max(_ticks, deadline.Ticks));

    /// <summary>Goes back, so that work which would run side by side can be run in turn from the same moment.</summary>
    internal void Rewind(TimeSpan to) => Volatile.Write(ref _ticks, to.Ticks);
}
