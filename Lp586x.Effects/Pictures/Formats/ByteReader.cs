using System.Text;

namespace Lp586x.Effects;

/// <summary>Reads the fields of a seekable file. Any step past its end throws <see cref="EndOfStreamException"/>.</summary>
internal sealed class ByteReader(Stream stream)
{
    public long Length { get; } = stream.Length;

    public long Position
    {
        get => stream.Position;
        set => stream.Position = value <= Length ? value : throw new EndOfStreamException();
    }

    public byte Byte() => stream.ReadByte() is >= 0 and var value ? (byte)value : throw new EndOfStreamException();

    /// <summary>An unsigned number of so many bytes, the least significant first.</summary>
    public long Little(int bytes) => bytes == 0 ? 0 : Byte() | (Little(bytes - 1) << 8);

    /// <summary>An unsigned number of so many bytes, the most significant first.</summary>
    public long Big(int bytes) => bytes == 0 ? 0 : (Big(bytes - 1) << 8) | Byte();

    public string Tag(int length) => Encoding.Latin1.GetString(Bytes(length));

    public byte[] Bytes(long count)
    {
        var bytes = count <= Length - Position ? new byte[count] : throw new EndOfStreamException();
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Hands over a stretch of the file, piece by piece.</summary>
    public void Copy(long start, long end, Action<ReadOnlySpan<byte>> take)
    {
        Span<byte> buffer = stackalloc byte[8192];
        for (Position = start; start < end; start += buffer.Length)
        {
            var piece = buffer[..(int)Math.Min(buffer.Length, end - start)];
            stream.ReadExactly(piece);
            take(piece);
        }
    }
}
