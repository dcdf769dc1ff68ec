namespace Lp586x.Scenes;

/// <summary>Puts QMK's LEDs in key units. The LED list has lost the keyboard's aspect, so the keys give it back wherever they can.</summary>
internal static class QmkPlacement
{
    public static Pixel[] Place(QmkLed[] leds, List<QmkKey> keys)
    {
        var keyAt = keys.Where(key => key.Switch is not null).DistinctBy(key => key.Switch).ToDictionary(key => key.Switch!.Value);
        var onKeys = new Dictionary<int, Pixel>();
        foreach (var sharing in Enumerable.Range(0, leds.Length).Where(i => leds[i].IsKey).OrderBy(i => leds[i].X).GroupBy(i => leds[i].Switch!.Value))
        {
            if (keyAt.TryGetValue(sharing.Key, out var key))
            {
                var parts = sharing.Count();
                foreach (var (part, i) in sharing.Index())
                {
                    onKeys[i] = key.Shape.Led(key.Label, part, parts);
                }
            }
        }

        var centres = keys.ConvertAll(key => key.Shape.Led(null));
        var across = Fit([.. onKeys.Select(on => (leds[on.Key].X, on.Value.X))]) ?? Span(leds.Select(led => led.X), centres.Select(key => key.X))
            ?? Pitch(leds, (0, 1), led => led.X);
        var down = Fit([.. onKeys.Select(on => (leds[on.Key].Y, on.Value.Y))]) ?? Span(leds.Select(led => led.Y), centres.Select(key => key.Y))
            ?? Pitch(leds, (1, 0), led => led.Y);
        var (x, y) = (across ?? Level(down, leds[0].X, centres.FirstOrDefault().X), down ?? Level(across, leds[0].Y, centres.FirstOrDefault().Y));
        Pixel[] pixels = [.. leds.Select((led, i) => onKeys.TryGetValue(i, out var onKey)
            ? onKey
            : new Pixel(x.At(led.X), y.At(led.Y)) { Cap = led.IsKey ? new KeyCap(1, 1) : null })];
        return (across ?? down) is null && onKeys.Count == 0 ? Positions.Spaced(pixels) : pixels;
    }

    /// <summary>By least squares, from the LEDs whose keys are known.</summary>
    private static Line? Fit((double Led, double Key)[] pairs)
    {
        if (pairs is [])
        {
            return null;
        }

        var (led, key) = (pairs.Average(pair => pair.Led), pairs.Average(pair => pair.Key));
        var slope = pairs.Sum(pair => (pair.Led - led) * (pair.Key - key)) / pairs.Sum(pair => (pair.Led - led) * (pair.Led - led));
        return Line.Through(led, key, slope);
    }

    /// <summary>The LEDs are taken to reach as far as the keys do.</summary>
    private static Line? Span(IEnumerable<double> leds, IEnumerable<double> keys) =>
        keys.Any() ? Line.Through(leds.Min(), keys.Min(), (keys.Max() - keys.Min()) / (leds.Max() - leds.Min())) : null;

    /// <summary>Switches that are neighbours in the matrix are taken to be one key apart.</summary>
    private static Line? Pitch(QmkLed[] leds, (int Rows, int Columns) step, Func<QmkLed, double> axis)
    {
        var at = leds.Where(led => led.IsKey).DistinctBy(led => led.Switch).ToDictionary(led => led.Switch!.Value, axis);
        var gaps = at.Select(led => Math.Abs(at.GetValueOrDefault((led.Key.Row + step.Rows, led.Key.Column + step.Columns), double.NaN) - led.Value));
        return Positions.Median(gaps.Where(double.IsFinite)) is { } pitch ? Line.Through(0, 0, 1 / pitch) : null;
    }

    /// <summary>An axis that tells nothing is scaled like the other.</summary>
    private static Line Level(Line? other, double led, double key) => new(led, key, Math.Abs(other?.Slope ?? 1));

    private readonly record struct Line(double Led, double Key, double Slope)
    {
        public static Line? Through(double led, double key, double slope) => Math.Abs(slope) is > 1e-6 and < 1e6 ? new Line(led, key, slope) : null;

        public double At(double led) => Key + (led - Led) * Slope;
    }
}
