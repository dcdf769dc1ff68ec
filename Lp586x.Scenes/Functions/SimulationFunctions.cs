using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class SimulationFunctions
{
    private static readonly Emitter Usual = new();

    public static readonly Function[] All =
    [
        new("blur", "A number or colour, spread over its neighbours. `radius` is a standard deviation in pixels.",
            [NumberOrColor("value"), Ranged("radius", 1, 0, MaxBlurRadius)], a => a[0].Change(value => Blur(value, a[1].Number))),
        new("flames", "The heat of a fire, from 0 to 1, to pick from a palette with.",
            [
                Ranged("height", DefaultFlameHeight, 0, 100),
                Ranged("speed", DefaultFlameSpeed, 0, MaxFlameSpeed, Unit.Rate),
                Number("fuel", 1),
                Ranged("wind", 0, -1, 1),
            ],
            a => Flames(a[0].Number, a[1].Number, a[2].Number, a[3].Number)),
        new("particles", "Specks of light that fly, fall and fade, in a stream or in bursts.",
            [
                Any("at").Or((Signal)0.5, "(0.5, 0.5)"),
                Any("area").Or((Signal)0, "(0, 0)"),
                Number("rate", Unit.Rate).ForWholeFrame().Within(0, EmitterPorts.MaxRate).Optional(),
                Ranged("burst", Usual.Burst.Value, 0, Swarm.Capacity),
                Number("trigger").Optional(),
                Number("direction", Usual.Direction.Value, Unit.Angle).ForWholeFrame(),
                Ranged("spread", Usual.Spread.Value, 0, Math.Tau, Unit.Angle),
                Number("speed", Usual.Speed.Value).ForWholeFrame(),
                Any("gravity").Or((Signal)0, "0"),
                Ranged("drag", Usual.Drag.Value, 0, 1000),
                Number("bounce").ForWholeFrame().Within(0, 1).Optional(),
                Number("flutter", Usual.Flutter.Value).ForWholeFrame(),
                Ranged("life", Usual.Life.Value, 0, EmitterPorts.MaxLife, Unit.Time),
                Ranged("fade", Usual.Fade.Value, 0, 1),
                Ranged("size", Usual.Size.Value, 0, EmitterPorts.MaxSize),
                Ranged("vary", Usual.Vary.Value, 0, 1),
                Ranged("tail", Usual.Tail.Value, 0, EmitterPorts.MaxLife, Unit.Time),
                Palette("colors").Optional(),
                Choice("color_by", Usual.ColorBy),
                Color("color", "white"),
            ],
            a => Particles(EmitterOf(a)) * a[19].Color),
        new("automaton", "A cellular automaton: 1 where a cell lives, fading between generations. It is sown anew when it dies out or stalls.",
            [
                Text("rule").Or(new TextValue("B3/S23"), "\"B3/S23\""),
                Ranged("speed", DefaultGenerationRate, 0, MaxGenerationRate, Unit.Rate),
                Ranged("density", DefaultDensity, 0, 1),
                Ranged("glow", 0, 0, 1),
                Flag("wrap", true),
            ],
            a => Automaton(a[0].Text, a[1].Number, a[2].Number, a[3].Number, a[4].Flag)),
    ];

    private static Slot Ranged(string name, double fallback, double min, double max, Unit unit = Unit.None) =>
        Number(name, fallback, unit).ForWholeFrame().Within(min, max);

    private static Emitter EmitterOf(Arguments a) => new()
    {
        At = a[0].Pair,
        Area = a[1].Pair,
        Rate = a[2].NumberOrNull,
        Burst = a[3].Number,
        Trigger = a[4].NumberOrNull,
        Direction = a[5].Number,
        Spread = a[6].Number,
        Speed = a[7].Number,
        Gravity = a[8].Items is [var down] ? (0, down.In(Unit.None)) : a[8].Pair,
        Drag = a[9].Number,
        Bounce = a[10].NumberOrNull,
        Flutter = a[11].Number,
        Life = a[12].Number,
        Fade = a[13].Number,
        Size = a[14].Number,
        Vary = a[15].Number,
        Tail = a[16].Number,
        Colors = a[17].IsMissing ? null : a[17].Palette,
        ColorBy = a[18].Choice<ParticleColoring>(),
    };
}
