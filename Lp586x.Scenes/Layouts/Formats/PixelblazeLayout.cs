namespace Lp586x.Scenes;

/// <summary>Reads a Pixelblaze map: a point for each LED along the wire, in any unit.</summary>
internal static class PixelblazeLayout
{
    public static Layout Read(Json list, DiagnosticList diagnostics)
    {
        Positions.CheckCount(list.Items.Count, list.Place);
        var axes = list.Items[0].Items.Count;
        double[][] points = [.. list.Items.Select(point => point.Items.Count == axes && axes <= 3
            ? point.Items.Select(value => value.Number(-Positions.Max, Positions.Max)).ToArray()
            : throw point.Place.Error(axes > 3
                ? "expected a point as [x, y] or [x, y, z]"
                : $"this point has {point.Items.Count} numbers and the first has {axes}; decimals are written with a point"))];

        // A flat shape may stand in any of the three planes.
        var varying = Enumerable.Range(0, axes).Where(axis => Array.Exists(points, point => point[axis] != points[0][axis])).ToList();
        var (across, down) = varying is [var first, 2] ? (first, 2) : varying is [2] ? (2, 1) : (0, 1);
        if (varying.Count == 3)
        {
            diagnostics.Warn(list.Items[0].Place, "the map has three dimensions and a scene has two, so z is left out");
        }

        Pixel[] pixels = [.. points.Select(point => new Pixel(point[across], point.ElementAtOrDefault(down)))];
        return new Layout(PixelMap.Of(Positions.Settled(Positions.Spaced(pixels), list.Place)), "a Pixelblaze map");
    }
}
