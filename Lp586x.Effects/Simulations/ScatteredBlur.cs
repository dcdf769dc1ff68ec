namespace Lp586x.Effects;

/// <summary>Blurs freely placed pixels on a grid, and divides by the blur of the pixels' own presence, so that gaps darken nothing.</summary>
internal sealed class ScatteredBlur
{
    /// <summary>Keys lie on quarters of a unit.</summary>
    public const int MaxCellsPerPixel = 4;

    // The grid is finer than the pixels only while it has no more cells than this.
    private const int FineCells = 8192;

    private readonly GridBlur _blur;
    private readonly Plane _cells;
    private readonly int[] _cellOfPixel;
    private readonly float[] _gains;
    private readonly double _cellsPerPixel;
    private double _radius = double.NaN;

    public ScatteredBlur(PixelMap map)
    {
        var isOnCells = Enumerable.Range(0, map.Count).All(i => double.IsInteger(map.Col(i)) && double.IsInteger(map.Row(i)));
        _cellsPerPixel = isOnCells ? 1 : MaxCellsPerPixel;
        while ((double)Cells(map.Width) * Cells(map.Height) > (_cellsPerPixel > 1 ? FineCells : Math.Max(65_536, 4 * map.Count)))
        {
            _cellsPerPixel /= 2;
        }

        var (width, height) = (Cells(map.Width), Cells(map.Height));
        (_blur, _cells, _gains) = (new GridBlur(width, height), new Plane(width * height), new float[map.Count]);
        _cellOfPixel = [.. Enumerable.Range(0, map.Count).Select(i => Cell(map.Row(i)) * width + Cell(map.Col(i)))];

        int Cell(double place) => (int)((place + 0.5) * _cellsPerPixel);

        int Cells(double length) => Math.Max(Cell(length - 1) + 1, (int)Math.Ceiling(length * _cellsPerPixel));
    }

    public void Apply(Span<float> values, double radius)
    {
        var cells = _cells.Span;
        if (radius != _radius)
        {
            _radius = radius;
            _gains.AsSpan().Fill(1);
            Spread(_gains);
            for (var i = 0; i < _gains.Length; i++)
            {
                _gains[i] = 1 / cells[_cellOfPixel[i]];
            }
        }

        // Pixels that share a cell must not run together while the blur is much smaller than the cell.
        var blurred = (float)Math.Min(1, 4 * radius * _cellsPerPixel);
        Spread(values);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] += (cells[_cellOfPixel[i]] * _gains[i] - values[i]) * blurred;
        }
    }

    private void Spread(ReadOnlySpan<float> values)
    {
        var cells = _cells.Span;
        cells.Clear();
        for (var i = 0; i < values.Length; i++)
        {
            cells[_cellOfPixel[i]] += values[i];
        }

        _blur.Apply(_cells, _radius * _cellsPerPixel);
    }
}
