using System.Numerics;

namespace Lp586x.Effects;

/// <summary>Adds up soft spots of light on a raster for each channel, and then gives each pixel its part.</summary>
internal sealed unsafe class ParticleCanvas
{
    public const int MaxCells = 256 * 256;

    // Pixels that lie between cells would see a spot blurred twice, so a small map of them gets a finer raster.
    private const int FineCells = 16_384;

    private readonly Raster[] _channels;
    private readonly RasterSampler _sampler;
    private readonly RasterAxis _across, _down;
    private readonly Vector2 _cellsPerPixel;
    private readonly bool _isRow, _isColumn, _extends;

    public ParticleCanvas(PixelMap map, Port cols, Port rows, int channels)
    {
        (_isRow, _isColumn) = (map.Height == 1, map.Width == 1);
        var scale = !map.IsGrid && 4 * map.Width * map.Height <= FineCells ? 2.0 : 1;
        while ((double)Cells(map.Width) * Cells(map.Height) > MaxCells)
        {
            scale *= 0.99;
        }

        var (width, height) = (Cells(map.Width), Cells(map.Height));
        _channels = [.. Enumerable.Range(0, channels).Select(_ => new Raster(width, height))];
        _cellsPerPixel = new Vector2((float)(width / map.Width), (float)(height / map.Height));
        (_across, _down, _sampler) = (new(width, map.Width / width), new(height, map.Height / height), new RasterSampler(map, cols, rows));

        // The outermost pixels of a map that is finer than the raster must not mix with the dark beyond it.
        _extends = scale < 1 && cols.Signal.Op == Op.Col && rows.Signal.Op == Op.Row;

        int Cells(double pixels) => pixels == 1 ? 1 : (int)Math.Ceiling(pixels * scale);
    }

    public void Clear()
    {
        foreach (var channel in _channels)
        {
            channel.All.Clear();
        }
    }

    /// <summary>A spot that is half as bright at half its size from its centre. One of size 1 gives the same total light wherever it is.</summary>
    public void Add(Vector2 place, float size, Vector3 color)
    {
        // A strip shows whatever passes above or below it.
        var centre = new Vector2(_isColumn ? 0.5f : place.X, _isRow ? 0.5f : place.Y) * _cellsPerPixel - new Vector2(0.5f);
        var wanted = _cellsPerPixel * size;
        var reach = Vector2.MaxNative(wanted, Vector2.MaxNative(_cellsPerPixel, Vector2.One));
        var (low, high) = (centre - reach, centre + reach);
        var (first, width, height) = (_channels[0], _channels[0].Width, _channels[0].Height);
        if (!(high.X > 0 && high.Y > 0 && low.X < width - 1 && low.Y < height - 1))
        {
            return;
        }

        color *= wanted.X * wanted.Y / (reach.X * reach.Y);
        var (left, right) = (low.X < 0 ? 0 : (int)low.X + 1, Math.Min(width - 1, (int)high.X));
        var (top, bottom) = (low.Y < 0 ? 0 : (int)low.Y + 1, Math.Min(height - 1, (int)high.Y));
        var (roundness, perReach, isColored) = (Math.Clamp(size - 1, 0, 1), Vector2.One / reach, _channels.Length > 1);
        var stride = first.Stride;
        float* red = first[top], green = isColored ? _channels[1][top] : null, blue = isColored ? _channels[2][top] : null;
        for (var x = left; x <= right; x += Vector<float>.Count)
        {
            var columns = Vector<float>.Indices + new Vector<float>(x);
            var dx = Vector.ConditionalSelect(
                Vector.LessThan(columns, new Vector<float>(width)), (columns - new Vector<float>(centre.X)) * perReach.X, Vector<float>.One);
            var (tent, dome) = (Vector.MaxNative(Vector<float>.One - Vector.Abs(dx), default) * (1 - roundness), Vector<float>.One - dx * dx);
            for (int y = top, i = x; y <= bottom; y++, i += stride)
            {
                // A tent moves evenly from pixel to pixel, and a bell looks round when it is large.
                var dy = (y - centre.Y) * perReach.Y;
                var bell = Vector.MaxNative(dome - new Vector<float>(dy * dy), default);
                var weight = tent * float.MaxNative(0, 1 - Math.Abs(dy)) + bell * bell * roundness;
                (Vector.Load(red + i) + weight * color.X).Store(red + i);
                if (isColored)
                {
                    (Vector.Load(green + i) + weight * color.Y).Store(green + i);
                    (Vector.Load(blue + i) + weight * color.Z).Store(blue + i);
                }
            }
        }
    }

    public void Show(Port[] results)
    {
        for (var i = 0; i < _channels.Length; i++)
        {
            if (_extends)
            {
                _channels[i].ExtendBorder();
            }

            _sampler.Draw(_channels[i], _across, _down, results[i].Plane!);
        }
    }
}
