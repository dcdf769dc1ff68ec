using System.Runtime.CompilerServices;
using SixLabors.ImageSharp;

namespace Lp586x.Effects;

/// <summary>Lays a picture over the middle of a map.</summary>
/// <param name="Pixels">The picture's size, upright.</param>
/// <param name="Width">The share of the map's width that it takes, which is above 1 where it is cropped.</param>
/// <param name="Height">The same for the height.</param>
/// <param name="Filter">How it is read.</param>
internal readonly record struct Placement(Size Pixels, double Width, double Height, PictureFilter Filter)
{
    public static Placement On(PixelMap map, Size pixels, PictureFit fit, PictureFilter filter)
    {
        var (across, down) = (map.Width / pixels.Width, map.Height / pixels.Height);
        var scale = fit == PictureFit.Cover ? Math.Max(across, down) : Math.Min(across, down);
        return fit == PictureFit.Stretch ? new Placement(pixels, 1, 1, filter) : new Placement(pixels, scale / across, scale / down, filter);
    }

    /// <summary>What an LED sees. Its place and size are in the scene's x and y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PictureWindow WindowAt(double x, double y, double width, double height)
    {
        var (across, down) = (Pixels.Width / Width, Pixels.Height / Height);
        return new PictureWindow(
            Stretch.Around((x - 0.5) * across + Pixels.Width / 2.0, width * across, Pixels.Width, Filter),
            Stretch.Around((y - 0.5) * down + Pixels.Height / 2.0, height * down, Pixels.Height, Filter));
    }
}
