using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;

namespace Lp586x.Effects;

/// <summary>BMP. Its length is checked, because the decoder fills in a cut-off one without a word.</summary>
internal sealed class BmpContainer(ByteReader file) : PictureContainer(file)
{
    private const int Runs8 = 1, Runs4 = 2, PaletteBytes = 4 * 256;

    public override IImageDecoder Decoder { get; } = new BmpDecoder();

    protected override void Scan()
    {
        File.Position = 10;
        var (pixelsAt, headerLength) = (File.Little(4), File.Little(4));
        Require(pixelsAt >= 14 + headerLength, "its pixels lie inside its header");

        // The oldest header has 16-bit sizes. In the others, a negative height means that the rows run downwards.
        var (width, height) = headerLength == 12 ? (File.Little(2), File.Little(2)) : (File.Little(4), Math.Abs((long)(int)File.Little(4)));
        SetSize(width, height);
        File.Position += 2;
        var bits = File.Little(2);
        var (compression, packedLength) = headerLength < 24 ? (0, 0) : (File.Little(4), File.Little(4));
        var isPacked = compression is not (0 or 3 or 6);
        File.Position = pixelsAt + (isPacked ? packedLength : (width * bits + 31) / 32 * 4 * (height - 1) + (width * bits + 7) / 8);
        Add(new Cel(
            new Rectangle(default, Size),
            compression is Runs8 or Runs4 ? output => WriteUnpacked(output, 14 + headerLength, pixelsAt, compression == Runs4) : null));
    }

    // ImageMagick packs each row with its padding, which makes the decoder skip rows. So runs are unpacked here, to 8 bits a pixel.
    private void WriteUnpacked(Stream output, long paletteAt, long pixelsAt, bool hasNibbles)
    {
        var (stride, palette) = ((Size.Width + 3) & ~3, new byte[PaletteBytes]);
        File.Position = paletteAt;
        File.Bytes(Math.Min(PaletteBytes, pixelsAt - paletteAt)).CopyTo(palette, 0);
        const int Start = 14 + 40 + PaletteBytes, OnePlaneOf8Bits = 1 | (8 << 16);
        int[] header = [Start + stride * Size.Height, 0, Start, 40, Size.Width, Size.Height, OnePlaneOf8Bits, 0, 0, 0, 0, 0, 0];
        output.Write([.. "BM"u8, .. header.SelectMany(field => LittleEndian(field, 4)), .. palette]);
        File.Position = pixelsAt;
        output.Write(Unpack(stride, hasNibbles));
    }

    private byte[] Unpack(int stride, bool hasNibbles)
    {
        var pixels = new byte[stride * Size.Height];
        for (var (x, y) = (0L, 0); y < Size.Height;)
        {
            var (count, value) = (File.Byte(), File.Byte());
            switch (count, value)
            {
                case (0, 0):
                    (x, y) = (0, y + 1);
                    break;
                case (0, 1):
                    return pixels;
                case (0, 2):
                    (x, y) = (x + File.Byte(), y + File.Byte());
                    break;
                default:
                    // A count of 0 is followed by so many pixels as they are, padded to two bytes.
                    var literal = count > 0 ? null : File.Bytes((value + (hasNibbles ? 3 : 1)) / (hasNibbles ? 4 : 2) * 2);
                    for (var i = 0; i < (count > 0 ? count : value) && x < stride; i++, x++)
                    {
                        var packed = literal?[hasNibbles ? i / 2 : i] ?? value;
                        pixels[y * stride + x] = (byte)(!hasNibbles ? packed : i % 2 == 0 ? packed >> 4 : packed & 15);
                    }

                    break;
            }
        }

        return pixels;
    }
}
