namespace Lp586x.Effects;

/// <summary>Hands samples from one thread to another, through a ring of fixed size.</summary>
internal sealed class SampleQueue(int capacity)
{
    // Also the monitor that both sides wait on.
    private readonly float[] _ring = new float[capacity];
    private int _first, _count;

    public int Count => Volatile.Read(ref _count);

    /// <summary>Waits this long if it is full, and returns how many samples went in.</summary>
    public int Put(ReadOnlySpan<float> samples, int waitMilliseconds = 0)
    {
        lock (_ring)
        {
            WaitIf(_count == capacity, waitMilliseconds);
            var count = Math.Min(samples.Length, capacity - _count);
            for (var i = 0; i < count; i++)
            {
                _ring[(_first + _count++) % capacity] = samples[i];
            }

            Monitor.Pulse(_ring);
            return count;
        }
    }

    /// <summary>Waits this long if it is empty, and returns how many samples came out.</summary>
    public int Take(Span<float> samples, int waitMilliseconds = 0)
    {
        lock (_ring)
        {
            WaitIf(_count == 0, waitMilliseconds);
            var count = Math.Min(samples.Length, _count);
            for (var i = 0; i < count; i++)
            {
                samples[i] = _ring[(_first + i) % capacity];
            }

            (_first, _count) = ((_first + count) % capacity, _count - count);
            Monitor.Pulse(_ring);
            return count;
        }
    }

    private void WaitIf(bool mustWait, int milliseconds)
    {
        if (mustWait && milliseconds > 0)
        {
            Monitor.Wait(_ring, milliseconds);
        }
    }
}
