namespace Lp586x.Scenes;

/// <summary>What an expression stands for. Types are known once a file is bound, before anything runs.</summary>
internal abstract record Value
{
    /// <summary>The type in a message's words, such as "a colour".</summary>
    public abstract string Kind { get; }

    // Where a conditional has a Signal on one side and a Light on the other, cast one to Value, or C# makes both a Light.
    public static implicit operator Value(Signal signal) => new NumberValue(signal);

    public static implicit operator Value(Light light) => new ColorValue(light);

    public static implicit operator Value(Palette palette) => new PaletteValue(palette);

    public static implicit operator Value(Easing easing) => new EasingValue(easing);

    public static implicit operator Value(Transition transition) => new TransitionValue(transition);
}

/// <summary><paramref name="Unit"/> is a literal's, kept through names. Arithmetic gives plain numbers.</summary>
internal sealed record NumberValue(Signal Signal, Unit Unit = Unit.None) : Value
{
    public override string Kind => Unit == Unit.None ? "a number" : Units.Describe(Unit).Split(',')[0];

    /// <summary>Whether it was written out here, with its unit. Through a name, any number may be used as a plain one.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>Whether this was computed from an angle in degrees, and so is in radians.</summary>
    public bool HasDegrees { get; init; } = Unit == Unit.Angle;

    /// <summary>A number that is chosen or mixed from <paramref name="sources"/>, and so is an angle if they are.</summary>
    public static NumberValue From(IEnumerable<Given> sources, Signal signal)
    {
        var numbers = sources.Select(source => source.Value).OfType<NumberValue>().Where(number => !number.Signal.Is(0)).ToList();
        return numbers.Exists(number => number.HasDegrees)
            ? new NumberValue(signal, numbers.TrueForAll(number => number.Unit == Unit.Angle) ? Unit.Angle : Unit.None) { HasDegrees = true }
            : new NumberValue(signal);
    }

    public bool Fits(Unit wanted) => Units.Fits(Unit, wanted) || (wanted == Unit.None && !IsLiteral);
}

internal sealed record ColorValue(Light Light) : Value
{
    public override string Kind => "a colour";
}

internal sealed record PaletteValue(Palette Palette) : Value
{
    public override string Kind => "a palette";
}

internal sealed record TextValue(string Text) : Value
{
    public override string Kind => "a text";
}

internal sealed record EasingValue(Easing Easing) : Value
{
    public override string Kind => "an easing";
}

internal sealed record TransitionValue(Transition Transition) : Value
{
    public override string Kind => "a transition";
}

internal sealed record BundleValue(IReadOnlyList<Given> Items) : Value
{
    public override string Kind => $"{Items.Count} values in brackets";
}

internal sealed record RangeValue(Given Low, Given High) : Value
{
    public override string Kind => "a range";
}

/// <summary>An effect, a scene or a function that a file defines. Its slots are worked out when it is first called.</summary>
internal sealed record CallableValue(Func<Function> Resolve) : Value
{
    public override string Kind => "an effect";
}

/// <summary>The value of a name whose definition has an error. Using it reports nothing more.</summary>
internal sealed record FailedValue : Value
{
    public override string Kind => "an error";
}
