namespace Lp586x.Effects.Tests;

/// <summary>Plain double-precision versions of the functions, written from their definitions and sharing no code with the engine.</summary>
internal static class Formulas
{
    /// <summary>IEC 61966-2-1.</summary>
    public static double Decode(double c) => c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4);

    public static double[] Hsv(double h, double s, double v)
    {
        (h, s, v) = (h - Math.Floor(h), Math.Clamp(s, 0, 1), Math.Clamp(v, 0, 1));
        return [.. new[] { 5, 3, 1 }.Select(n => (n + 6 * h) % 6).Select(k => Decode(v - v * s * Math.Clamp(Math.Min(k, 4 - k), 0, 1)))];
    }

    public static double Palette(double[] levels, double position)
    {
        var scaled = Math.Clamp(position, 0, 1) * (levels.Length - 1);
        var i = Math.Min((int)scaled, levels.Length - 2);
        return Math.Pow(double.Lerp(Math.Sqrt(levels[i]), Math.Sqrt(levels[i + 1]), scaled - i), 2);
    }

    /// <summary>Gradient noise with seed 0, as the usual sum over eight corners.</summary>
    public static double Noise(double x, double y, double z)
    {
        var sum = 0.0;
        for (var corner = 0; corner < 8; corner++)
        {
            var (i, j, k) = (Math.Floor(x) + (corner & 1), Math.Floor(y) + (corner >> 1 & 1), Math.Floor(z) + (corner >> 2));
            var hash = (uint)(long)i * 0x9E3779B1 + (uint)(long)j * 0x7A3C59E7 + (uint)(long)k * 0xC6B2F34D + 0x5D1F08A3;
            hash = (hash ^ hash >> 15) * 0xA54E8D6B;
            var slope = (int)hash * (x - i) + (int)(hash << 7) * (y - j) + (int)(hash << 14) * (z - k);
            sum += slope / 2147483648 * Weight(x - i) * Weight(y - j) * Weight(z - k);
        }

        return Math.Clamp(0.5 + 0.95 * sum, 0, 1);

        static double Weight(double offset) => 1 - Math.Abs(offset) is var s ? 6 * Math.Pow(s, 5) - 15 * Math.Pow(s, 4) + 10 * Math.Pow(s, 3) : 0;
    }

    /// <summary>B(Cb, Cs) of W3C Compositing and Blending Level 1, and the four modes that it lacks.</summary>
    public static double[] Blended(Blend mode, double[] b, double[] s) => mode switch
    {
        Blend.Hue => SetLum(SetSat(s, b.Max() - b.Min()), Lum(b)),
        Blend.Saturation => SetLum(SetSat(b, s.Max() - s.Min()), Lum(b)),
        Blend.Color => SetLum(s, Lum(b)),
        Blend.Luminosity => SetLum(b, Lum(s)),
        _ => [.. b.Zip(s, (cb, cs) => Separable(mode, cb, cs))],
    };

    private static double Separable(Blend mode, double b, double s) => mode switch
    {
        Blend.Normal => s,
        Blend.Add => b + s,
        Blend.Subtract => Math.Max(0, b - s),
        Blend.Multiply => b * s,
        Blend.Divide => b == 0 ? 0 : Math.Min(1, b / s),
        Blend.Screen => b + s - b * s,
        Blend.Overlay => Separable(Blend.HardLight, s, b),
        Blend.HardLight => s <= 0.5 ? b * 2 * s : Separable(Blend.Screen, b, 2 * s - 1),
        Blend.SoftLight => s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.Sqrt(b)) - b),
        Blend.Darken => Math.Min(b, s),
        Blend.Lighten => Math.Max(b, s),
        Blend.Difference => Math.Abs(b - s),
        Blend.Exclusion => b + s - 2 * b * s,
        Blend.ColorDodge => b == 0 ? 0 : s == 1 ? 1 : Math.Min(1, b / (1 - s)),
        Blend.ColorBurn => b == 1 ? 1 : s == 0 ? 0 : 1 - Math.Min(1, (1 - b) / s),
        Blend.Average => (b + s) / 2,
        _ => throw new ArgumentOutOfRangeException(nameof(mode)),
    };

    private static double Lum(double[] c) => 0.3 * c[0] + 0.59 * c[1] + 0.11 * c[2];

    private static double[] SetSat(double[] c, double s) => [.. c.Select(v => c.Max() > c.Min() ? (v - c.Min()) * s / (c.Max() - c.Min()) : 0)];

    private static double[] SetLum(double[] color, double l)
    {
        var c = color.Select(v => v + l - Lum(color)).ToArray();
        var (n, x) = (c.Min(), c.Max());
        c = n < -1e-12 ? [.. c.Select(v => l + (v - l) * l / (l - n))] : c;
        return x > 1 + 1e-12 ? [.. c.Select(v => l + (v - l) * (1 - l) / (x - l))] : c;
    }
}
