using System.IO.Compression;
using SixLabors.ImageSharp;

namespace Lp586x.Effects;

/// <summary>
/// Checks that a PNG's data holds all its rows. If it does not, the decoder leaves the rest blank without a word or, for an interlaced
/// picture, never returns.
/// </summary>
internal static class PngScanlines
{
    // The first column and row of each of Adam7's passes, and its steps.
    private static readonly (int X, int Y, int Across, int Down)[] Interlaced =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    /// <param name="zlib">The data, from the stream's position to its end.</param>
    /// <param name="size">The picture's.</param>
    /// <param name="format">The five bytes of IHDR after the size.</param>
    public static bool AreWhole(Stream zlib, Size size, byte[] format)
    {
        const int HasDictionary = 0x20;
        if (zlib.ReadByte() < 0 || (zlib.ReadByte() & HasDictionary) != 0)
        {
            return false;
        }

        var bits = format[0] * format[1] switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };
        var missing = (format[4] == 0 ? [(0, 0, 1, 1)] : Interlaced).Sum(pass =>
        {
            long columns = (size.Width - pass.X + pass.Across - 1) / pass.Across, rows = (size.Height - pass.Y + pass.Down - 1) / pass.Down;
            return columns == 0 ? 0 : rows * (1 + (columns * bits + 7) / 8);
        });

        using var rows = new DeflateStream(zlib, CompressionMode.Decompress, leaveOpen: true);
        Span<byte> buffer = stackalloc byte[16_384];
        while (missing > 0 && rows.Read(buffer[..(int)Math.Min(missing, buffer.Length)]) is > 0 and var count)
        {
            missing -= count;
        }

        return missing == 0;
    }
}
