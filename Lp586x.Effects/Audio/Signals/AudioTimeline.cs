namespace Lp586x.Effects;

/// <summary>
/// The latest readings, in a ring that one thread writes and any thread reads without a lock. Step n is what was known n / 200 s into
/// the sound, and step 0 is silence.
/// </summary>
internal sealed class AudioTimeline
{
    /// <summary>How far a scene can look back.</summary>
    public const int HistorySeconds = 10;

    // Room for the history, the longest delay and the analysis that runs ahead of the speakers, so the writer never meets a reader.
    private const int Capacity = 4096;

    // The one past the ring stays silent.
    private readonly AudioReading[] _readings = new AudioReading[Capacity + 1];
    private long _latest;

    /// <summary>The number of the newest step.</summary>
    public long Latest => Volatile.Read(ref _latest);

    /// <summary>Silence before the first step, and the newest reading after the last.</summary>
    public ref readonly AudioReading this[long step] => ref _readings[Math.Min(step, Latest) is > 0 and var known ? known % Capacity : Capacity];

    /// <summary>Whether a scene at this step would still find all of its history.</summary>
    public bool Remembers(long step) => Latest - Math.Max(0, step - HistorySeconds * AudioReading.PerSecond) < Capacity;

    public void Add(in AudioReading reading)
    {
        _readings[(_latest + 1) % Capacity] = reading;
        Volatile.Write(ref _latest, _latest + 1);
    }

    public void Clear() => Volatile.Write(ref _latest, 0);
}
