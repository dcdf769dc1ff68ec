namespace Lp586x.Scenes;

/// <summary>Reads the constant values of a board file. Each method throws a <see cref="SourceException"/> that says what was wanted.</summary>
internal static class BoardValues
{
    /// <summary>A number in its base unit. Literals may be combined with + - * and /.</summary>
    public static double Number(this Expression value, Unit unit = Unit.None)
    {
        var number = value switch
        {
            NumberLiteral literal when Units.Fits(literal.Unit, unit) => literal.Value,
            Prefix { Operator: "-" } prefix => -prefix.Operand.Number(unit),
            Chain chain => chain.Rest.Aggregate(chain.First.Factor(unit, chain.Rest[0]), (left, link) => link.Operator switch
            {
                "+" => left + link.Operand.Number(unit),
                "-" => left - link.Operand.Number(unit),
                "*" => left * link.Operand.Factor(unit, link),
                "/" => left / link.Operand.Factor(unit, link),
                _ => throw link.Place.Error("a board file has only + - * and /"),
            }),
            _ => throw value.Place.Error($"expected {Units.Describe(unit)}"),
        };
        return double.IsFinite(number) ? number : throw value.Place.Error("this is not a finite number");
    }

    public static double Number(this Expression value, Unit unit, double least, double most) =>
        value.Number(unit) is var number && number >= least && number <= most
            ? number
            : throw value.Place.Error($"expected a value from {Units.Format(least, unit)} to {Units.Format(most, unit)}");

    public static int Whole(this Expression value, int least, int most) =>
        value.Number() is var number && number >= least && number <= most && double.IsInteger(number)
            ? (int)number
            : throw value.Place.Error(least == most ? $"expected {least}" : $"expected a whole number from {least} to {most}");

    /// <summary>A whole number, or a range of them with both ends included.</summary>
    public static IEnumerable<int> Wholes(this Expression value, int least, int most)
    {
        var first = (value is Interval range ? range.Low : value).Whole(least, most);
        return Enumerable.Range(first, value is Interval { High: var high } ? high.Whole(first, most) - first + 1 : 1);
    }

    /// <summary>A current in mA. A bare number is in amperes, so one that was surely meant as mA is refused.</summary>
    public static double Milliamps(this Expression value) => value is NumberLiteral { Unit: Unit.None, Value: >= 1 }
        ? throw value.Place.Error($"a current needs its unit, as in {value.Place.Text}mA")
        : Math.Round(value.Number(Unit.Current) * 1000, 9);

    public static string Text(this Expression value, string example) =>
        value is TextLiteral text ? text.Value : throw value.Place.Error($"expected text in quotes, such as \"{example}\"");

    /// <summary>One of a few words, with or without quotes.</summary>
    public static T Choice<T>(this Expression value, params (string Word, T Value)[] choices)
    {
        var word = value switch { Name name => name.Key, TextLiteral text => text.Value, _ => value.Place.Text };
        var words = choices.Select(choice => choice.Word).ToList();
        return words.FindIndex(known => known.Equals(word, StringComparison.OrdinalIgnoreCase)) is >= 0 and var found
            ? choices[found].Value
            : throw value.Place.Error($"expected {string.Join(", ", words[..^1])} or {words[^1]}{Spelling.Suggest(word, words)}");
    }

    public static bool Switch(this Expression value) => value.Choice(("on", true), ("off", false), ("true", true), ("false", false));

    /// <param name="value">Two values in brackets.</param>
    /// <param name="form">How to write them, such as "(x, y)".</param>
    /// <param name="read">Reads each.</param>
    public static (T, T) Pair<T>(this Expression value, string form, Func<Expression, T> read) =>
        value is Bundle { Items: [var first, var second] } ? (read(first), read(second)) : throw value.Place.Error($"expected {form}");

    /// <summary>One value for all three, or three in brackets.</summary>
    public static (T, T, T) Triple<T>(this Expression value, string what, Func<Expression, T> read) => value switch
    {
        Bundle { Items: [var first, var second, var third] } => (read(first), read(second), read(third)),
        Bundle => throw value.Place.Error($"expected one value, or three for {what}"),
        _ => (read(value), read(value), read(value)),
    };

    /// <summary>The values in brackets, or the only one.</summary>
    public static IReadOnlyList<Expression> Items(this Expression value) => value is Bundle bundle ? bundle.Items : [value];

    public static BoardPin Pin(this Expression value)
    {
        if (value is not Call { Callee.Key: "gpio" } call)
        {
            throw value.Place.Error("expected a pin, such as gpio(17)");
        }

        var arguments = new BoardArguments(call, positional: 1, "line", "chip");
        return new BoardPin(arguments.Need("line", "17").Whole(0, 9999), arguments["chip"]?.Whole(0, 999));
    }

    /// <summary>Runs a step of building the board, and gives its refusal this place.</summary>
    public static void Blame(this Place place, Action step)
    {
        try
        {
            step();
        }
        catch (BoardException refusal)
        {
            throw place.Error(refusal.Message);
        }
    }

    // In a product a percentage may scale a value of any unit, as in 20mA * 80%.
    private static double Factor(this Expression value, Unit unit, Link link) =>
        value is NumberLiteral { Unit: Unit.Percent } share && link.Operator is "*" or "/" ? share.Value : value.Number(unit);
}
