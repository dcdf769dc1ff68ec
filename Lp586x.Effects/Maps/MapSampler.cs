namespace Lp586x.Effects;

/// <summary>Reads values that are kept for each pixel at any other place, mixing the four cells around it.</summary>
internal sealed class MapSampler
{
    private const int MaxCells = 1 << 20;

    private readonly int _columns, _rows;
    private readonly int[] _pixelOfCell;

    public MapSampler(PixelMap map)
    {
        var coarseness = Math.Max(1, Math.Sqrt((double)map.Columns * map.Rows / MaxCells));
        (_columns, _rows) = ((int)Math.Ceiling(map.Columns / coarseness), (int)Math.Ceiling(map.Rows / coarseness));
        _pixelOfCell = new int[_columns * _rows];
        Array.Fill(_pixelOfCell, -1);

        // A cell that holds no pixel takes the nearest one's value, found by spreading outwards.
        var frontier = new Queue<int>();
        for (var pixel = 0; pixel < map.Count; pixel++)
        {
            Claim((int)(map.X(pixel) * _columns), (int)(map.Y(pixel) * _rows), pixel);
        }

        while (frontier.TryDequeue(out var cell))
        {
            var (row, column) = Math.DivRem(cell, _columns);
            Claim(column - 1, row, _pixelOfCell[cell]);
            Claim(column + 1, row, _pixelOfCell[cell]);
            Claim(column, row - 1, _pixelOfCell[cell]);
            Claim(column, row + 1, _pixelOfCell[cell]);
        }

        void Claim(int column, int row, int pixel)
        {
            if ((uint)column < _columns && (uint)row < _rows && _pixelOfCell[row * _columns + column] < 0)
            {
                _pixelOfCell[row * _columns + column] = pixel;
                frontier.Enqueue(row * _columns + column);
            }
        }
    }

    /// <summary>The value at a place in x and y. Past the map's edge it is the edge's.</summary>
    public float Sample(ReadOnlySpan<float> values, float x, float y)
    {
        var (left, right, across) = Around(x, _columns);
        var (top, bottom, down) = Around(y, _rows);
        return float.Lerp(
            float.Lerp(values[_pixelOfCell[top * _columns + left]], values[_pixelOfCell[top * _columns + right]], across),
            float.Lerp(values[_pixelOfCell[bottom * _columns + left]], values[_pixelOfCell[bottom * _columns + right]], across),
            down);
    }

    private static (int Before, int After, float Share) Around(float place, int cells)
    {
        var cell = place * cells - 0.5f;
        cell = cell > 0 ? Math.Min(cell, cells - 1) : 0;
        return ((int)cell, Math.Min((int)cell + 1, cells - 1), cell - (int)cell);
    }
}
