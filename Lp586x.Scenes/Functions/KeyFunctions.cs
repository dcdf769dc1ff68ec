using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class KeyFunctions
{
    public static readonly Function[] All =
    [
        OfKey("key.held", "1 while a key is down: each pixel's own, or the one named, as in `key.held(\"Left Shift\")`.", KeyHeld),
        OfKey("key.age", "Seconds since a key was last pressed, and 3600 at most: each pixel's own, or the one named.", KeyAge),
        OfKey("key.locked", "1 on the lock keys that are on, or everywhere while the one named is, as in `key.locked(\"Caps Lock\")`.", KeyLocked),
        new("key.heat", "0 to 1: a press adds `gain` to its key and up to half of it within `spread` keys, and 1 cools to 0 in `time`.",
            [Number("gain", 0.2).ForWholeFrame(), Number("spread", 2.5).ForWholeFrame(), Number("time", 8, Unit.Time).ForWholeFrame()],
            a => KeyHeat(a[0].Number, a[1].Number, a[2].Number)),
        OfPress("press.age", $"Seconds since the nth last press, up to the {RecentPressStage.MaxPresses}nd; 3600 at most, and if there was none.", PressAge),
        OfPress("press.distance", "The distance in keys from the nth last press.", PressDistance),
        OfPress("press.dx", "Keys rightwards from the nth last press.", PressDx),
        OfPress("press.dy", "Keys downwards from the nth last press.", PressDy),
        OfPress("press.number", "Which press the nth last one was, counted from 1. It stays with a press, so it can choose its colour.", PressNumber),
    ];

    private static Function OfKey(string name, string summary, Func<string?, Signal> signal) => new(
        name, summary, [Text("key").Optional()], a => signal(a[0].IsMissing ? null : KeyName.Checked(a[0].Text, a[0].Place, a.Options.Map)));

    private static Function OfPress(string name, string summary, Func<int, Signal> signal) =>
        new(name, summary, [Number("nth", 1)], a => signal(a[0].Whole(1, RecentPressStage.MaxPresses)));
}
