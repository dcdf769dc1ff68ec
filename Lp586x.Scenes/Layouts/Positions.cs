namespace Lp586x.Scenes;

/// <summary>Brings other tools' positions to a map's units, in which neighbours are about 1 apart.</summary>
internal static class Positions
{
    /// <summary>The largest coordinate that a file may give, in its own unit.</summary>
    public const double Max = 1e12;

    private const int Probes = 101, Decimals = 4;

    /// <summary>Scales both axes alike, by the median distance to the nearest LED. Positions that are in such units already stay.</summary>
    public static Pixel[] Spaced(IReadOnlyList<Pixel> pixels)
    {
        (double X, double Y)[] places = [.. pixels.Select(pixel => (pixel.X, pixel.Y)).Distinct()];
        var probes = Math.Min(Probes, places.Length);
        var spacing = Median(Enumerable.Range(0, probes).Select(n => ToNearest(places, (int)((long)n * places.Length / probes)))
            .Where(double.IsFinite));
        var unit = spacing is not (null or (>= 0.9 and <= 1.3)) ? spacing.Value : 1;
        return [.. pixels.Select(pixel => pixel with { X = pixel.X / unit, Y = pixel.Y / unit })];
    }

    /// <summary>Moves the LEDs to the origin and rounds their places, so that a board file can give exactly the same ones.</summary>
    /// <exception cref="SourceException">There are none or too many, or they are too far apart.</exception>
    public static Pixel[] Settled(IReadOnlyList<Pixel> pixels, Place place)
    {
        CheckCount(pixels.Count, place);
        var (left, top) = (pixels.Min(pixel => pixel.X), pixels.Min(pixel => pixel.Y));
        Pixel[] settled = [.. pixels.Select(pixel => pixel with
        {
            X = Round(pixel.X - left),
            Y = Round(pixel.Y - top),
            Cap = pixel.Cap is { } cap ? new KeyCap(Math.Max(0.01, Round(cap.Width)), Math.Max(0.01, Round(cap.Height)), Round(Round(cap.Degrees) % 360)) : null,
        })];
        return Array.TrueForAll(settled, pixel => pixel.X <= PixelReader.MaxDistance && pixel.Y <= PixelReader.MaxDistance)
            ? settled
            : throw place.Error($"the LEDs span more than {PixelReader.MaxDistance} times the distance between neighbours; look for a stray position");
    }

    public static void CheckCount(int count, Place place)
    {
        if (count is 0 or > PixelMap.MaxPixels)
        {
            throw place.Error(count == 0 ? "there are no LEDs or keys here" : $"a layout has at most {PixelMap.MaxPixels} LEDs");
        }
    }

    public static double? Median(IEnumerable<double> values) => values.Order().ToList() is { Count: > 0 } sorted ? sorted[(sorted.Count - 1) / 2] : null;

    // Adding zero turns -0 into 0.
    private static double Round(double value) => Math.Round(value, Decimals) + 0.0;

    private static double ToNearest((double X, double Y)[] places, int from)
    {
        var (least, (fromX, fromY)) = (double.PositiveInfinity, places[from]);
        foreach (var (x, y) in places)
        {
            var squared = (x - fromX) * (x - fromX) + (y - fromY) * (y - fromY);
            least = squared > 0 && squared < least ? squared : least;
        }

        return Math.Sqrt(least);
    }
}
