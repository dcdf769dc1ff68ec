using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Lp586x.Effects;

/// <summary>Reads a raster at each pixel's column and row, as transforms have left them, mixing the four cells around it.</summary>
internal sealed unsafe class RasterSampler
{
    private readonly PixelMap _map;
    private readonly Port _cols, _rows;

    // On a grid whose rows and columns stay straight, each row of the raster is stretched once, and pixels only mix two such rows.
    private readonly bool _isSeparable;
    private readonly Plane _colCells, _colShares, _rowCells, _rowShares;
    private Plane _upper, _lower;
    private (RasterAxis Across, RasterAxis Down) _located;
    private bool _isContiguous;

    public RasterSampler(PixelMap map, Port cols, Port rows)
    {
        (_map, _cols, _rows) = (map, cols, rows);
        _isSeparable = map.IsGrid && map.Columns >= Vector<float>.Count && DependsOnly(cols, Op.X, Op.Col) && DependsOnly(rows, Op.Y, Op.Row);
        var (width, height) = _isSeparable ? (map.Columns, map.Rows) : (0, 0);
        (_colCells, _colShares, _upper, _lower) = (new(width), new(width), new(width), new(width));
        (_rowCells, _rowShares) = (new(height), new(height));
    }

    /// <summary>Whether every frame reads the same places.</summary>
    public bool IsFixed => _cols.IsFixed && _rows.IsFixed;

    public void Draw(Raster raster, in RasterAxis across, in RasterAxis down, Plane result)
    {
        if (!_isSeparable)
        {
            DrawEach(raster, across, down, result);
            return;
        }

        if (!IsFixed || _located != (across, down))
        {
            _located = (across, down);
            Locate(across, _cols, 1, _colCells, _colShares);
            Locate(down, _rows, _map.Columns, _rowCells, _rowShares);
            _isContiguous = true;
            var cells = (int*)_colCells.Pointer;
            for (var i = 1; _isContiguous && i < _map.Columns; i++)
            {
                _isContiguous = cells[i] == cells[0] + i;
            }
        }

        DrawRows(raster, result);
    }

    private static bool DependsOnly(Port place, Op share, Op pixels) => Walk.InOrder([place.Signal])
        .TrueForAll(node => !node.IsPerPixel || node.Op == share || node.Op == pixels || (node.Inputs.Length > 0 && node.Op != Op.Call));

    private static void Locate(in RasterAxis axis, Port places, int stride, Plane cells, Plane shares)
    {
        var pixels = shares.Pointer;
        for (var i = 0; i < shares.Length; i++)
        {
            pixels[i] = (float)places[i * stride];
        }

        for (var i = 0; i < shares.Length; i += Vector<float>.Count)
        {
            axis.Locate(Vector.Load(pixels + i), out var share).Store((int*)cells.Pointer + i);
            share.Store(pixels + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Mix(Vector<float> a, Vector<float> b, Vector<float> share) => a + (b - a) * share;

    /// <summary>Each of these cells mixed with the one to its right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Across(float* cells, Vector<int> index, Vector<float> share)
    {
        // Two neighbours come in one 64-bit load. Plain loads also beat the gather instruction on many processors.
        var lanes = (int*)&index;
        var (low, high) = (Pairs(cells, lanes), Pairs(cells, lanes + Vector<ulong>.Count));
        return Mix(Vector.AsVectorSingle(Vector.Narrow(low, high)), Vector.AsVectorSingle(Vector.Narrow(low >> 32, high >> 32)), share);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Pairs(float* cells, int* lanes) => Vector<ulong>.Count switch
    {
        2 => TwoPairs(cells, lanes).AsVector(),
        4 => Vector256.Create(TwoPairs(cells, lanes), TwoPairs(cells, lanes + 2)).AsVector(),
        _ => Vector512.Create(
            Vector256.Create(TwoPairs(cells, lanes), TwoPairs(cells, lanes + 2)),
            Vector256.Create(TwoPairs(cells, lanes + 4), TwoPairs(cells, lanes + 6))).AsVector(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> TwoPairs(float* cells, int* lanes) =>
        Vector128.Create(Unsafe.ReadUnaligned<ulong>(cells + lanes[0]), Unsafe.ReadUnaligned<ulong>(cells + lanes[1]));

    private void DrawEach(Raster raster, RasterAxis across, RasterAxis down, Plane result)
    {
        var (stride, length) = (raster.Stride, result.Length);
        float* cells = raster[0], into = result.Pointer;
        float* cols = _cols.Plane is null ? null : _cols.Plane.Pointer, rows = _rows.Plane is null ? null : _rows.Plane.Pointer;
        var (onlyCol, onlyRow) = (new Vector<float>((float)_cols.Value), new Vector<float>((float)_rows.Value));
        for (var i = 0; i < length; i += Vector<float>.Count)
        {
            var index = across.Locate(cols is null ? onlyCol : Vector.Load(cols + i), out var right)
                + down.Locate(rows is null ? onlyRow : Vector.Load(rows + i), out var below) * stride;
            Mix(Across(cells, index, right), Across(cells + stride, index, right), below).Store(into + i);
        }
    }

    private void DrawRows(Raster raster, Plane result)
    {
        var (width, held) = (_map.Columns, int.MinValue);
        var last = width - Vector<float>.Count;
        for (var y = 0; y < _rowCells.Length; y++)
        {
            var row = ((int*)_rowCells.Pointer)[y];
            if (row != held)
            {
                if (row == held + 1)
                {
                    (_upper, _lower) = (_lower, _upper);
                }
                else
                {
                    Stretch(raster[row], _upper.Pointer);
                }

                Stretch(raster[row + 1], _lower.Pointer);
                held = row;
            }

            float* upper = _upper.Pointer, lower = _lower.Pointer, into = result.Pointer + y * width;
            var share = new Vector<float>(_rowShares.Pointer[y]);
            for (var x = 0; x < last; x += Vector<float>.Count)
            {
                Mix(Vector.Load(upper + x), Vector.Load(lower + x), share).Store(into + x);
            }

            Mix(Vector.Load(upper + last), Vector.Load(lower + last), share).Store(into + last);
        }
    }

    private void Stretch(float* row, float* into)
    {
        var cells = (int*)_colCells.Pointer;
        float* shares = _colShares.Pointer, first = row + cells[0];
        for (int x = 0, width = _colCells.Length; x < width; x += Vector<float>.Count)
        {
            var share = Vector.Load(shares + x);
            (_isContiguous ? Mix(Vector.Load(first + x), Vector.Load(first + x + 1), share) : Across(row, Vector.Load(cells + x), share)).Store(into + x);
        }
    }
}
