namespace Lp586x.Effects;

/// <summary>Reads uncompressed samples from where a stream stands. It gives what a pipe has, without waiting for a full block.</summary>
internal sealed class PcmReader : SoundReader
{
    private readonly Stream _stream;
    private readonly PcmEncoding _encoding;
    private readonly long _start, _length;
    private readonly byte[] _bytes = new byte[1 << 14];
    private long _left;
    private int _held;

    /// <summary>Reads <paramref name="length"/> bytes, or to the stream's end if that comes first.</summary>
    public PcmReader(Stream stream, PcmEncoding encoding, long rate, int channels, long length = long.MaxValue)
        : base(stream, rate, channels)
    {
        (_stream, _encoding, _start, _length, _left) = (stream, encoding, stream.CanSeek ? stream.Position : 0, length, length);
        if (!encoding.IsValid)
        {
            throw new InvalidDataException($"its header gives samples of {encoding.Bytes} bytes, which its encoding cannot have");
        }
    }

    /// <summary>Puts back bytes that were taken from the stream before this reader got it.</summary>
    public PcmReader After(ReadOnlySpan<byte> head)
    {
        head.CopyTo(_bytes);
        _held = head.Length;
        return this;
    }

    public override int Read(Span<float> samples)
    {
        var frameBytes = Channels * _encoding.Bytes;
        var wanted = Math.Min(samples.Length * _encoding.Bytes, _bytes.Length);
        while (_held < frameBytes)
        {
            var read = _left > 0 ? _stream.Read(_bytes, _held, (int)Math.Min(wanted - _held, _left)) : 0;
            if (read == 0)
            {
                return 0;
            }

            (_held, _left) = (_held + read, _left - read);
        }

        var count = Math.Min(_held / frameBytes * Channels, samples.Length);
        _encoding.Decode(_bytes, samples[..count]);
        _bytes.AsSpan((count * _encoding.Bytes).._held).CopyTo(_bytes);
        _held -= count * _encoding.Bytes;
        return count;
    }

    public override void Rewind() => (_stream.Position, _left, _held) = (_start, _length, 0);
}
