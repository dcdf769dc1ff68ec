using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects;

/// <summary>Draws frames as a person would see the board: round LEDs or key caps on a dark ground.</summary>
internal sealed class LedPainter
{
    private const int MaxSide = 2048;

    private static readonly Rgb24 Ground = new(18, 18, 22);

    private readonly int[] _pixelAt;
    private readonly bool[] _isEdge;
    private readonly Rgb24[] _colors;

    /// <param name="map">The pixels.</param>
    /// <param name="side">The length to aim for on the picture's longer side. An LED is drawn 4 to 32 dots wide, if the picture can hold that.</param>
    public LedPainter(PixelMap map, int side = 720)
    {
        var outline = new Outline(map);
        var longest = Math.Max(outline.Width, outline.Height);
        var scale = Math.Clamp(Math.Floor(side / longest), 4, 32);
        scale = Math.Min(scale, longest > MaxSide ? MaxSide / longest : Math.Floor(MaxSide / longest));
        (Width, Height) = outline.SizeAt(scale);
        _pixelAt = outline.Rasterize(scale, gap: scale < 4 ? 0 : 0.1, round: scale >= 8);
        var core = outline.Rasterize(scale, gap: scale < 8 ? 0 : 0.1 + 1 / scale, round: scale >= 8);
        _isEdge = [.. core.Select(pixel => pixel < 0)];
        _colors = new Rgb24[2 * map.Count];
    }

    public int Width { get; }

    public int Height { get; }

    public void Paint(Frame frame, Image<Rgb24> image, int left = 0, int top = 0)
    {
        for (var i = 0; i < frame.Map.Count; i++)
        {
            var color = _colors[2 * i] = new Rgb24(
                Transfer.LinearToSrgbByte(frame.Red[i]), Transfer.LinearToSrgbByte(frame.Green[i]), Transfer.LinearToSrgbByte(frame.Blue[i]));
            _colors[2 * i + 1] = new Rgb24((byte)((color.R + Ground.R) / 2), (byte)((color.G + Ground.G) / 2), (byte)((color.B + Ground.B) / 2));
        }

        image.ProcessPixelRows(rows =>
        {
            for (var y = 0; y < Height; y++)
            {
                var row = rows.GetRowSpan(top + y).Slice(left, Width);
                for (int x = 0, dot = y * Width; x < Width; x++, dot++)
                {
                    row[x] = _pixelAt[dot] < 0 ? Ground : _colors[2 * _pixelAt[dot] + (_isEdge[dot] ? 1 : 0)];
                }
            }
        });
    }
}
