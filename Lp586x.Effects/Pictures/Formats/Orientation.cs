using System.Buffers.Binary;

namespace Lp586x.Effects;

/// <summary>The way from the upright picture to the stored one: first the axes are swapped, then the stored ones are flipped.</summary>
internal readonly record struct Orientation(bool SwapsAxes, bool FlipsX, bool FlipsY)
{
    private const int Tag = 0x0112, EntryLength = 12;

    /// <summary>As the first directory of an EXIF block gives it. A block that does not is upright.</summary>
    public static Orientation FromExif(ReadOnlySpan<byte> exif)
    {
        var tiff = exif.StartsWith("Exif\0\0"u8) ? exif[6..] : exif;
        if (tiff.Length < 8)
        {
            return default;
        }

        var directory = tiff[0] == 'I' ? BinaryPrimitives.ReadUInt32LittleEndian(tiff[4..]) : BinaryPrimitives.ReadUInt32BigEndian(tiff[4..]);
        for (long entry = directory + 2L, n = 0; entry + EntryLength <= tiff.Length && n < Short(tiff, directory); entry += EntryLength, n++)
        {
            if (Short(tiff, entry) == Tag && Short(tiff, entry + 8) is >= 1 and <= 8 and var code)
            {
                return new Orientation(SwapsAxes: code >= 5, FlipsX: code is 2 or 3 or 7 or 8, FlipsY: code is 3 or 4 or 6 or 7);
            }
        }

        return default;
    }

    private static int Short(ReadOnlySpan<byte> tiff, long at) =>
        tiff[0] == 'I' ? BinaryPrimitives.ReadUInt16LittleEndian(tiff[(int)at..]) : BinaryPrimitives.ReadUInt16BigEndian(tiff[(int)at..]);
}
