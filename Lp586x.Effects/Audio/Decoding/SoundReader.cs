namespace Lp586x.Effects;

/// <summary>Decodes sound from front to back, a block at a time.</summary>
internal abstract class SoundReader : IDisposable
{
    public const int LowestRate = 1000, HighestRate = 768_000, MaxChannels = 64;

    private readonly Stream _stream;

    /// <summary>The reader closes <paramref name="stream"/>.</summary>
    protected SoundReader(Stream stream, long rate, int channels)
    {
        (_stream, Rate, Channels) = (stream, (int)rate, channels);
        if (rate is < LowestRate or > HighestRate)
        {
            throw new InvalidDataException($"its sample rate is {rate} Hz, and rates from {LowestRate} to {HighestRate} Hz can be read");
        }

        if (channels is < 1 or > MaxChannels)
        {
            throw new InvalidDataException($"it has {channels} channels, and 1 to {MaxChannels} can be read");
        }
    }

    /// <summary>For a reader that stands in front of another.</summary>
    protected SoundReader(SoundReader inner) => (_stream, Rate, Channels) = (inner._stream, inner.Rate, inner.Channels);

    public int Rate { get; }

    public int Channels { get; }

    /// <summary>How far through its file it is. Both are 0 for a pipe.</summary>
    public (long Done, long Total) Bytes => _stream.CanSeek ? (_stream.Position, _stream.Length) : default;

    /// <summary>
    /// Gives one or more whole frames, with their channels interleaved and full scale at 1. Returns the number of samples, or 0 at the end.
    /// </summary>
    /// <param name="samples">A whole number of frames long.</param>
    /// <exception cref="InvalidDataException">The sound is damaged here. The message is a clause about "it".</exception>
    public abstract int Read(Span<float> samples);

    /// <summary>Goes back to the first sample. The stream must be able to seek.</summary>
    public abstract void Rewind();

    public virtual void Dispose() => _stream.Dispose();
}
