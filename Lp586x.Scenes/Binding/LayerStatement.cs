namespace Lp586x.Scenes;

/// <summary>The options that 'layer' and 'group' share, and what they do.</summary>
internal static class LayerStatement
{
    // These follow blend, opacity and on, and apply in the order in which they are written.
    private static readonly (Slot Option, Func<Light, Given, Light> Apply)[] Changes =
    [
        (Slot.NumberOrColor("mask"), (layer, mask) => Fx.Mask(layer, mask.IsColor ? Fx.Luminance(mask.Color) : mask.Number)),
        .. TransformFunctions.Options.Select(transform => (transform.Option, transform.Apply)),
    ];

    private static readonly Slot[] Options =
    [
        Slot.Choice("blend", Blend.Normal),
        Slot.Number("opacity", 1),
        Slot.Any("on").Optional() with { Kind = SlotKind.Region },
        .. Changes.Select(change => change.Option.Optional() with { Default = null, DefaultText = null }),
    ];

    /// <summary>Lays the statement's own colour over <paramref name="below"/>.</summary>
    public static Function Layer(Light below) => new("layer", "", [Slot.Color("color"), .. Options], a => Apply(below, a[0].Color, [.. a.All.Skip(1)]));

    /// <summary>Lays a group's finished layers over <paramref name="below"/>.</summary>
    public static Function Group(Light below, Light group) => new("group", "", Options, a => Apply(below, group, a.All));

    private static Light Apply(Light below, Light top, IReadOnlyList<Given> options)
    {
        foreach (var (given, change) in options.Skip(3).Zip(Changes).Where(pair => !pair.First.IsMissing).OrderBy(pair => pair.First.Place.Start))
        {
            top = change.Apply(top, given);
        }

        return below.Layer(top, options[0].Choice<Blend>(), options[1].Number, options[2].NumberOrNull);
    }
}
