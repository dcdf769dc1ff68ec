namespace Lp586x.Effects;

/// <summary>A few frames' bytes on their way from the frame thread to a sender. When it is full, the oldest makes room.</summary>
internal sealed class FrameQueue(int bytes)
{
    public const int Capacity = 4;

    private readonly byte[][] _frames = [.. Enumerable.Range(0, Capacity).Select(_ => new byte[bytes])];
    private long _taken, _added;
    private bool _isClosed;

    /// <summary>The frames that made room.</summary>
    public long Dropped { get; private set; }

    /// <summary>Adds a frame, after waiting this long at most for room.</summary>
    public void Add(ReadOnlySpan<byte> frame, int milliseconds)
    {
        lock (_frames)
        {
            if (_added - _taken == Capacity && (milliseconds == 0 || !Monitor.Wait(_frames, milliseconds)))
            {
                (_taken, Dropped) = (_taken + 1, Dropped + 1);
            }

            frame.CopyTo(_frames[_added++ % Capacity]);
            Monitor.PulseAll(_frames);
        }
    }

    public void Close()
    {
        lock (_frames)
        {
            _isClosed = true;
            Monitor.PulseAll(_frames);
        }
    }

    /// <summary>
    /// Puts the next frame into <paramref name="frame"/>, or leaves the last one there if none comes in time. The first is waited for
    /// however long it takes. Returns false once the queue is closed and empty.
    /// </summary>
    public bool Take(Span<byte> frame, int milliseconds)
    {
        lock (_frames)
        {
            if (_taken == _added && !_isClosed)
            {
                Monitor.Wait(_frames, _added == 0 ? Timeout.Infinite : milliseconds);
            }

            if (_taken == _added)
            {
                return !_isClosed;
            }

            _frames[_taken++ % Capacity].CopyTo(frame);
            Monitor.PulseAll(_frames);
            return true;
        }
    }
}
