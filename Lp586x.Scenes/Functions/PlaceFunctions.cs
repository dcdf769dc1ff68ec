using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Function;

namespace Lp586x.Scenes;

internal static class PlaceFunctions
{
    public static readonly Function[] All =
    [
        Named("x", "0 to 1 from left to right: `(col + 0.5) / width`.", () => X),
        Named("y", "0 to 1 from top to bottom.", () => Y),
        Named("u", "Rightwards from the centre, true to aspect. The map's longer side runs from -1 to 1.", () => U),
        Named("v", "Downwards from the centre, on the scale of `u`.", () => V),
        Named("radius", "The distance from the centre, on the scale of `u`.", () => Radius),
        Named("angle", "Radians clockwise from the right, -π to π.", () => Angle),
        Named("turn", "0 to 1 clockwise from the top.", () => Turn),
        Named("col", "Pixels from the leftmost one.", () => Col),
        Named("row", "Pixels from the topmost one.", () => Row),
        Named("index", "The pixel's number, from 0. Transforms do not change it.", () => PixelIndex),
        Named("count", "The number of pixels.", () => Count),
        Named("width", "The map's width in pixels.", () => Width),
        Named("height", "The map's height in pixels.", () => Height),
        Named("pitch", "The size of one pixel on the scale of `u`.", () => Pitch),
        Named("t", "Seconds since the scene began.", () => T),
        new("phase", "The sum of a rate over time: `rate * t`, but with no jump when the rate changes.",
            [Slot.Number("rate", Unit.Rate)], a => Phase(a[0].Number)),
    ];
}
