namespace Lp586x.Effects;

/// <summary>The shapes of a map's LEDs and key caps, for previews.</summary>
internal sealed class Outline
{
    private readonly PixelMap _map;
    private readonly double _left, _top;

    public Outline(PixelMap map)
    {
        _map = map;
        (_left, _top) = (map.Min(pixel => pixel.X - Reach(pixel).X), map.Min(pixel => pixel.Y - Reach(pixel).Y));
        (Width, Height) = (map.Max(pixel => pixel.X + Reach(pixel).X) - _left, map.Max(pixel => pixel.Y + Reach(pixel).Y) - _top);
    }

    /// <summary>In the map's units, key caps included.</summary>
    public double Width { get; }

    public double Height { get; }

    public (int Width, int Height) SizeAt(double scale) => ((int)Math.Ceiling(Width * scale - 1e-6), (int)Math.Ceiling(Height * scale - 1e-6));

    /// <summary>The pixel that each dot of a picture shows, row by row, or -1.</summary>
    /// <param name="scale">Dots to a unit.</param>
    /// <param name="gap">Units left free on each side of a pixel.</param>
    /// <param name="round">Whether LEDs are discs and caps have round corners.</param>
    public int[] Rasterize(double scale, double gap, bool round)
    {
        var (width, height) = SizeAt(scale);
        var dots = new int[width * height];
        Array.Fill(dots, -1);
        for (var i = 0; i < _map.Count; i++)
        {
            var pixel = _map[i];
            var (centreX, centreY, reach) = ((pixel.X - _left) * scale, (pixel.Y - _top) * scale, Reach(pixel));
            for (var y = Math.Max(0, (int)(centreY - reach.Y * scale)); y < Math.Min(height, centreY + reach.Y * scale); y++)
            {
                for (var x = Math.Max(0, (int)(centreX - reach.X * scale)); x < Math.Min(width, centreX + reach.X * scale); x++)
                {
                    // However small the picture, a pixel keeps the dot at its centre.
                    if ((x == (int)centreX && y == (int)centreY) || Covers(pixel, (x + 0.5 - centreX) / scale, (y + 0.5 - centreY) / scale, gap, round))
                    {
                        dots[y * width + x] = i;
                    }
                }
            }
        }

        return dots;
    }

    private static KeyCap CapOf(Pixel pixel) => pixel.Cap ?? new KeyCap(1, 1);

    private static (double X, double Y) Reach(Pixel pixel)
    {
        var cap = CapOf(pixel);
        var (sin, cos) = double.SinCosPi(cap.Degrees / 180);
        return ((Math.Abs(cos) * cap.Width + Math.Abs(sin) * cap.Height) / 2, (Math.Abs(sin) * cap.Width + Math.Abs(cos) * cap.Height) / 2);
    }

    private static bool Covers(Pixel pixel, double x, double y, double gap, bool round)
    {
        var cap = CapOf(pixel);
        var (sin, cos) = double.SinCosPi(cap.Degrees / 180);
        var corner = !round ? 0 : pixel.Cap is null ? 0.5 - gap : 0.12;
        var outsideX = Math.Abs(x * cos + y * sin) - (cap.Width / 2 - gap - corner);
        var outsideY = Math.Abs(y * cos - x * sin) - (cap.Height / 2 - gap - corner);
        return double.Hypot(Math.Max(0, outsideX), Math.Max(0, outsideY)) <= corner + 1e-9;
    }
}
