using System.Buffers;
using System.Text.Unicode;

namespace Lp586x.Player;

/// <summary>Draws frames as text for one size of terminal. A character is two square dots, one above the other.</summary>
internal sealed class TerminalCanvas
{
    private const int Blank = -1, MaxScale = 4;

    private readonly ColorDepth _depth;
    private readonly int _width, _height;
    private readonly int[] _pixelAt, _colors;

    public TerminalCanvas(PixelMap map, ColorDepth depth, (int Columns, int Rows) size)
    {
        _depth = depth;
        var outline = new Outline(map);
        var scale = Math.Min(Math.Max(1, size.Columns - 1) / outline.Width, Math.Max(1, 2 * (size.Rows - 1)) / outline.Height);
        scale = scale < 1 ? scale : Math.Min(Math.Floor(scale), depth >= ColorDepth.Indexed ? MaxScale : 2);
        (_width, _height) = outline.SizeAt(scale);
        _pixelAt = outline.Rasterize(scale, gap: 0, round: false);
        _colors = new int[map.Count];
        if (scale >= 3)
        {
            PartPixels();
        }
    }

    /// <summary>The lines that a picture takes.</summary>
    public int Lines => (_height + 1) / 2;

    private static ReadOnlySpan<byte> Shades => " .:-=+*#%@"u8;

    public void Draw(Frame frame, ArrayBufferWriter<byte> text)
    {
        for (var i = 0; i < _colors.Length; i++)
        {
            _colors[i] = Transfer.LinearToSrgbByte(frame.Red[i]) << 16 | Transfer.LinearToSrgbByte(frame.Green[i]) << 8 | Transfer.LinearToSrgbByte(frame.Blue[i]);
        }

        for (var y = 0; y < _height; y += 2)
        {
            var (front, back) = (Blank, Blank);
            for (var x = 0; x < _width; x++)
            {
                var (upper, lower) = (ColorAt(x, y), ColorAt(x, y + 1));
                if (_depth < ColorDepth.Indexed)
                {
                    text.Write(Shades.Slice((Math.Max(Grey(upper), Grey(lower)) * (Shades.Length - 1) + 127) / 255, 1));
                    continue;
                }

                SetColor(text, 38, ref front, upper == Blank ? lower : upper);
                SetColor(text, 48, ref back, upper == Blank ? Blank : lower);
                text.Write(upper != Blank ? "▀"u8 : lower != Blank ? "▄"u8 : " "u8);
            }

            text.Write(_depth < ColorDepth.Indexed ? "\n"u8 : "\e[0m\r\n"u8);
        }
    }

    // Weighted roughly as the eye does, so that hues of equal strength still make a picture.
    private static int Grey(int color) => color == Blank ? 0 : (3 * (color >> 16) + 5 * ((color >> 8) & 255) + 2 * (color & 255)) / 10;

    // The 256-colour cube has the levels 0, 95, 135, 175, 215 and 255.
    private static int CubeLevel(int value) => value < 48 ? 0 : Math.Max(1, (value - 35) / 40);

    private int ColorAt(int x, int y) => y < _height && _pixelAt[y * _width + x] is >= 0 and var pixel ? _colors[pixel] : Blank;

    // Frees the last dot of each pixel, rightwards and downwards.
    private void PartPixels()
    {
        for (var dot = 0; dot < _pixelAt.Length; dot++)
        {
            var isLast = (dot + 1) % _width == 0 || dot + _width >= _pixelAt.Length;
            _pixelAt[dot] = !isLast && _pixelAt[dot + 1] == _pixelAt[dot] && _pixelAt[dot + _width] == _pixelAt[dot] ? _pixelAt[dot] : Blank;
        }
    }

    private void SetColor(ArrayBufferWriter<byte> text, int layer, ref int present, int color)
    {
        if (color == present)
        {
            return;
        }

        present = color;
        var (red, green, blue) = (color >> 16, (color >> 8) & 255, color & 255);
        var room = text.GetSpan(24);
        int length;
        _ = color == Blank ? Utf8.TryWrite(room, $"\e[{layer + 1}m", out length)
            : _depth == ColorDepth.True ? Utf8.TryWrite(room, $"\e[{layer};2;{red};{green};{blue}m", out length)
            : Utf8.TryWrite(room, $"\e[{layer};5;{16 + 36 * CubeLevel(red) + 6 * CubeLevel(green) + CubeLevel(blue)}m", out length);
        text.Advance(length);
    }
}
