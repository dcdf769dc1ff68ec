using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class TransitionFunctions
{
    private const double MaxSeconds = 86_400;

    // Stands for the progress until a transition puts its own in.
    private static readonly NumberParameter Progress = new("progress", 0);

    public static readonly Function[] All =
    [
        Timed("fade", "A cross-fade.", [], (time, ease, _) => Transition.Fade(time, ease)),
        Timed("dip", "A fade through a colour.", [Color("color", "black")], (time, ease, a) => Transition.Dip(time, a[1].Color, ease)),
        Timed("wipe", "An edge that crosses the map: `right`, `left`, `down` or `up`.", [Choice("direction", Direction.Right)],
            (time, ease, a) => Transition.Wipe(time, a[1].Choice<Direction>(), ease)),
        Timed("slide", "The new scene pushes the old one out.", [Choice("direction", Direction.Left)],
            (time, ease, a) => Transition.Slide(time, a[1].Choice<Direction>(), ease)),
        Timed("blinds", "Several wipes side by side.", [Number("count", 3), Choice("direction", Direction.Down)],
            (time, ease, a) => Transition.Blinds(time, a[1].Whole(1, 1000), a[2].Choice<Direction>(), ease)),
        Timed("iris", "A circle that opens from the centre.", [], (time, ease, _) => Transition.Iris(time, ease)),
        Timed("dissolve", "Pixels change over in random order.", [], (time, ease, _) => Transition.Dissolve(time, ease)),
        Timed("clock", "A hand that sweeps round from the top.", [], (time, ease, _) => Transition.Clock(time, ease)),
        Timed("zoom", "The old scene grows and fades.", [], (time, ease, _) => Transition.Zoom(time, ease)),
        Timed("transition", "Your own: a colour made of `from`, `to` and `progress`, or a number that says how much of `to` shows.",
            [NumberOrColor("picture")], (time, ease, a) => new Transition(time, (old, next, progress) => Own(a[1], old, next, progress), ease)),
        Function.Named("from", "In a transition, the old scene.", () => FrameStage.Of(isNew: false)),
        Function.Named("to", "In a transition, the new scene.", () => FrameStage.Of(isNew: true)),
        Function.Named("progress", "In a transition, 0 to 1, eased.", () => Progress.Signal),
    ];

    /// <summary>Whether a light uses a name that only a transition can give a meaning.</summary>
    public static bool NeedsTransition(Light light) => Walk.InOrder(light.Channels).Exists(node => node.Tag is FrameStage || node.Tag == Progress);

    private static Function Timed(string name, string summary, Slot[] own, Func<TimeSpan, Easing, Arguments, Transition> make) => new(
        name,
        summary,
        [Number("time", 1, Unit.Time).Within(0, MaxSeconds), .. own, Slot.Easing("ease")],
        a => make(TimeSpan.FromSeconds(a[0].Constant), a.All[^1].Easing, a));

    private static Light Own(Given picture, Light old, Light next, Signal progress)
    {
        var light = picture.IsColor ? picture.Color : Fx.Mix(old, next, Fx.Saturate(picture.Number));
        return Light.Of(Walk.Rewrite(light.Channels, (node, inputs) => node.Tag == Progress ? progress : node.With(inputs)));
    }
}
