using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Lp586x.Effects;

/// <summary>Writes frames to files. Each frame is used before the next is asked for.</summary>
internal static class FrameExport
{
    /// <summary>A GIF counts delays in hundredths of a second, and viewers slow down anything under two.</summary>
    public const double MaxGifRate = 50;

    public const long MaxSheetDots = 64_000_000;

    private const int SheetWidth = 1600, SheetGap = 8;

    /// <summary>A row "frame,pixel,x,y,r,g,b" for each pixel of each frame, in linear light.</summary>
    public static void WriteCsv(Stream stream, PixelMap map, IEnumerable<Frame> frames)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        writer.Write("frame,pixel,x,y,r,g,b\n");
        var line = new char[160];
        foreach (var (number, frame) in frames.Index())
        {
            for (var i = 0; i < map.Count; i++)
            {
                line.AsSpan().TryWrite(
                    CultureInfo.InvariantCulture,
                    $"{number},{i},{map.X(i):G9},{map.Y(i):G9},{frame.Red[i]:G9},{frame.Green[i]:G9},{frame.Blue[i]:G9}\n",
                    out var length);
                writer.Write(line, 0, length);
            }
        }
    }

    /// <summary>One picture, with the frames side by side in reading order if there are several.</summary>
    public static void WritePng(Stream stream, LedPainter painter, IEnumerable<Frame> frames, long count)
    {
        var (across, down) = (painter.Width + SheetGap, painter.Height + SheetGap);
        if ((double)count * across * down > MaxSheetDots)
        {
            throw new InvalidDataException($"A PNG of this map holds at most {MaxSheetDots / across / down} frames. Ask for fewer, or write a GIF.");
        }

        var columns = (int)Math.Clamp(SheetWidth / across, 1, count);
        using var image = new Image<Rgb24>(columns * across - SheetGap, (int)((count + columns - 1) / columns) * down - SheetGap, new Rgb24(48, 48, 56));
        foreach (var (number, frame) in frames.Index())
        {
            painter.Paint(frame, image, number % columns * across, number / columns * down);
        }

        image.Save(stream, new PngEncoder { ColorType = PngColorType.Rgb });
    }

    /// <summary>An endless loop. ImageSharp would hold every frame in memory, so each is encoded alone and its blocks are spliced in.</summary>
    public static void WriteGif(Stream stream, LedPainter painter, IEnumerable<Frame> frames, double rate)
    {
        var encoder = new GifEncoder { Quantizer = new OctreeQuantizer(new QuantizerOptions { Dither = null }), ColorTableMode = GifColorTableMode.Global };
        using var image = new Image<Rgb24>(painter.Width, painter.Height);
        using var single = new MemoryStream();
        stream.Write([.. "GIF89a"u8, .. Word(painter.Width), .. Word(painter.Height), 0x70, 0, 0]);
        stream.Write([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0]);
        foreach (var (number, frame) in frames.Index())
        {
            painter.Paint(frame, image);
            single.SetLength(0);
            image.Save(single, encoder);
            var delay = Math.Round(100 * (number + 1) / rate) - Math.Round(100 * number / rate);
            stream.Write([0x21, 0xF9, 4, 0x04, .. Word((int)Math.Min(delay, ushort.MaxValue)), 0, 0]);
            CopyImage(single.GetBuffer().AsSpan(0, (int)single.Length), stream);
        }

        stream.WriteByte(0x3B);
    }

    // Makes a one-frame file's global palette its image's local one.
    private static void CopyImage(ReadOnlySpan<byte> gif, Stream stream)
    {
        const int HeaderLength = 13, DescriptorLength = 10;
        var sizeBits = gif[10] & 7;
        var palette = gif.Slice(HeaderLength, 3 << (sizeBits + 1));
        var rest = gif[(HeaderLength + palette.Length)..^1];
        while (rest[0] == 0x21)
        {
            for (rest = rest[2..]; rest[0] != 0;)
            {
                rest = rest[(rest[0] + 1)..];
            }

            rest = rest[1..];
        }

        stream.Write([.. rest[..(DescriptorLength - 1)], (byte)(0x80 | sizeBits), .. palette]);
        stream.Write(rest[DescriptorLength..]);
    }

    private static byte[] Word(int value)
    {
        var bytes = new byte[2];
        BinaryPrimitives.WriteUInt16LittleEndian(bytes, (ushort)value);
        return bytes;
    }
}
