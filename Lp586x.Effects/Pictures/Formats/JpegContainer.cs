using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Jpeg;

namespace Lp586x.Effects;

/// <summary>JPEG. The file is walked to its end mark, because the decoder fills in a cut-off one without a word.</summary>
internal sealed class JpegContainer(ByteReader file) : PictureContainer(file)
{
    /// <summary>Each scan is a pass over the whole picture. Encoders write about ten.</summary>
    private const int MaxScans = 100;

    private const byte EndOfImage = 0xD9, StartOfScan = 0xDA, Exif = 0xE1;

    public override IImageDecoder Decoder { get; } = new JpegDecoder { IgnoreMetadata = true };

    protected override void Scan()
    {
        File.Position = 2;
        var scans = 0;
        while (NextMarker() is not EndOfImage and var marker)
        {
            var (start, length) = (File.Position, File.Big(2));
            Require(length >= 2, "a segment has no length");
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                Require(Size.IsEmpty, "it has two headers");
                if (File.Byte() != 8 || marker > 0xC2)
                {
                    throw new InvalidDataException("is a 12-bit, lossless or arithmetic-coded JPEG; save it as an ordinary one");
                }

                var height = File.Big(2);
                SetSize(File.Big(2), height);
            }
            else if (marker == Exif && File.Bytes(length - 2) is var data && data.AsSpan().StartsWith("Exif\0\0"u8))
            {
                Orientation = Orientation.FromExif(data);
            }
            else if (marker == StartOfScan && ++scans > MaxScans)
            {
                throw new InvalidDataException($"has more than the limit of {MaxScans} scans; save it again");
            }

            File.Position = start + length;
        }

        Require(scans > 0 && !Size.IsEmpty, "it has no image data");
        Add(new Cel(new Rectangle(default, Size), null));
    }

    // Within image data, FF 00 is a plain FF, and FF D0 to D7 are restarts.
    private byte NextMarker()
    {
        var (previous, current) = ((byte)0, File.Byte());
        while (previous != 0xFF || current is 0x00 or 0x01 or 0xFF or (>= 0xD0 and <= 0xD8))
        {
            (previous, current) = (current, File.Byte());
        }

        return current;
    }
}
