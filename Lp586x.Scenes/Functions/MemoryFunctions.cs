using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class MemoryFunctions
{
    public static readonly Function[] All =
    [
        new("smooth", "A number or colour, slowed down: it covers 95 % of a step in `time`, or on the way down in `fall`.",
            [NumberOrColor("value"), Number("time", Unit.Time).ForWholeFrame(), Number("fall", Unit.Time).ForWholeFrame().Optional()],
            a => a[0].Change(value => Smooth(value, a[1].Number, a[2].NumberOrNull))),
        new("trail", "A number or colour with an afterglow, which falls to 1 % in `time`.",
            [NumberOrColor("value"), Number("time", 1, Unit.Time).ForWholeFrame()], a => a[0].Change(value => Trail(value, a[1].Number))),
    ];
}
