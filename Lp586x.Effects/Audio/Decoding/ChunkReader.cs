using System.Text;

namespace Lp586x.Effects;

/// <summary>Walks the chunks of a RIFF or an IFF file. It only goes forwards, so it reads pipes too.</summary>
internal sealed class ChunkReader(Stream stream, bool isBigEndian)
{
    // No real file has this many chunks before its sound, and a run of zeros would otherwise be walked to its end.
    private const int MaxChunks = 10_000;

    private readonly byte[] _buffer = new byte[4096];
    private long _left;
    private int _chunks;
    private bool _isPadded;

    /// <summary>The bytes of the present chunk that have not been read.</summary>
    public long Left => _left;

    /// <summary>Moves to the next chunk and gives its name, or null at the end.</summary>
    public string? Next()
    {
        Skip(_left + (_isPadded ? 1 : 0));
        if (++_chunks > MaxChunks || stream.ReadAtLeast(_buffer.AsSpan(0, 8), 8, throwOnEndOfStream: false) < 8)
        {
            return null;
        }

        _left = new PcmEncoding(PcmKind.Unsigned, 4, isBigEndian).Bits(_buffer.AsSpan(4, 4));
        _isPadded = _left % 2 == 1;
        return NameOf(_buffer.AsSpan(0, 4));
    }

    public long Number(int bytes) => new PcmEncoding(PcmKind.Unsigned, bytes, isBigEndian).Bits(Take(bytes));

    public string Name() => NameOf(Take(4));

    public void Skip(long count)
    {
        _left -= count;
        if (stream.CanSeek)
        {
            stream.Position = Math.Min(stream.Length, stream.Position + count);
            return;
        }

        while (count > 0 && stream.Read(_buffer, 0, (int)Math.Min(count, _buffer.Length)) is > 0 and var read)
        {
            count -= read;
        }
    }

    // Names reach messages, so they may hold nothing that a terminal would obey.
    private static string NameOf(ReadOnlySpan<byte> bytes) => string.Concat(Encoding.ASCII.GetString(bytes).Select(c => char.IsControl(c) ? '?' : c));

    private ReadOnlySpan<byte> Take(int count)
    {
        var bytes = _buffer.AsSpan(0, count);
        _left -= count;
        return _left >= 0 && stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
            ? bytes
            : throw new InvalidDataException("its header is cut short");
    }
}
