using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Gif;

namespace Lp586x.Effects;

/// <summary>GIF87a and GIF89a.</summary>
internal sealed class GifContainer(ByteReader file) : PictureContainer(file)
{
    private const byte Extension = 0x21, Image = 0x2C, Trailer = 0x3B, Control = 0xF9, Application = 0xFF, PlainText = 0x01;

    private const int MaxStrayZeros = 16;

    private (byte Flags, int Hundredths, byte Transparent) _control;
    private (int Width, int Height, byte Flags, byte[] Palette) _screen;
    private bool _hasLoopCount;

    public override IImageDecoder Decoder { get; } = new GifDecoder { IgnoreMetadata = true };

    protected override void Scan()
    {
        File.Position = 6;
        var (width, height, flags) = ((int)File.Little(2), (int)File.Little(2), File.Byte());
        File.Position += 2;
        _screen = (width, height, flags, File.Bytes(PaletteLength(flags)));
        for (var strays = 0; File.Byte() is not Trailer and var block;)
        {
            // Some encoders leave a zero between blocks, but a download that stopped may be zeros to its end.
            strays = block == 0 ? strays + 1 : 0;
            Require(block is Extension or Image || strays is > 0 and <= MaxStrayZeros, "a block is of no known kind");
            if (block == Extension)
            {
                ReadExtension();
            }
            else if (block == Image)
            {
                ReadImage();
            }
        }
    }

    // An image without a delay is a part of the next frame. Where none has one, the file is a still in pieces, unless it asks to
    // loop or each image fills the canvas.
    protected override void Finish(List<Cel> cels)
    {
        var showsEach = cels.TrueForAll(cel => cel.Seconds == 0) && (_hasLoopCount || cels.TrueForAll(cel => cel.Area.Size == Size));
        for (var i = 0; i < cels.Count; i++)
        {
            if (cels[i].Seconds > 0 || showsEach || i == cels.Count - 1)
            {
                cels[i] = cels[i] with { Seconds = Shown(cels[i].Seconds) };
            }
        }
    }

    private static int PaletteLength(byte flags) => (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);

    private void ReadExtension()
    {
        var (label, first) = (File.Byte(), File.Bytes(File.Byte()));
        if (label == Control && first is [var flags, var low, var high, var transparent, ..])
        {
            _control = (flags, low | (high << 8), transparent);
        }
        else if (label == PlainText)
        {
            _control = default;
        }

        var countsLoops = label == Application && (first.AsSpan().SequenceEqual("NETSCAPE2.0"u8) || first.AsSpan().SequenceEqual("ANIMEXTS1.0"u8));
        while (first.Length > 0 && File.Bytes(File.Byte()) is { Length: > 0 } data)
        {
            if (countsLoops && data is [1, var lowByte, var highByte, ..])
            {
                // The count is of repeats after the first run.
                var repeats = lowByte | (highByte << 8);
                (Plays, _hasLoopCount) = (repeats == 0 ? 0 : repeats + 1, true);
            }
        }
    }

    private void ReadImage()
    {
        var area = new Rectangle((int)File.Little(2), (int)File.Little(2), (int)File.Little(2), (int)File.Little(2));
        if (Cels.Count == 0)
        {
            // As in browsers, a screen that is too small for the first image grows.
            SetSize(Math.Max(_screen.Width, area.Right), Math.Max(_screen.Height, area.Bottom));
        }

        var start = File.Position;
        var palette = PaletteLength(File.Byte());
        File.Position += palette;
        Require(palette + _screen.Palette.Length > 0, "an image has no palette");
        Require(File.Byte() is >= 1 and <= 11, "an image's code size is out of range");
        while (File.Byte() is > 0 and var length)
        {
            File.Position += length;
        }

        var (control, end) = (_control, File.Position);
        _control = default;
        Add(new Cel(area, output =>
        {
            byte[] size = [(byte)area.Width, (byte)(area.Width >> 8), (byte)area.Height, (byte)(area.Height >> 8)];
            output.Write([.. "GIF89a"u8, .. size, _screen.Flags, 0, 0, .. _screen.Palette]);
            output.Write([Extension, Control, 4, (byte)(control.Flags & 1), 0, 0, control.Transparent, 0, Image, 0, 0, 0, 0, .. size]);
            File.Copy(start, end, output.Write);
            output.WriteByte(Trailer);
        })
        {
            Seconds = control.Hundredths / 100.0,
            Blends = true,

            // Some encoders write 4 for 3.
            Disposal = ((control.Flags >> 2) & 7) switch { 2 => Disposal.Clear, 3 or 4 => Disposal.Restore, _ => Disposal.Keep },
        });
    }
}
