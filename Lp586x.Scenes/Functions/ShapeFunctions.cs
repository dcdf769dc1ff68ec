using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class ShapeFunctions
{
    private static readonly Slot At = Any("at").Or((Signal)0.5, "(0.5, 0.5)");
    private static readonly Slot Soft = Number("soft", 0);
    private static readonly Slot Thickness = Number("thickness").Or(Pitch, "pitch");

    public static readonly Function[] All =
    [
        new("circle", "A disc. Round sizes and `soft` are on the scale of `radius`, and places are in `x` and `y`.",
            [Number("radius"), At, Soft], a => Circle(a[0].Number, a[1].Pair.X, a[1].Pair.Y, a[2].Number)),
        new("ring", "The outline of a circle.",
            [Number("radius"), Thickness, At, Soft], a => Ring(a[0].Number, a[1].Number, a[2].Pair.X, a[2].Pair.Y, a[3].Number)),
        new("rect", "A rectangle, in `x` and `y`.", [Number("left"), Number("top"), Number("width"), Number("height"), Soft],
            a => Rect(a[0].Number, a[1].Number, a[2].Number, a[3].Number, a[4].Number)),
        new("cells", "A rectangle, in columns and rows.", [Number("col"), Number("row"), Number("width", 1), Number("height", 1)],
            a => Overlap(Col, a[0].Number, a[2].Number) * Overlap(Row, a[1].Number, a[3].Number)),
        new("line", "A line between two places.", [Any("from"), Any("to"), Thickness, Soft],
            a => Line(a[0].Pair.X, a[0].Pair.Y, a[1].Pair.X, a[1].Pair.Y, a[2].Number, a[3].Number)),
        new("dot", "A square of `size` pixels that gives the same total light wherever it is.",
            [Number("x"), Number("y"), Number("size", 1)], a => Dot(a[0].Number, a[1].Number, a[2].Number)),
        new("distance", "The distance to a place, on the scale of `radius`.", [Number("x"), Number("y")], a => Distance(a[0].Number, a[1].Number)),
        new("region", "1 on a board's region or named pixel, on an index or a range of them, or on several of these in brackets.",
            [Any("name") with { Kind = SlotKind.Region }], a => a[0].Number),
    ];

    // In whole numbers, so that a cell outside is exactly 0.
    private static Signal Overlap(Signal cell, Signal first, Signal length) => Saturate(Min(cell + 1, first + length) - Max(cell, first));
}
