using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>How a raster lies on the map in one direction.</summary>
/// <param name="Cells">The raster's width or height.</param>
/// <param name="PixelsPerCell">A cell's size on the map.</param>
/// <param name="Start">Pixels from the map's edge to the raster's.</param>
/// <param name="Sharpness">A cell blends into the next over one part in this many of its size.</param>
/// <param name="Wraps">Whether the raster repeats. If not, its border goes on for ever.</param>
internal readonly record struct RasterAxis(int Cells, double PixelsPerCell, double Start = 0, double Sharpness = 1, bool Wraps = false)
{
    private readonly float _scale = (float)(1 / PixelsPerCell), _offset = (float)((0.5 - Start) / PixelsPerCell - 0.5);

    // The surplus keeps a rounding error from lighting the neighbour of a cell that lies exactly on a pixel.
    private readonly float _slope = (float)(Sharpness * 1.0005);

    /// <summary>The same with each pixel taking its nearest cell, the earlier at a tie. On staggered keys, shares of two would smear a pattern.</summary>
    public RasterAxis Snapped() => new(Cells, PixelsPerCell, Start + 0.01, 1000 * PixelsPerCell, Wraps);

    /// <summary>For columns or rows of the map: the cell before each, from -1, and the share that the next cell has in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Locate(Vector<float> pixels, out Vector<float> share)
    {
        var (place, cells, half) = (pixels * _scale + new Vector<float>(_offset), new Vector<float>(Cells), new Vector<float>(0.5f));
        if (Wraps)
        {
            place -= Vector.Floor(place * (1f / Cells)) * cells;
        }

        // The comparison also sends NaN to the border.
        place = Vector.ConditionalSelect(Vector.GreaterThan(place, -Vector<float>.One), Vector.MinNative(place, cells), -Vector<float>.One);
        var before = Vector.MinNative(Vector.Floor(place), cells - Vector<float>.One);
        share = Vector.ClampNative((place - before - half) * _slope + half, Vector<float>.Zero, Vector<float>.One);
        return Vector.ConvertToInt32Native(before);
    }
}
