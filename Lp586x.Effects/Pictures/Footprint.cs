namespace Lp586x.Effects;

/// <summary>
/// Finds how large an LED is on a transformed layer, from how far the transform has carried neighbours apart. It is the median over
/// a few LEDs, so that the seams of a tiling or a mirror do not count.
/// </summary>
internal sealed class Footprint
{
    private const int Probes = 9;

    private readonly PixelMap _map;
    private readonly Probe[] _probes;

    public Footprint(PixelMap map)
    {
        // Steps of the golden ratio keep the probes from lining up on one seam.
        _map = map;
        _probes = [.. Enumerable.Range(1, Probes).Select(n => ProbeAt((int)(n * 0.6180339887 % 1 * map.Count))).OfType<Probe>()];
    }

    /// <summary>The width and the height, in the layer's x and y.</summary>
    public (double Width, double Height) Measure(Port x, Port y)
    {
        if (_probes.Length == 0)
        {
            return (1 / _map.Width, 1 / _map.Height);
        }

        Span<double> widths = stackalloc double[_probes.Length];
        Span<double> heights = stackalloc double[_probes.Length];
        for (var i = 0; i < _probes.Length; i++)
        {
            var (centre, first, second) = _probes[i];
            var (a, b) = (Offset(centre, first), Offset(centre, second));
            var (firstX, firstY) = (x[first] - x[centre], y[first] - y[centre]);
            if (second == centre)
            {
                // A line of LEDs shows only the scale along it.
                var scale = double.Hypot(firstX * _map.Width, firstY * _map.Height) / double.Hypot(a.X, a.Y);
                (widths[i], heights[i]) = (scale / _map.Width, scale / _map.Height);
            }
            else
            {
                (widths[i], heights[i]) = (Slope(a, firstX, b, x[second] - x[centre]), Slope(a, firstY, b, y[second] - y[centre]));
            }
        }

        widths.Sort();
        heights.Sort();
        return (widths[widths.Length / 2], heights[heights.Length / 2]);
    }

    private static double Cross((double X, double Y) a, (double X, double Y) b) => a.X * b.Y - a.Y * b.X;

    // The length of the gradient of a plane that rises by these amounts over a and b.
    private static double Slope((double X, double Y) a, double riseA, (double X, double Y) b, double riseB) =>
        double.Hypot(riseA * b.Y - riseB * a.Y, riseB * a.X - riseA * b.X) / Math.Abs(Cross(a, b));

    private (double X, double Y) Offset(int from, int to) => (_map[to].X - _map[from].X, _map[to].Y - _map[from].Y);

    private Probe? ProbeAt(int centre)
    {
        var first = Nearest(centre, _ => true);
        var along = Offset(centre, first);
        var length = double.Hypot(along.X, along.Y);
        return first == centre ? null : new Probe(centre, first, Nearest(centre, offset => Math.Abs(Cross(along, offset)) > length / 4));
    }

    /// <summary>The nearest LED at another place whose offset suits, or else the centre.</summary>
    private int Nearest(int centre, Func<(double X, double Y), bool> suits)
    {
        var (nearest, least) = (centre, double.MaxValue);
        for (var i = 0; i < _map.Count; i++)
        {
            var offset = Offset(centre, i);
            if (offset.X * offset.X + offset.Y * offset.Y is > 0.01 and var squared && squared < least && suits(offset))
            {
                (nearest, least) = (i, squared);
            }
        }

        return nearest;
    }

    private sealed record Probe(int Centre, int First, int Second);
}
