using System.Numerics;

namespace Lp586x.Effects;

/// <summary>Reads a FLAC stream bit by bit, highest first, and keeps the checksum of the bytes so far.</summary>
internal sealed class FlacBits(Stream stream)
{
    private static readonly ushort[] CrcTable = [.. Enumerable.Range(0, 256).Select(value =>
        (ushort)Enumerable.Range(0, 8).Aggregate(value << 8, (crc, _) => crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : 0x8005)))];

    private readonly byte[] _bytes = new byte[4096];
    private int _next, _end;

    // Bytes are fetched only when needed, so between calls this holds fewer than eight bits, at its low end.
    private ulong _bits;
    private int _count;

    /// <summary>The CRC-16 since it was last set. It is 0 after a frame that is whole, as a frame ends with its own.</summary>
    public ushort Crc { get; set; }

    public bool IsAtEnd => _next == _end && !Fill();

    public void MoveTo(long position) => (stream.Position, _next, _end, _count) = (position, 0, 0, 0);

    /// <summary>Up to 56 bits.</summary>
    public long Unsigned(int count)
    {
        while (_count < count)
        {
            Fetch();
        }

        _count -= count;
        return (long)(_bits >> _count & ((1UL << count) - 1));
    }

    public int Small(int count) => (int)Unsigned(count);

    public long Signed(int count) => count == 0 ? 0 : Unsigned(count) << (64 - count) >> (64 - count);

    /// <summary>The number of zeros before the next one.</summary>
    public long Unary()
    {
        var zeros = 0L;
        while ((_bits &= (1UL << _count) - 1) == 0)
        {
            (zeros, _count) = (zeros + _count, 0);
            Fetch();
        }

        var after = BitOperations.Log2(_bits);
        (zeros, _count) = (zeros + _count - 1 - after, after);
        return zeros;
    }

    public void SkipToByte() => _count = 0;

    private void Fetch()
    {
        var next = IsAtEnd ? throw new InvalidDataException("its FLAC data is cut short") : _bytes[_next++];
        (_bits, _count, Crc) = (_bits << 8 | next, _count + 8, (ushort)(Crc << 8 ^ CrcTable[Crc >> 8 ^ next]));
    }

    private bool Fill()
    {
        (_next, _end) = (0, stream.Read(_bytes));
        return _end > 0;
    }
}
