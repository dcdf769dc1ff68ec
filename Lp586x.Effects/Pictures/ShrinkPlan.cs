using SixLabors.ImageSharp;

namespace Lp586x.Effects;

/// <summary>What is kept of each frame: the colour of each LED or, if the picture may move, a smaller copy of all of it.</summary>
/// <param name="Windows">What each kept colour is the mean of, on the upright picture.</param>
/// <param name="Copy">The smaller copy's place on the map, if the windows are its pixels, row by row.</param>
internal sealed record ShrinkPlan(PictureWindow[] Windows, Placement? Copy)
{
    // A copy is finer than the map where that is cheap, so that it can be zoomed. An animation's is summed anew at each change of frame.
    private const int StillCopyPixels = 1 << 18, FrameCopyPixels = 1 << 15, AllCopiesBytes = 16 << 20;

    // LEDs that lie on top of one another would each average the same part of a large picture.
    private const int MaxOverlap = 8;

    public static ShrinkPlan For(PixelMap map, Placement placement, int frames, bool moves)
    {
        if (!moves)
        {
            var windows = new PictureWindow[map.Count];
            for (var i = 0; i < windows.Length; i++)
            {
                windows[i] = placement.WindowAt(map.X(i), map.Y(i), 1 / map.Width, 1 / map.Height);
            }

            if (windows.Sum(window => window.Area) <= MaxOverlap * ((double)placement.Pixels.Width * placement.Pixels.Height + map.Count))
            {
                return new ShrinkPlan(windows, null);
            }
        }

        var size = CopySize(map, placement, frames);
        var whole = placement with { Width = 1, Height = 1 };
        var cells = new PictureWindow[size.Width * size.Height];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = whole.WindowAt((i % size.Width + 0.5) / size.Width, (i / size.Width + 0.5) / size.Height, 1.0 / size.Width, 1.0 / size.Height);
        }

        return new ShrinkPlan(cells, placement with { Pixels = size });
    }

    private static Size CopySize(PixelMap map, Placement placement, int frames)
    {
        var affordable = frames == 1 ? StillCopyPixels : Math.Min(FrameCopyPixels, AllCopiesBytes / Texel.Bytes / frames);
        var (source, budget) = (placement.Pixels, Math.Max(affordable, 2 * map.Count));
        if ((long)source.Width * source.Height <= budget)
        {
            return source;
        }

        // A whole number of pixels to an LED keeps the picture as sharp at rest as it is without a transform.
        var (width, height) = (placement.Width * map.Width, placement.Height * map.Height);
        var fineness = Math.Sqrt(budget / (width * height));
        fineness = fineness >= 1 ? Math.Floor(fineness) : fineness;
        return new Size(Side(width, source.Width), Side(height, source.Height));

        int Side(double units, int most) => (int)Math.Clamp(Math.Round(units * fineness), 1, most);
    }
}
