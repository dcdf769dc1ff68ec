using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class AnimationFunctions
{
    public static readonly Function[] All =
    [
        new("keyframes", "A number or colour that moves through `(time, value)` or `(time, value, easing)` pairs. "
            + "As in CSS, an easing shapes the way to the next keyframe. `loop` is `repeat`, `bounce` or `once`.",
            [Any("frames").Rest(), Slot.Easing("ease"), Choice("loop", Loop.Repeat), Number("time", Unit.Time).Or(T, "t")], Animate),
        Function.Named("linear", "At one speed. An easing can also be called, as in `ease_in(x)`.", () => Effects.Easing.Linear),
        Function.Named("ease", "A quick start and a long, slow end.", () => Effects.Easing.Ease),
        Function.Named("ease_in", "A slow start.", () => Effects.Easing.EaseIn),
        Function.Named("ease_out", "A slow end.", () => Effects.Easing.EaseOut),
        Function.Named("ease_in_out", "A slow start and a slow end.", () => Effects.Easing.EaseInOut),
        Function.Named("step_start", "One jump, at the start.", () => Effects.Easing.Steps(1, atStart: true)),
        Function.Named("step_end", "One jump, at the end.", () => Effects.Easing.Steps(1)),
        new("steps", "Equal jumps.", [Number("count"), Flag("at_start", false)], a => Effects.Easing.Steps(a[0].Whole(1, 1_000_000), a[1].Flag)),
        new("cubic_bezier", "The easing with these control points, as in CSS.",
            [Number("x1").Within(0, 1), Number("y1"), Number("x2").Within(0, 1), Number("y2")],
            a => Effects.Easing.CubicBezier(a[0].Constant, a[1].Constant, a[2].Constant, a[3].Constant)),
    ];

    private static Value Animate(Arguments a)
    {
        var frames = a[0].Items.Select(frame => frame.Items is { Count: 2 or 3 } parts ? parts : throw frame.Mismatch("(time, value)")).ToList();
        if (frames[^1].Count == 3)
        {
            a.Warn("an easing shapes the way from its keyframe to the next, so the last one's does nothing; move it to the keyframe before");
        }

        var isColor = frames.Any(parts => parts[1].IsColor);
        var color = Keyframes(
            [.. frames.Select(parts => (parts[0].ConstantIn(Unit.Time), isColor ? parts[1].Color : parts[1].Number))],
            [.. frames.Select(parts => (parts.ElementAtOrDefault(2) ?? a[1]).Easing)],
            a[2].Choice<Loop>(),
            a[3].Number);
        return isColor ? (Value)color : NumberValue.From(frames.Select(parts => parts[1]), color.Red);
    }
}
