using static Lp586x.Effects.Fx;

namespace Lp586x.Scenes;

/// <summary>What the operators do with numbers and colours.</summary>
internal static class Operators
{
    public static Value Apply(string sign, Given operand) => (sign, operand.Value) switch
    {
        ("-", NumberValue number) => number with { Signal = -number.Signal },
        ("-", ColorValue color) => color.Light.Map(channel => -channel),
        ("-", _) => throw operand.Mismatch("a number"),
        _ => Select(operand.Number, 0, (Signal)1),
    };

    public static Value Apply(Given left, string sign, Given right) => sign switch
    {
        "+" or "-" or "*" or "/" or "^" when left.Value is not NumberValue || right.Value is not NumberValue => (Value)OfColors(left, sign, right),
        "+" or "-" or "*" or "/" => new NumberValue(Arithmetic(left.Number, sign, right.Number)) { HasDegrees = HasDegrees(left, sign, right) },
        "^" => Pow(left.Number, right.Number),
        "<" => left.Number < right.Number,
        "<=" => left.Number <= right.Number,
        ">" => left.Number > right.Number,
        ">=" => left.Number >= right.Number,
        "==" => Equal(left.Number, right.Number),
        "!=" => Select(Equal(left.Number, right.Number), 0, (Signal)1),
        "and" => Select(left.Number, Truth(right.Number), 0),
        _ => Select(left.Number, 1, Truth(right.Number)),
    };

    public static Value Choose(Given condition, Given then, Given otherwise) =>
        then.Value is NumberValue && otherwise.Value is NumberValue
        ? NumberValue.From([then, otherwise], Select(condition.Number, then.Number, otherwise.Number))
        : (Value)Select(condition.Number, then.Color, otherwise.Color);

    private static Signal Truth(Signal value) => Select(value, 1, (Signal)0);

    private static Signal Arithmetic(Signal a, string sign, Signal b) => sign switch { "+" => a + b, "-" => a - b, "*" => a * b, _ => a / b };

    private static bool HasDegrees(Given left, string sign, Given right) => (left.Value, right.Value) is (NumberValue a, NumberValue b)
        && (sign == "/" ? a.HasDegrees && !b.HasDegrees && !b.Signal.Is(Math.Tau) && !b.Signal.Is(Math.PI) : a.HasDegrees || b.HasDegrees);

    // A number beside a colour changes its light and leaves its opacity.
    private static Light OfColors(Given left, string sign, Given right) => (left.Value, right.Value) switch
    {
        _ when sign == "^" => left.Color.Map(channel => Pow(channel, right.Number)),
        (_, NumberValue b) => left.Color.Map(channel => Arithmetic(channel, sign, b.Signal)),
        (NumberValue a, _) => right.Color.Map(channel => Arithmetic(a.Signal, sign, channel)),
        _ => sign switch { "+" => left.Color + right.Color, "-" => left.Color - right.Color, "*" => left.Color * right.Color, _ => left.Color / right.Color },
    };
}
