using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Memory;

namespace Lp586x.Effects;

/// <summary>The stretch of a picture, along one axis and in its pixels, that an LED averages.</summary>
/// <param name="From">Its start, within the picture.</param>
/// <param name="To">Its end, within the picture.</param>
/// <param name="Coverage">The share of the LED that the picture covers.</param>
internal readonly record struct Stretch(double From, double To, double Coverage)
{
    // Places come as floats, so an edge that is meant to lie between two pixels is a little off.
    private const double Slack = 1e-4;

    public double Length => To - From;

    /// <summary>A stretch is at least a pixel long, which makes enlarging a linear interpolation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stretch Around(double centre, double size, int pixels, PictureFilter filter)
    {
        if (filter == PictureFilter.Nearest)
        {
            var pixel = Math.Floor(centre + Slack);
            return pixel >= 0 && pixel < pixels ? new Stretch(pixel, pixel + 1, 1) : default;
        }

        var (half, reach) = (double.MaxNative(size, Slack) / 2, double.MaxNative(size, 1) / 2);
        var coverage = (double.MinNative(centre + half, pixels) - double.MaxNative(centre - half, 0)) / (2 * half);
        return coverage > Slack / 10 && double.IsFinite(centre + size)
            ? new Stretch(double.MaxNative(centre - reach, 0), double.MinNative(centre + reach, pixels), coverage)
            : default;
    }

    public Stretch Flipped(int pixels) => new(pixels - To, pixels - From, Coverage);

    /// <summary>How much of a pixel lies within.</summary>
    public double Share(int pixel) => double.MinNative(To, pixel + 1) - double.MaxNative(From, pixel);
}

/// <summary>The rectangle of a picture that an LED averages.</summary>
internal readonly record struct PictureWindow(Stretch Across, Stretch Down)
{
    public double Area => Across.Length * Down.Length;

    public double Coverage => Across.Coverage * Down.Coverage;

    /// <summary>The same window, given on the upright picture, on the stored one.</summary>
    public PictureWindow Stored(Orientation orientation, Size size)
    {
        var (across, down) = orientation.SwapsAxes ? (Down, Across) : (Across, Down);
        return new PictureWindow(orientation.FlipsX ? across.Flipped(size.Width) : across, orientation.FlipsY ? down.Flipped(size.Height) : down);
    }

    public bool Touches(Rectangle area) =>
        Coverage > 0 && Across.To > area.Left && Across.From < area.Right && Down.To > area.Top && Down.From < area.Bottom;

    /// <summary>The mean by area, in linear light.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Texel Average<TPixel>(Buffer2D<TPixel> pixels)
        where TPixel : unmanaged
    {
        var (first, last) = ((int)Across.From, (int)Math.Ceiling(Across.To) - 1);
        var sum = Vector256<double>.Zero;
        for (var y = (int)Down.From; y < Down.To; y++)
        {
            var row = pixels.DangerousGetRowSpan(y);
            var line = Texel.Of(row[first]).Premultiplied * Across.Share(first);
            if (last > first)
            {
                line += Texel.Of(row[last]).Premultiplied * Across.Share(last);
                foreach (var pixel in row[(first + 1)..last])
                {
                    line += Texel.Of(pixel).Premultiplied;
                }
            }

            sum += line * Down.Share(y);
        }

        return Texel.FromPremultiplied(sum * (Coverage / Area));
    }
}
