using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class ColorFunctions
{
    public static readonly Function[] All =
    [
        new("rgb", "An sRGB colour, each part from 0 to 1. If one is a fixed number above 1, or a param whose range ends at 255, all count to 255.",
            [Number("red"), Number("green"), Number("blue")], FromRgb),
        new("linear_rgb", "A colour in linear light.",
            [Number("red"), Number("green"), Number("blue"), Number("alpha", 1)], a => new Light(a[0].Number, a[1].Number, a[2].Number, Saturate(a[3].Number))),
        new("hsv", "An sRGB colour by hue in turns, and saturation and value from 0 to 1.",
            [Hue("hue"), Number("saturation", 1).Within(0, 1), Number("value", 1).Within(0, 1)], a => Hsv(a[0].Number, a[1].Number, a[2].Number)),
        new("oklab", "A colour by Oklab's lightness and two colour axes.",
            [Number("lightness"), Number("a"), Number("b")], a => Oklab(a[0].Number, a[1].Number, a[2].Number)),
        new("oklch", "A colour by Oklab's lightness, chroma (0 to about 0.37) and hue in turns.",
            [Number("lightness"), Number("chroma"), Hue("hue")], a => Oklch(a[0].Number, a[1].Number, a[2].Number)),
        new("kelvin", "The colour of a glowing body, from 1000K to 15000K.", [Number("temperature").Within(1000, 15000)], a => Kelvin(a[0].Number)),
        new("dim", "The colour at a level that is even to the eye (CIE L*).", [Color("color"), Number("level")], a => Dim(a[0].Color, a[1].Number)),
        new("mask", "The colour with its opacity multiplied by an amount.", [Color("color"), Number("amount")], a => Mask(a[0].Color, a[1].Number)),
        new("hue_shift", "The colour with its Oklab hue turned.", [Color("color"), Hue("turns")], a => HueShift(a[0].Color, a[1].Number)),
        new("saturation", "Grey at 0, the colour itself at 1, more vivid above.", [Color("color"), Number("amount")], a => Saturation(a[0].Color, a[1].Number)),
        new("luminance", "How bright the colour is, in linear light.", [Color("color")], a => Luminance(a[0].Color)),
        new("mix_oklab", "Like `mix`, in steps that are even to the eye.",
            [Color("a"), Color("b"), Number("amount")], a => MixOklab(a[0].Color, a[1].Color, a[2].Number)),
        new("palette", "Colours along 0 to 1, to be called like a function. A stop is a colour, or `(position, colour)`.",
            [Any("stops").Rest(), Flag("wrap", false), Flag("hard", false)], a => new Palette([.. a[0].Items.Select(Stop)], a[1].Flag, a[2].Flag)),
    ];

    private static Value FromRgb(Arguments a)
    {
        var scale = a.All.Any(part => part.Number is { IsConstant: true, Value: > 1 } or { Tag: NumberParameter { Max: 255 } }) ? 255 : 1;
        return Rgb(a[0].Number / scale, a[1].Number / scale, a[2].Number / scale);
    }

    // CSS puts the colour first, so both orders are taken.
    private static (double?, Light) Stop(Given stop) => stop.Items switch
    {
        [var color] => (null, color.Color),
        [{ IsColor: true } color, var position] => (position.ConstantIn(Unit.None), color.Color),
        [var position, var color] => (position.ConstantIn(Unit.None), color.Color),
        _ => throw stop.Mismatch("a colour, or (position, colour)"),
    };
}
