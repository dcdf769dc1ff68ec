using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class TransformFunctions
{
    /// <summary>The transforms that are also options of a layer, each with the slot that its option takes.</summary>
    public static readonly (Slot Option, string Summary, Func<Light, Given, Light> Apply)[] Options =
    [
        (Any("move"), "Moves by `(right, down)`, in shares of the map.",
            (layer, by) => by.Items is [var right] ? Move(layer, right.In(Unit.None), 0) : Move(layer, by.Pair.X, by.Pair.Y)),
        (Any("scale"), "Enlarges about the centre, by a factor or by `(across, down)`.", (layer, by) => Scale(layer, by.Pair.X, by.Pair.Y)),
        (Number("rotate", Unit.Angle), "Turns clockwise about the centre, by radians or `deg`.", (layer, by) => Rotate(layer, by.Number)),
        (Choice("mirror", Axis.X), "Reflects the left half (`x`), the top half (`y`) or `both`.",
            (layer, axis) => Mirror(layer, axis.Choice<Axis>() != Axis.Y, axis.Choice<Axis>() != Axis.X)),
        (Any("tile"), "Shrinks and repeats, so many times or `(across, down)`.", (layer, by) => Tile(layer, by.Pair.X, by.Pair.Y)),
        (Number("kaleidoscope"), "Mirrors a wedge round the centre, so many times.", (layer, by) => Kaleidoscope(layer, by.Number)),
    ];

    public static readonly Function[] All =
    [
        .. Options.Select(transform => new Function(transform.Option.Name, transform.Summary,
            [NumberOrColor("layer"), transform.Option with { Name = "by" }], a => a[0].Change(layer => transform.Apply(layer, a[1])))),
        new("warp", "The layer as it is at another place.",
            [NumberOrColor("layer"), Number("x"), Number("y")], a => a[0].Change(layer => Warp(layer, a[1].Number, a[2].Number))),
    ];

    private enum Axis
    {
        X,
        Y,
        Both,
    }
}
