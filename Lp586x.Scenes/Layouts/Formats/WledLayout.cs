namespace Lp586x.Scenes;

/// <summary>Reads a WLED ledmap.json, which gives for each cell, row by row, its LED's number along the wire.</summary>
internal static class WledLayout
{
    public static Layout Read(Json root, DiagnosticList diagnostics)
    {
        var map = root.Need("map");
        var cells = map.Items;
        var (givenWidth, givenHeight) = (Side(root["width"]), Side(root["height"]));
        var width = givenWidth ?? Math.Max(1, (int)Math.Ceiling((double)cells.Count / (givenHeight ?? 1)));
        if ((long)width * givenHeight is { } size && size != cells.Count)
        {
            var mismatch = $"{width}x{givenHeight} is {size} cells, but the map lists {cells.Count}";
            diagnostics.Warn(map.Place, size > cells.Count
                ? $"{mismatch}; the rest are taken as gaps"
                : throw map.Place.Error($"{mismatch}; mend one of them"));
        }

        var cellOf = new Dictionary<int, int>();
        var isRepeated = false;
        foreach (var (cell, value) in cells.Index())
        {
            if (value.Whole(-1, int.MaxValue) is >= 0 and var led)
            {
                if (cellOf.ContainsKey(led) && !isRepeated)
                {
                    diagnostics.Warn(value.Place, $"LED {led} is in the map twice; such an LED is placed at its last cell");
                    isRepeated = true;
                }

                cellOf[led] = cell;
            }
        }

        Pixel[] pixels = [.. cellOf.OrderBy(entry => entry.Key).Select(entry => new Pixel(entry.Value % width, entry.Value / width))];
        return new Layout(PixelMap.Of(Positions.Settled(pixels, map.Place)), "a WLED map");
    }

    // WLED takes a side of 0 as none.
    private static int? Side(Json? value) => value?.Whole(0, PixelMap.MaxPixels) is > 0 and var side ? side : null;
}
