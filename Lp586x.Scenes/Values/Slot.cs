namespace Lp586x.Scenes;

/// <summary>How an argument's bare names are read.</summary>
internal enum SlotKind
{
    Value,

    /// <summary>One of a list of words.</summary>
    Choice,

    /// <summary>A name that means nothing else is a built-in palette's.</summary>
    Palette,

    /// <summary>A name that the file does not define is a region's or a pixel's.</summary>
    Region,

    /// <summary>A path, which the function gets in full.</summary>
    File,
}

/// <summary>One parameter of a function or an effect. This one declaration drives checking, messages and the manual.</summary>
/// <param name="Name">Its label in a call.</param>
/// <param name="Accept">Checks an argument, and gives the value that the function gets.</param>
internal sealed record Slot(string Name, Func<Given, Value> Accept)
{
    public SlotKind Kind { get; init; }

    public Value? Default { get; init; }

    /// <summary>The default as a user would write it.</summary>
    public string? DefaultText { get; init; }

    public bool IsOptional { get; init; }

    /// <summary>Whether it takes all the arguments without a label that are left, as a bundle.</summary>
    public bool IsRest { get; init; }

    /// <summary>Whether the result is of the same kind as this argument, so that an angle stays one.</summary>
    public bool PassesThrough { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether a plain number may be written in place of one of the choices.</summary>
    public bool TakesNumber { get; init; }

    /// <summary>Any value. The function checks it through <see cref="Given"/>.</summary>
    public static Slot Any(string name) => new(name, given => given.Value!);

    /// <summary>A number in any unit.</summary>
    public static Slot Quantity(string name) => new(name, AnyUnit);

    public static Slot Number(string name, Unit unit = Unit.None) => new(name, given => new NumberValue(given.In(unit), unit));

    public static Slot Number(string name, double fallback, Unit unit = Unit.None) =>
        Number(name, unit).Or(new NumberValue(fallback, unit), Units.Format(fallback, unit));

    // Without this overload, C# would take a literal 0 for a Unit.
    public static Slot Number(string name, int fallback, Unit unit = Unit.None) => Number(name, (double)fallback, unit);

    /// <summary>A number of turns. An angle in degrees is converted.</summary>
    public static Slot Turns(string name) => new(name, given => given.Value switch
    {
        NumberValue { Unit: Unit.Angle } angle => angle.Signal / Math.Tau,
        NumberValue { HasDegrees: true } => throw given.Place.Error($"{given.Role} is in turns, but this is an angle; divide it by 360deg"),
        _ => given.In(Unit.None),
    });

    /// <summary>Turns of the colour wheel. A plain number past one turn was surely meant as degrees.</summary>
    public static Slot Hue(string name) => new(name, given => given.Value is NumberValue { IsLiteral: true, Unit: Unit.None, Signal.Value: > 1 or < -1 }
        ? throw given.Place.Error($"{given.Role} is in turns, from 0 to 1; for degrees, write {given.Place.Text}deg")
        : Turns(name).Accept(given));

    public static Slot Color(string name) => new(name, given => given.Color);

    public static Slot Color(string name, string fallback) => Color(name).Or(Fx.Css(fallback), fallback);

    public static Slot NumberOrColor(string name) =>
        new(name, given => given.Value is NumberValue ? (Value)AnyUnit(given) : given.Color) { PassesThrough = true };

    public static Slot Palette(string name) => new(name, given => given.Palette) { Kind = SlotKind.Palette };

    public static Slot Text(string name) => new(name, given => new TextValue(given.Text));

    public static Slot File(string name) => Text(name) with { Kind = SlotKind.File };

    public static Slot Flag(string name, bool fallback) =>
        new Slot(name, given => (Signal)(given.Flag ? 1 : 0)).Or((Signal)(fallback ? 1 : 0), fallback ? "true" : "false");

    public static Slot Easing(string name) => new Slot(name, given => given.Easing).Or(Effects.Easing.Linear, "linear");

    /// <summary>A member of an enum, written in lower case with underscores.</summary>
    public static Slot Choice<T>(string name, T fallback)
        where T : struct, Enum
    {
        var spelled = SnakeCase(fallback.ToString());
        return Text(name).Or(new TextValue(spelled), spelled) with { Kind = SlotKind.Choice, Choices = [.. Enum.GetNames<T>().Select(SnakeCase)] };
    }

    public Slot Or(Value fallback, string text) => this with { Default = fallback, DefaultText = text, IsOptional = true };

    /// <summary>May be left out, and is then <see cref="Given.IsMissing"/>.</summary>
    public Slot Optional() => this with { IsOptional = true };

    public Slot Through() => this with { PassesThrough = true };

    public Slot Rest() => this with { IsRest = true };

    /// <summary>Also refuses a number that differs from pixel to pixel.</summary>
    public Slot ForWholeFrame() => Also(given =>
        given.Number.IsPerPixel ? throw given.Place.Error($"{given.Role} must be the same for all pixels") : given.Value!);

    /// <summary>Also refuses a fixed number outside this range.</summary>
    public Slot Within(double min, double max) => Also(given =>
        given.Value is NumberValue { Signal: { IsConstant: true, Value: var value }, Unit: var unit } && !(value >= min && value <= max)
            ? throw given.Place.Error($"{given.Role} takes {Units.Format(min, unit)} to {Units.Format(max, unit)}, not {Units.Format(value, unit)}")
            : given.Value!);

    private static NumberValue AnyUnit(Given given) => NumberValue.From([given], given.Number);

    private static string SnakeCase(string name) =>
        string.Concat(name.Select((c, i) => char.IsUpper(c) && i > 0 ? $"_{c}" : $"{c}")).ToLowerInvariant();

    private Slot Also(Func<Given, Value> check) => this with { Accept = given => check(given with { Value = Accept(given) }) };
}
