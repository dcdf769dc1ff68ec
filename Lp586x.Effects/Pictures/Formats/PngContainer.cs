using System.Buffers.Binary;
using System.IO.Hashing;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Png;

namespace Lp586x.Effects;

/// <summary>PNG and APNG. Only the chunks that make up pixels reach the decoder.</summary>
internal sealed class PngContainer(ByteReader file) : PictureContainer(file)
{
    private const int MaxPaletteBytes = 768, MaxExifBytes = 1 << 16;

    private static readonly byte[] Signature = [0x89, .. "PNG\r\n\u001A\n"u8];

    private byte[] _format = [], _palette = [], _transparency = [];

    // The cel whose data is being read, which starts at the first of its chunks.
    private Cel? _cel;
    private long? _dataStart;

    public override IImageDecoder Decoder { get; } = new PngDecoder { IgnoreMetadata = true };

    protected override void Scan()
    {
        Require(File.Bytes(Signature.Length).SequenceEqual(Signature), "it was copied as text");
        var (isAnimated, hasControl) = (false, false);
        for (var type = ""; type != "IEND";)
        {
            var start = File.Position;
            var length = File.Big(4);
            type = File.Tag(4);
            Require(type == "IHDR" ? _format is [] && length == 13 : _format is not [], "its header is out of place");
            switch (type)
            {
                case "IHDR":
                    var header = Checked(start, length);
                    SetSize(BinaryPrimitives.ReadUInt32BigEndian(header), BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(4)));
                    (_format, IsDeep, _cel) = (header[8..], header[8] == 16, new Cel(new Rectangle(default, Size), null));
                    break;
                case "PLTE" when length <= MaxPaletteBytes:
                    _palette = Checked(start, length);
                    break;
                case "tRNS" when length <= MaxPaletteBytes:
                    _transparency = Checked(start, length);
                    break;
                case "eXIf":
                    Orientation = Orientation.FromExif(File.Bytes(Math.Min(length, MaxExifBytes)));
                    break;
                case "acTL" when length == 8 && _dataStart is null:
                    File.Position += 4;
                    (Plays, isAnimated) = ((int)Math.Min(File.Big(4), int.MaxValue), true);
                    break;
                case "fcTL" when isAnimated:
                    // Image data before the first of these is only for viewers without animation.
                    EndCel(start, isShown: hasControl);
                    (_cel, hasControl) = (ReadControl(length), true);
                    break;
                case "IDAT":
                case "fdAT" when isAnimated:
                    _dataStart ??= start;
                    break;
                case "IEND":
                    EndCel(start, isShown: true);
                    break;
            }

            File.Position = start + length + 12;
        }
    }

    private static void WriteChunk(Stream output, ReadOnlySpan<byte> type, long length, Action<Action<ReadOnlySpan<byte>>> data)
    {
        var crc = new Crc32();
        output.Write(BigEndian(length));
        Take(type);
        data(Take);
        output.Write(BigEndian(crc.GetCurrentHashAsUInt32()));

        void Take(ReadOnlySpan<byte> piece)
        {
            crc.Append(piece);
            output.Write(piece);
        }
    }

    private static void WriteChunk(Stream output, ReadOnlySpan<byte> type, byte[] data)
    {
        if (data is not [] || type.SequenceEqual("IEND"u8))
        {
            WriteChunk(output, type, data.Length, take => take(data));
        }
    }

    private static byte[] BigEndian(long value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private Cel ReadControl(long length)
    {
        Require(length == 26, "a frame's header has the wrong length");
        File.Position += 4;
        var (width, height, left, top) = (File.Big(4), File.Big(4), File.Big(4), File.Big(4));
        Require(width > 0 && height > 0 && left + width <= Size.Width && top + height <= Size.Height, "a frame lies outside the picture");
        var (numerator, denominator) = (File.Big(2), File.Big(2));
        return new Cel(new Rectangle((int)left, (int)top, (int)width, (int)height), null)
        {
            Seconds = Shown((double)numerator / (denominator == 0 ? 100 : denominator)),
            Disposal = File.Byte() switch { 1 => Disposal.Clear, 2 => Disposal.Restore, _ => Disposal.Keep },
            Blends = File.Byte() == 1,
        };
    }

    private void EndCel(long end, bool isShown)
    {
        if (isShown && _dataStart is { } start && _cel is { Area.Size: var size })
        {
            Add(_cel with { Wrap = output => Wrap(output, size, start, end) });
        }

        _dataStart = null;
    }

    private void Wrap(Stream output, Size size, long start, long end)
    {
        output.Write(Signature);
        WriteChunk(output, "IHDR"u8, [.. BigEndian(size.Width), .. BigEndian(size.Height), .. _format]);
        WriteChunk(output, "PLTE"u8, _palette);
        WriteChunk(output, "tRNS"u8, _transparency);

        // All the data goes into one chunk, so that the decoder reads just what has been checked.
        WriteChunk(output, "IDAT"u8, DataChunks(start, end).Sum(chunk => chunk.Length - chunk.Skipped), take =>
        {
            var dataStart = output.Position;
            foreach (var (at, length, skipped) in DataChunks(start, end))
            {
                Verify(at, length);
                File.Copy(at + 8 + skipped, at + 8 + length, take);
            }

            output.Position = dataStart;
            Require(PngScanlines.AreWhole(output, size, _format), "its image data ends early");
            output.Position = output.Length;
        });
        WriteChunk(output, "IEND"u8, []);
    }

    // An fdAT is an IDAT behind a sequence number.
    private IEnumerable<(long Start, long Length, int Skipped)> DataChunks(long start, long end)
    {
        while (start < end)
        {
            File.Position = start;
            var (length, type) = (File.Big(4), File.Tag(4));
            if (type == "IDAT" || (type == "fdAT" && length >= 4))
            {
                yield return (start, length, type == "IDAT" ? 0 : 4);
            }

            start += length + 12;
        }
    }

    private byte[] Checked(long start, long length)
    {
        var data = File.Bytes(length);
        Verify(start, length);
        return data;
    }

    private void Verify(long start, long length)
    {
        var crc = new Crc32();
        File.Copy(start + 4, start + 8 + length, crc.Append);
        Require(crc.GetCurrentHashAsUInt32() == File.Big(4), "a checksum is wrong");
    }
}
