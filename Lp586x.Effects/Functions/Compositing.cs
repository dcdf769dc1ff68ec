using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>Lays one light over another.</summary>
internal static class Compositing
{
    // Stands in for zero under a division whose result is then capped at 1.
    private const double Tiny = 1e-20;

    public static Light Layer(Light below, Light top, Blend blend, Signal opacity, Signal? on)
    {
        var cover = top.Alpha * Saturate(on is null ? opacity : opacity * on);
        if (below.Alpha.Is(0))
        {
            return Confine(top.WithAlpha(cover), below, on);
        }

        var alpha = below.Alpha.Is(1) || cover.Is(1) ? 1 : cover + below.Alpha * (1 - cover);
        var lit = below.Map(channel => channel * below.Alpha);
        var source = blend == Blend.Add ? top : top.Zip(Blended(below, top, blend), (own, mixed) => Mix(own, mixed, below.Alpha), 1);
        var result = lit.Zip(source, (under, over) => blend == Blend.Add ? under + over * cover : Mix(under, over, cover), alpha);
        return Confine(Light.FromPremultiplied(result.Channels), below, on);
    }

    // Outside its region a layer leaves no trace, even where its own value is not a number.
    private static Light Confine(Light result, Light below, Signal? on) => on is null ? result : Select(on > 0, result, below);

    private static Light Blended(Light below, Light top, Blend blend)
    {
        if (blend is Blend.Normal or Blend.Subtract or Blend.Multiply or Blend.Darken or Blend.Lighten or Blend.Difference or Blend.Average)
        {
            return below.Zip(top, (b, s) => Separable(blend, b, s), 1);
        }

        // The other formulas hold for 0 to 1 only: screen, for one, would darken a backdrop of 2.
        (below, top) = (below.Map(Saturate), top.Map(Saturate));
        return blend switch
        {
            Blend.Hue => WithLuminosity(WithSaturation(top, Spread(below)), Luminosity(below)),
            Blend.Saturation => WithLuminosity(WithSaturation(below, Spread(top)), Luminosity(below)),
            Blend.Color => WithLuminosity(top, Luminosity(below)),
            Blend.Luminosity => WithLuminosity(below, Luminosity(top)),
            _ => below.Zip(top, (b, s) => Separable(blend, b, s), 1),
        };
    }

    private static Signal Separable(Blend blend, Signal b, Signal s) => blend switch
    {
        Blend.Normal => s,
        Blend.Subtract => Max(0, b - s),
        Blend.Multiply => b * s,
        Blend.Divide => Min(1, b / Max(Tiny, s)),
        Blend.Screen => b + s * (1 - b),
        Blend.Overlay => Separable(Blend.HardLight, s, b),
        Blend.SoftLight => Select(
            s <= 0.5, b - (1 - 2 * s) * b * (1 - b), b + (2 * s - 1) * (Select(b <= 0.25, ((16 * b - 12) * b + 4) * b, Sqrt(b)) - b)),
        Blend.HardLight => Select(s <= 0.5, 2 * s * b, Separable(Blend.Screen, b, 2 * s - 1)),
        Blend.Darken => Min(b, s),
        Blend.Lighten => Max(b, s),
        Blend.Difference => Abs(b - s),
        Blend.Exclusion => b + s - 2 * b * s,
        Blend.ColorDodge => Separable(Blend.Divide, b, 1 - s),
        Blend.ColorBurn => 1 - Separable(Blend.Divide, 1 - b, s),
        Blend.Average => (b + s) / 2,
        _ => throw new ArgumentOutOfRangeException(nameof(blend)),
    };

    private static Signal Luminosity(Light c) => 0.3 * c.Red + 0.59 * c.Green + 0.11 * c.Blue;

    private static Signal Least(Light c) => Min(Min(c.Red, c.Green), c.Blue);

    private static Signal Greatest(Light c) => Max(Max(c.Red, c.Green), c.Blue);

    private static Signal Spread(Light c) => Greatest(c) - Least(c);

    private static Light WithSaturation(Light c, Signal spread)
    {
        var (least, scale) = (Least(c), spread / Max(Tiny, Spread(c)));
        return c.Map(channel => (channel - least) * scale);
    }

    // The specification's SetLum and ClipColor in one: the colour's distance from grey shrinks until every channel is in range.
    private static Light WithLuminosity(Light c, Signal target)
    {
        var own = Luminosity(c);
        var scale = Min(1, Min(target / Max(Tiny, own - Least(c)), (1 - target) / Max(Tiny, Greatest(c) - own)));
        return c.Map(channel => target + (channel - own) * scale);
    }
}
