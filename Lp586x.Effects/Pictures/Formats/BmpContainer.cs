using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;

namespace Lp586x.Effects;

/// <summary>BMP. Its length is checked, because the decoder fills in a cut-off one without a word.</summary>
internal sealed class BmpContainer(ByteReader file) : PictureContainer(file)
{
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
        Add(new Cel(new Rectangle(default, Size), null));
    }
}
