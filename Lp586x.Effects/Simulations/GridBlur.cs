using System.Numerics;

namespace Lp586x.Effects;

/// <summary>
/// Blurs a full grid with five taps at a distance of 1, then 2, then 4 and so on, until their variances add up to the one wanted.
/// The whole is a cubic spline, close to a Gaussian; it changes smoothly with the radius and costs its logarithm.
/// The edges are mirrors, so no light is lost.
/// </summary>
internal sealed unsafe class GridBlur(int width, int height)
{
    private readonly Plane _between = new(width * height);
    private readonly Plane _line = new(width + 4 * Math.Min(width, 2 * Fx.MaxBlurRadius * ScatteredBlur.MaxCellsPerPixel));

    public void Apply(Plane values, double deviation)
    {
        var variance = deviation * deviation;
        for (var reach = 1; variance > 1e-9 && reach <= Math.Max(width, height); reach *= 2)
        {
            var share = Math.Min(1, variance / ((double)reach * reach));
            variance -= share * reach * reach;

            // Two passes of (w, 1 - 2w, w) in one. At full strength that is 1 4 6 4 1.
            var w = (float)share / 4;
            var taps = new Taps(Near: 2 * w * (1 - 2 * w), Far: w * w);
            Down(values.Pointer, taps, reach);
            Across(values.Pointer, taps, reach);
        }
    }

    private static int Mirrored(int index, int length)
    {
        while ((uint)index >= length)
        {
            index = index < 0 ? -1 - index : 2 * length - 1 - index;
        }

        return index;
    }

    // Taps further apart than the grid is long have nothing left to even out.
    private void Down(float* values, Taps taps, int reach)
    {
        reach = reach <= height ? reach : 0;
        for (var y = 0; y < height; y++)
        {
            var row = values + y * width;
            taps.Apply(Row(y - 2 * reach), Row(y - reach), row, Row(y + reach), Row(y + 2 * reach), _between.Pointer + y * width, width);
        }

        float* Row(int y) => values + Mirrored(y, height) * width;
    }

    private void Across(float* values, Taps taps, int reach)
    {
        reach = reach <= width ? reach : 0;
        var line = _line.Pointer + 2 * reach;
        for (var y = 0; y < height; y++)
        {
            new Span<float>(_between.Pointer + y * width, width).CopyTo(new Span<float>(line, width));
            for (var i = 0; i < 2 * reach; i++)
            {
                // Past one width, this reads what the other side has just been given.
                line[-1 - i] = line[i];
                line[width + i] = line[width - 1 - i];
            }

            taps.Apply(line - 2 * reach, line - reach, line, line + reach, line + 2 * reach, values + y * width, width);
        }
    }

    private readonly record struct Taps(float Near, float Far)
    {
        public void Apply(float* a, float* b, float* c, float* d, float* e, float* into, int length)
        {
            var middle = 1 - 2 * (Near + Far);
            if (length < Vector<float>.Count)
            {
                for (var i = 0; i < length; i++)
                {
                    into[i] = (a[i] + e[i]) * Far + (b[i] + d[i]) * Near + c[i] * middle;
                }

                return;
            }

            var (far, near, own, last) = (new Vector<float>(Far), new Vector<float>(Near), new Vector<float>(middle), length - Vector<float>.Count);
            for (nint next = 0; next < length; next += Vector<float>.Count)
            {
                var i = Math.Min(next, last);
                ((Vector.Load(a + i) + Vector.Load(e + i)) * far + (Vector.Load(b + i) + Vector.Load(d + i)) * near + Vector.Load(c + i) * own).Store(into + i);
            }
        }
    }
}
