namespace Lp586x.Effects;

public static partial class Fx
{
    /// <summary>A colour as CSS writes it: "#rgb", "#rrggbb", either with an opacity after it, or a name such as "navy".</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Light Css(string color) =>
        CssColor.TryParse(color, out var parsed) ? parsed : throw new FormatException($"'{color}' is not a CSS colour name or a #rrggbb value.");

    /// <summary>An sRGB colour, each part from 0 to 1.</summary>
    public static Light Rgb(Signal red, Signal green, Signal blue) => new Light(red, green, blue).Map(Saturate).Map(Decode);

    /// <summary>An sRGB colour by hue in turns (0 is red, 1/3 green), and saturation and value from 0 to 1.</summary>
    public static Light Hsv(Signal hue, Signal? saturation = null, Signal? value = null)
    {
        // One channel is at the top and one at the bottom, so only the third has to be decoded for each hue.
        var top = Saturate(value ?? 1);
        var bottom = top * (1 - Saturate(saturation ?? 1));
        var pastRed = Folding.Make(Op.OffWhole, hue);

        // Both halves of the wheel are alike but for green and blue changing places. In the first, these are 0 at yellow and at green.
        var pastYellow = Abs(pastRed) * 6 - 1;
        var pastGreen = Abs(pastYellow) - 1;
        var (high, middle, low) = (Decode(top), Decode(Mix(bottom, top, Abs(pastGreen))), Decode(bottom));

        // The one real comparison keeps a hue that is not a number from the top.
        var (leading, trailing) = (Select(pastYellow >= 0, high, middle), BySign(pastGreen, low, middle));
        return new Light(BySign(pastYellow, high, BySign(pastGreen, middle, low)), BySign(pastRed, trailing, leading), BySign(pastRed, leading, trailing));

        static Signal BySign(Signal sign, Signal negative, Signal positive) => Folding.Make(Op.SelectBySign, sign, negative, positive);
    }

    /// <summary>A colour by Oklab's lightness (0 to 1) and its two colour axes (about -0.4 to 0.4). Negative light is cut off.</summary>
    public static Light Oklab(Signal lightness, Signal a, Signal b) => OklabSpace.ToLight([lightness, a, b], 1);

    /// <summary>A colour by Oklab's lightness, its chroma (0 to about 0.37), and hue in turns.</summary>
    public static Light Oklch(Signal lightness, Signal chroma, Signal hue) =>
        Oklab(lightness, chroma * Cos(hue * Math.Tau), chroma * Sin(hue * Math.Tau));

    /// <summary>The colour of a glowing body from 1,000 to 15,000 K, with its strongest channel at 1.</summary>
    public static Light Kelvin(Signal temperature)
    {
        // Krystek's 1985 fit of the Planckian locus in CIE 1960 u and v, here in thousands of kelvin.
        var k = Clamp(temperature, 1000, 15000) * 1e-3;
        var u = Polynomial(k, 0.860117757, 0.154118254, 0.128641212) / Polynomial(k, 1, 0.842420235, 0.708145163);
        var v = Polynomial(k, 0.317398726, 0.0422806245, 0.0420481691) / Polynomial(k, 1, -0.0289741816, 0.161456053);
        var (x, y, z) = (3 * u, 2 * v, 4 - u - 10 * v);
        var color = new Light(
            3.2404542 * x - 1.5371385 * y - 0.4985314 * z,
            -0.9692660 * x + 1.8760108 * y + 0.0415560 * z,
            0.0556434 * x - 0.2040259 * y + 1.0572252 * z);
        var strongest = Max(Max(color.Red, color.Green), color.Blue);
        return color.Map(channel => Max(0, channel) / strongest);
    }

    /// <summary>The colour at a level from 0 to 1 that is even to the eye (CIE L*).</summary>
    public static Light Dim(Light color, Signal level)
    {
        level = Max(0, level);
        var linear = Select(level <= Transfer.LightnessKnee, level * (1 / Transfer.LightnessSlope), Pow((level - 1) * (1 / 1.16) + 1, 3));
        return color.Map(channel => channel * linear);
    }

    /// <summary>The colour with its opacity multiplied by <paramref name="amount"/>, held between 0 and 1.</summary>
    public static Light Mask(Light color, Signal amount) => color.WithAlpha(color.Alpha * Saturate(amount));

    /// <summary>How bright the colour is in linear light, by the weights of Rec. 709.</summary>
    public static Signal Luminance(Light color) => (0.2126 * color.Red + 0.7152 * color.Green + 0.0722 * color.Blue) * color.Alpha;

    /// <summary>The colour with its Oklab hue turned, which keeps its lightness.</summary>
    public static Light HueShift(Light color, Signal turns)
    {
        var (lab, cos, sin) = (OklabSpace.Of(color), Cos(turns * Math.Tau), Sin(turns * Math.Tau));
        return OklabSpace.ToLight([lab[0], lab[1] * cos - lab[2] * sin, lab[1] * sin + lab[2] * cos], color.Alpha);
    }

    /// <summary>Grey of the same luminance at 0, the colour itself at 1, and more vivid above.</summary>
    public static Light Saturation(Light color, Signal amount)
    {
        var grey = Luminance(color.WithAlpha(1));
        return color.Map(channel => Max(0, Mix(grey, channel, amount)));
    }

    /// <summary><paramref name="a"/> at 0 and <paramref name="b"/> at 1, in linear light.</summary>
    public static Light Mix(Light a, Light b, Signal amount)
    {
        var mixed = a.Premultiplied().Zip(b.Premultiplied(), (p, q) => Mix(p, q, amount)).ToArray();
        return Light.FromPremultiplied(mixed);
    }

    /// <summary>Like <see cref="Mix(Light, Light, Signal)"/>, in steps that are even to the eye.</summary>
    public static Light MixOklab(Light a, Light b, Signal amount) =>
        OklabSpace.ToLight([.. OklabSpace.Of(a).Zip(OklabSpace.Of(b), (p, q) => Mix(p, q, amount))], Mix(a.Alpha, b.Alpha, amount));

    /// <summary><paramref name="then"/> where the condition is not 0, and <paramref name="otherwise"/> where it is.</summary>
    public static Light Select(Signal condition, Light then, Light otherwise) =>
        then.Zip(otherwise, (p, q) => Select(condition, p, q), Select(condition, then.Alpha, otherwise.Alpha));

    private static Signal Decode(Signal encoded) => Folding.Make(Op.SrgbToLinear, encoded);
}
