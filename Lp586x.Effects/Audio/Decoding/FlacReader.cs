using System.Numerics;

namespace Lp586x.Effects;

/// <summary>Decodes FLAC (RFC 9639), a frame at a time. Each frame's checksum is verified before any of it is given out.</summary>
internal sealed class FlacReader : SoundReader
{
    private const int Sync = 0x7FFC, LeftSide = 8, SideRight = 9, MidSide = 10;

    private static readonly int[] Depths = [0, 8, 12, -1, 16, 20, 24, 32];

    private readonly FlacBits _bits;
    private readonly long _start, _total;
    private readonly int _depth;
    private readonly long[][] _block;
    private long _decoded;
    private int _next, _length;

    private FlacReader(Stream stream, FlacBits bits, long start, (int MaxBlock, int Rate, int Channels, int Depth, long Total) info)
        : base(stream, info.Rate, info.Channels)
    {
        (_bits, _start, _depth, _total) = (bits, start, info.Depth, info.Total);
        _block = [.. Enumerable.Range(0, Channels).Select(_ => new long[info.MaxBlock])];
        Rewind();
    }

    /// <summary><paramref name="position"/> is that of the first metadata block.</summary>
    public static FlacReader Open(Stream stream, long position)
    {
        var bits = new FlacBits(stream);
        (int, int, int, int, long)? info = null;
        for (var isLast = false; !isLast;)
        {
            bits.MoveTo(Math.Min(position, stream.Length));
            (isLast, var type, var length) = (bits.Small(1) == 1, bits.Small(7), bits.Small(24));
            position += 4 + length;
            if ((type == 0) != (info is null) || (type == 0 && length < 34))
            {
                throw new InvalidDataException("its FLAC header is damaged");
            }

            if (type == 0)
            {
                var (_, maxBlock, _) = (bits.Small(16), bits.Small(16), bits.Unsigned(48));
                info = (maxBlock, bits.Small(20), bits.Small(3) + 1, bits.Small(5) + 1, bits.Unsigned(36));
            }
        }

        return new FlacReader(stream, bits, Math.Min(position, stream.Length), info!.Value);
    }

    public static InvalidDataException Damaged() => new("its FLAC data is damaged");

    public override int Read(Span<float> samples)
    {
        if (_next == _length && !ReadFrame())
        {
            return 0;
        }

        var (frames, scale) = (Math.Min(samples.Length / Channels, _length - _next), MathF.ScaleB(1, 1 - _depth));
        for (var channel = 0; channel < Channels; channel++)
        {
            for (var i = 0; i < frames; i++)
            {
                samples[i * Channels + channel] = _block[channel][_next + i] * scale;
            }
        }

        _next += frames;
        return frames * Channels;
    }

    public override void Rewind()
    {
        _bits.MoveTo(_start);
        (_decoded, _next, _length) = (0, 0, 0);
    }

    // A known total ends the sound before any tag that follows it.
    private bool ReadFrame()
    {
        if (_total > 0 ? _decoded >= _total : _bits.IsAtEnd)
        {
            return false;
        }

        _bits.Crc = 0;
        var (length, layout) = ReadFrameHeader();
        for (var channel = 0; channel < Channels; channel++)
        {
            var isSide = (layout, channel) is (LeftSide or MidSide, 1) or (SideRight, 0);
            FlacSubframe.Read(_bits, _depth + (isSide ? 1 : 0), _block[channel].AsSpan(0, length));
        }

        _bits.SkipToByte();
        _bits.Small(16);
        if (_bits.Crc != 0)
        {
            throw Damaged();
        }

        for (var i = 0; layout >= LeftSide && i < length; i++)
        {
            var (a, b) = (_block[0][i], _block[1][i]);
            var sum = a << 1 | (b & 1);
            (_block[0][i], _block[1][i]) = layout == LeftSide ? (a, a - b) : layout == SideRight ? (a + b, b) : ((sum + b) >> 1, (sum - b) >> 1);
        }

        (_decoded, _next, _length) = (_decoded + length, 0, length);
        return true;
    }

    private (int Length, int Layout) ReadFrameHeader()
    {
        var (sync, sizeCode, rateCode) = (_bits.Small(16) >> 1, _bits.Small(4), _bits.Small(4));
        var (layout, depth) = (_bits.Small(4), Depths[_bits.Small(4) >> 1]);

        // The frame's number is coded like UTF-8: the first byte's leading ones count its bytes.
        _bits.Unsigned(8 * Math.Max(0, BitOperations.LeadingZeroCount(~((uint)_bits.Small(8) << 24)) - 1));
        var length = sizeCode switch
        {
            0 => int.MaxValue,
            1 => 192,
            <= 5 => 144 << sizeCode,
            6 => _bits.Small(8) + 1,
            7 => _bits.Small(16) + 1,
            _ => 1 << sizeCode,
        };

        // The rate is known already, and the frame's checksum covers what the header's does.
        _bits.Small(8 + rateCode switch { 12 => 8, 13 or 14 => 16, _ => 0 });
        var channels = layout < LeftSide ? layout + 1 : layout <= MidSide ? 2 : 0;
        return sync == Sync && length <= _block[0].Length && channels == Channels && (depth == 0 || depth == _depth) ? (length, layout) : throw Damaged();
    }
}
