using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class MathFunctions
{
    public static readonly Function[] All =
    [
        Function.Named("pi", "3.14159…", () => (Signal)Math.PI),
        Function.Named("tau", "2π, one turn in radians.", () => (Signal)Math.Tau),
        Function.Named("true", "1.", () => (Signal)1),
        Function.Named("false", "0.", () => (Signal)0),
        Each("abs", "The value without its sign.", Abs, passesThrough: true),
        Each("sign", "-1, 0 or 1.", Sign),
        Each("floor", "The whole number at or below.", Floor),
        Each("ceil", "The whole number at or above.", Ceil),
        Each("round", "The nearest whole number; a half goes up.", Round),
        Each("fract", "What lies above the floor.", Fract),
        Each("saturate", "The value, held between 0 and 1.", Saturate),
        Each("sqrt", "The square root.", Sqrt),
        Each("exp", "e to this power.", Exp),
        Each("exp2", "2 to this power.", value => Folding.Make(Op.Exp2, value)),
        Each("log", "The natural logarithm.", Log),
        Each("log2", "The logarithm to base 2.", value => Folding.Make(Op.Log2, value)),
        Each("tanh", "A soft limit between -1 and 1.", value => 1 - 2 / (Exp(2 * Min(20, value)) + 1)),
        new("pow", "A power, also written `a ^ b`. A negative base gives 0 unless the exponent is whole.",
            [NumberOrColor("base") with { PassesThrough = false }, Number("exponent")], a => Lift(a.All, v => Pow(v[0], v[1]))),
        new("mod", "The remainder, with the sign of the divisor.",
            [Quantity("value").Through(), Quantity("divisor").Through()], a => Mod(a[0].Number, a[1].Number)),
        new("min", "The least.", [NumberOrColor("values").Rest()], a => Lift(a[0].Items, v => v.Aggregate(Min))),
        new("max", "The greatest.", [NumberOrColor("values").Rest()], a => Lift(a[0].Items, v => v.Aggregate(Max))),
        new("clamp", "The value, held between two bounds.",
            [NumberOrColor("value"), Quantity("low").Or((Signal)0, "0"), Quantity("high").Or((Signal)1, "1")], a => Lift(a.All, v => Clamp(v[0], v[1], v[2]))),
        new("mix", "`a` at 0 and `b` at 1, for numbers or colours.", [NumberOrColor("a"), NumberOrColor("b"), Number("amount")],
            a => a[0].IsColor || a[1].IsColor ? (Value)Mix(a[0].Color, a[1].Color, a[2].Number) : Mix(a[0].Number, a[1].Number, a[2].Number)),
        new("remap", "Takes a value from one range to another, and holds it inside.",
            [Quantity("value"), Quantity("low"), Quantity("high"),
                Quantity("new_low").Or((Signal)0, "0").Through(), Quantity("new_high").Or((Signal)1, "1").Through()],
            a => Mix(a[3].Number, a[4].Number, Saturate((a[0].Number - a[1].Number) / (a[2].Number - a[1].Number)))),
        new("step", "0 below the edge, and 1 from there on.", [Quantity("edge"), Quantity("value")], a => Step(a[0].Number, a[1].Number)),
        new("smoothstep", "0 at the first edge and 1 at the second, with a smooth curve between.",
            [Quantity("edge0"), Quantity("edge1"), Quantity("value")], a => SmoothStep(a[0].Number, a[1].Number, a[2].Number)),
        new("hypot", "The length of a vector.", [Quantity("parts").Rest()],
            a => Sqrt(a[0].Items.Select(part => part.Number * part.Number).Aggregate((sum, square) => sum + square))),
        new("pick", "The choice with this index, from 0, out of at most 64 numbers or colours.", [Number("index"), NumberOrColor("choices").Rest()], PickOne),
        new("sin", "The sine of radians.", [Number("angle", Unit.Angle)], a => Sin(a[0].Number)),
        new("cos", "The cosine of radians.", [Number("angle", Unit.Angle)], a => Cos(a[0].Number)),
        new("tan", "The tangent of radians.", [Number("angle", Unit.Angle)], a => Tan(a[0].Number)),
        Each("asin", "The angle with this sine.", value => Atan2(value, Sqrt(Max(0, 1 - value * value)))),
        Each("acos", "The angle with this cosine.", value => Atan2(Sqrt(Max(0, 1 - value * value)), value)),
        Each("atan", "The angle with this tangent.", value => Atan2(value, 1)),
        new("atan2", "The direction of a vector, -π to π.", [Quantity("y"), Quantity("x")], a => Atan2(a[0].Number, a[1].Number)),
    ];

    private static Function Each(string name, string summary, Func<Signal, Signal> apply, bool passesThrough = false) =>
        new(name, summary, [NumberOrColor("value") with { PassesThrough = passesThrough }], a => Lift(a.All, values => apply(values[0])));

    // With a colour among the arguments, the function works on each channel, and the first colour gives the opacity.
    private static Value Lift(IReadOnlyList<Given> givens, Func<Signal[], Signal> apply) => givens.FirstOrDefault(given => given.IsColor) is { } first
        ? (Value)Light.Of([.. Enumerable.Range(0, 3).Select(channel => apply([.. givens.Select(given => given.Color.Channels[channel])])), first.Color.Alpha])
        : apply([.. givens.Select(given => given.Number)]);

    private static Value PickOne(Arguments a) => a[1].Items switch
    {
        { Count: > Effects.Palette.MaxStops } => throw a.Place.Error($"pick takes at most {Effects.Palette.MaxStops} choices"),
        var choices when choices.Any(choice => choice.IsColor) => (Value)Pick(a[0].Number, choices.Select(choice => choice.Color).ToArray()),
        var choices => Pick(a[0].Number, choices.Select(choice => choice.Number).ToArray()),
    };
}
