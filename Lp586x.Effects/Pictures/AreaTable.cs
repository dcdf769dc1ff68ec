using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SixLabors.ImageSharp;

namespace Lp586x.Effects;

/// <summary>
/// A summed-area table, which gives the mean of any window of a frame at the same cost. It is in double precision, since a dark
/// pixel is the small difference of large sums.
/// </summary>
internal sealed class AreaTable
{
    private readonly Size _size;
    private readonly Vector256<double>[] _sums;
    private Texel[]? _frame;

    public AreaTable(Size size, Texel[] frame)
    {
        (_size, _sums) = (size, new Vector256<double>[(size.Width + 1) * (size.Height + 1)]);
        Load(frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(Texel[] frame)
    {
        if (frame == _frame)
        {
            return;
        }

        _frame = frame;
        var stride = _size.Width + 1;
        for (var y = 0; y < _size.Height; y++)
        {
            var row = Vector256<double>.Zero;
            for (var x = 0; x < _size.Width; x++)
            {
                row += frame[y * _size.Width + x].Premultiplied;
                _sums[(y + 1) * stride + x + 1] = _sums[y * stride + x + 1] + row;
            }
        }
    }

    /// <summary>The premultiplied light in a window, thinned by the window's coverage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Average(in PictureWindow window)
    {
        if (window.Coverage == 0)
        {
            return default;
        }

        var (left, right) = (Split(window.Across.From, _size.Width), Split(window.Across.To, _size.Width));
        var (top, bottom) = (Split(window.Down.From, _size.Height), Split(window.Down.To, _size.Height));
        var sum = Sum(right, bottom) - Sum(left, bottom) - Sum(right, top) + Sum(left, top);
        return Vector256.MaxNative(sum * (window.Coverage / window.Area), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Pixel, double Share) Split(double place, int pixels)
    {
        var pixel = Math.Min((int)place, pixels - 1);
        return (pixel, place - pixel);
    }

    // Within a pixel, the sum is exactly bilinear.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Sum((int Pixel, double Share) x, (int Pixel, double Share) y)
    {
        var above = y.Pixel * (_size.Width + 1) + x.Pixel;
        var below = above + _size.Width + 1;
        var across = Vector256.Create(x.Share);
        return Vector256.Lerp(
            Vector256.Lerp(_sums[above], _sums[above + 1], across), Vector256.Lerp(_sums[below], _sums[below + 1], across), Vector256.Create(y.Share));
    }
}
