using System.Numerics;
using System.Runtime.CompilerServices;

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
    private readonly Vector2 _cellsPerPixel, _leastReach, _placeScale, _placeOffset;
    private readonly float* _red, _green, _blue;
    private readonly int _width, _height, _stride;
    private readonly bool _extends;

    public ParticleCanvas(PixelMap map, Port cols, Port rows, int channels)
    {
        var scale = !map.IsGrid && 4 * map.Width * map.Height <= FineCells ? 2.0 : 1;
        while ((double)Cells(map.Width) * Cells(map.Height) > MaxCells)
        {
            scale *= 0.99;
        }

        var (width, height) = (Cells(map.Width), Cells(map.Height));
        _channels = [.. Enumerable.Range(0, channels).Select(_ => new Raster(width, height))];
        _cellsPerPixel = new Vector2((float)(width / map.Width), (float)(height / map.Height));
        (_across, _down, _sampler) = (new(width, map.Width / width), new(height, map.Height / height), new RasterSampler(map, cols, rows));
        (_width, _height, _stride, _leastReach) = (width, height, _channels[0].Stride, Vector2.Max(_cellsPerPixel, Vector2.One));
        _red = _channels[0][0];
        _green = channels > 1 ? _channels[1][0] : null;
        _blue = channels > 1 ? _channels[2][0] : null;

        // A strip shows whatever passes beside it.
        var counts = new Vector2(map.Width == 1 ? 0 : 1, map.Height == 1 ? 0 : 1);
        (_placeScale, _placeOffset) = (counts * _cellsPerPixel, counts * -0.5f);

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

    /// <summary>A spot that is about half as bright at half its size from its centre. One of size 1 gives the same light wherever it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector2 place, float size, Vector3 color)
    {
        var centre = place * _placeScale + _placeOffset;
        var wanted = _cellsPerPixel * size;
        var reach = Vector2.MaxNative(wanted, _leastReach);
        var (low, high) = (centre - reach, centre + reach);
        if (!(high.X > 0 && high.Y > 0 && low.X < _width - 1 && low.Y < _height - 1))
        {
            return;
        }

        if (reach == Vector2.One)
        {
            AddPoint(centre, color * (wanted.X * wanted.Y));
        }
        else
        {
            AddSpot(centre, reach, float.ClampNative(size - 1, 0, 1), color * (wanted.X * wanted.Y / (reach.X * reach.Y)));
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

    private static int Whole(float value) => float.ConvertToIntegerNative<int>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPoint(Vector2 centre, Vector3 color)
    {
        var (left, top) = (MathF.Floor(centre.X), MathF.Floor(centre.Y));
        var (x, y, right, below) = (Whole(left), Whole(top), centre.X - left, centre.Y - top);
        var (onLeft, onRight) = (x >= 0 ? 1 - right : 0, x + 1 < _width ? right : 0);
        var (onTop, onBottom) = (y >= 0 ? 1 - below : 0, y + 1 < _height ? below : 0);
        var shares = new Vector4(onLeft, onRight, onLeft, onRight) * new Vector4(onTop, onTop, onBottom, onBottom);
        var cell = y * _stride + x;
        AddSquare(_red + cell, shares * color.X);
        if (_green is not null)
        {
            AddSquare(_green + cell, shares * color.Y);
            AddSquare(_blue + cell, shares * color.Z);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSquare(float* cell, Vector4 light)
    {
        var below = cell + _stride;
        cell[0] += light.X;
        cell[1] += light.Y;
        below[0] += light.Z;
        below[1] += light.W;
    }

    private void AddSpot(Vector2 centre, Vector2 reach, float roundness, Vector3 color)
    {
        var (low, high, perReach) = (centre - reach, centre + reach, Vector2.One / reach);
        var (left, right) = (low.X < 0 ? 0 : Whole(low.X) + 1, Math.Min(_width - 1, Whole(high.X)));
        var (top, bottom) = (low.Y < 0 ? 0 : Whole(low.Y) + 1, Math.Min(_height - 1, Whole(high.Y)));
        float* red = _red, green = _green, blue = _blue;
        for (var x = left; x <= right; x += Vector<float>.Count)
        {
            var columns = Vector<float>.Indices + new Vector<float>(x);
            var dx = Vector.ConditionalSelect(
                Vector.LessThan(columns, new Vector<float>(_width)), (columns - new Vector<float>(centre.X)) * perReach.X, Vector<float>.One);
            var (tent, dome) = (Vector.MaxNative(Vector<float>.One - Vector.Abs(dx), default) * (1 - roundness), Vector<float>.One - dx * dx);
            var dy = new Vector<float>((top - centre.Y) * perReach.Y);
            for (int y = top, i = top * _stride + x; y <= bottom; y++, i += _stride, dy += new Vector<float>(perReach.Y))
            {
                // A tent moves evenly from pixel to pixel, and a bell looks round when it is large.
                var bell = Vector.MaxNative(dome - dy * dy, default);
                var weight = tent * Vector.MaxNative(Vector<float>.One - Vector.Abs(dy), default) + bell * bell * roundness;
                (Vector.Load(red + i) + weight * color.X).Store(red + i);
                if (green is not null)
                {
                    (Vector.Load(green + i) + weight * color.Y).Store(green + i);
                    (Vector.Load(blue + i) + weight * color.Z).Store(blue + i);
                }
            }
        }
    }
}
