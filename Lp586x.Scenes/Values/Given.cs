namespace Lp586x.Scenes;

/// <summary>A value with the place that it was written. Asking for another type than it has is an error at that place.</summary>
/// <param name="Value">Null for an optional argument that was left out.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Role">What messages call it, such as "'opacity'".</param>
internal sealed record Given(Value? Value, Place Place, string Role = "this")
{
    public bool IsMissing => Value is null;

    public bool IsColor => Value is ColorValue;

    public Signal Number => Value is NumberValue number ? number.Signal : throw Mismatch("a number");

    public Signal? NumberOrNull => IsMissing ? null : Number;

    /// <summary>A number is that much white.</summary>
    public Light Color => Value switch
    {
        ColorValue color => color.Light,
        NumberValue number when number.Fits(Unit.None) => number.Signal,
        PaletteValue => throw Place.Error($"{Role} needs a colour, not a palette; pick one from it, as in {Place.Text}(x)"),
        _ => throw Mismatch("a colour"),
    };

    public double Constant => Number is { IsConstant: true, Value: var value } && double.IsFinite(value)
        ? value
        : throw Place.Error($"{Role} must be a fixed, finite number; it cannot depend on time, place or a param");

    public bool Flag => Constant != 0;

    public string Text => Value is TextValue text ? text.Text : throw Mismatch("a text in quotes");

    public Palette Palette => Value is PaletteValue palette ? palette.Palette : throw Mismatch("a palette, such as palette.ocean");

    public Easing Easing => Value is EasingValue easing ? easing.Easing : throw Mismatch("an easing, such as ease_in_out");

    public Transition Transition => Value is TransitionValue value ? value.Transition : throw Mismatch("a transition, such as fade(1s)");

    /// <summary>The items of values in brackets, or else this value alone.</summary>
    public IReadOnlyList<Given> Items => Value is BundleValue bundle ? [.. bundle.Items.Select(item => item with { Role = Role })] : [this];

    /// <summary>A number whose literal, if it has a unit, has this one.</summary>
    public Signal In(Unit unit) => Value is NumberValue number && number.Fits(unit) ? number.Signal : throw Mismatch(Units.Describe(unit));

    public double ConstantIn(Unit unit) => (this with { Value = In(unit) }).Constant;

    public int Whole(int min, int max) => ConstantIn(Unit.None) is var value && double.IsInteger(value) && value >= min && value <= max
        ? (int)value
        : throw Place.Error($"{Role} must be a whole number from {min} to {max}");

    /// <summary>The member of an enum that a <see cref="Slot.Choice{T}"/> names.</summary>
    public T Choice<T>()
        where T : struct, Enum => Enum.Parse<T>(Text.Replace("_", ""), ignoreCase: true);

    /// <summary>Two numbers in brackets, or one that stands for both.</summary>
    public (Signal X, Signal Y) Pair => Items switch
    {
        [var both] => (both.In(Unit.None), both.In(Unit.None)),
        [var x, var y] => (x.In(Unit.None), y.In(Unit.None)),
        _ => throw Mismatch("two numbers, such as (0.5, 0.5)"),
    };

    /// <summary>Applies a change to a colour, or to a number as if it were one, and gives back the same type.</summary>
    public Value Change(Func<Light, Light> change) => IsColor ? (Value)change(Color) : change(Number).Red;

    public SourceException Mismatch(string wanted) => Place.Error($"{Role} needs {wanted}, not {Value?.Kind ?? "nothing"}");
}
