namespace Lp586x.Effects;

/// <summary>A grid of numbers with a border one cell wide, which holds what lies beyond each edge. Rows have room for a last whole vector.</summary>
internal sealed unsafe class Raster
{
    private readonly Plane _cells;
    private readonly float* _origin;

    public Raster(int width, int height)
    {
        (Width, Height, Stride) = (width, height, Plane.Pad(width) + Plane.Padding);
        _cells = new Plane(Stride * (height + 2) + 2 * Plane.Padding);
        _origin = _cells.Pointer + Plane.Padding + Stride;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Floats from one row to the next.</summary>
    public int Stride { get; }

    /// <summary>Every cell, with the border and the padding.</summary>
    public Span<float> All => _cells.Span;

    /// <summary>The first cell of a row from -1 to <see cref="Height"/>. Columns run from -1 to <see cref="Width"/>.</summary>
    public float* this[int row] => _origin + row * Stride;

    public Span<float> Row(int row) => new(this[row], Width);

    /// <summary>Fills the border from the opposite edges.</summary>
    public void WrapBorder() => FillBorder(Width - 1, 0, Height - 1, 0);

    /// <summary>Fills the border from the nearest edges.</summary>
    public void ExtendBorder() => FillBorder(0, Width - 1, 0, Height - 1);

    private void FillBorder(int left, int right, int top, int bottom)
    {
        for (var y = 0; y < Height; y++)
        {
            var row = this[y];
            (row[-1], row[Width]) = (row[left], row[right]);
        }

        new Span<float>(this[top] - 1, Width + 2).CopyTo(new Span<float>(this[-1] - 1, Width + 2));
        new Span<float>(this[bottom] - 1, Width + 2).CopyTo(new Span<float>(this[Height] - 1, Width + 2));
    }
}
