namespace Lp586x.Effects;

/// <summary>A number or a colour of a scene that can be set while it runs.</summary>
public abstract class Parameter
{
    private protected Parameter(string name, double[] defaults)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, Defaults) = (name, defaults);
    }

    /// <summary>The name that it is set by. Letter case does not matter.</summary>
    public string Name { get; }

    /// <summary>What it does, in a few words.</summary>
    public string Description { get; init; } = "";

    /// <summary>One value for a number; linear red, green and blue for a colour.</summary>
    internal double[] Defaults { get; }

    private protected Signal Channel(int index) => Signal.Leaf(Op.Parameter, this, index);
}

/// <summary>A number that can be set within a range.</summary>
public sealed class NumberParameter : Parameter
{
    /// <summary>Declares the parameter. It becomes part of any scene that uses its <see cref="Signal"/>.</summary>
    public NumberParameter(string name, double defaultValue, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
        : base(name, [defaultValue])
    {
        (Min, Max) = (min, max);
        Check(defaultValue);
        Signal = Channel(0);
    }

    /// <summary>The value until it is set.</summary>
    public double Default => Defaults[0];

    /// <summary>The least value allowed.</summary>
    public double Min { get; }

    /// <summary>The greatest value allowed.</summary>
    public double Max { get; }

    /// <summary>Its present value, for use in a graph.</summary>
    public Signal Signal { get; }

    /// <summary>The suffix that people write it with, and how many of that make one base unit.</summary>
    internal (string Suffix, double PerBase) Unit { get; init; } = ("", 1);

    /// <summary>Its present value, for use in a graph.</summary>
    public static implicit operator Signal(NumberParameter parameter) => parameter.Signal;

    internal bool Allows(double value) => double.IsFinite(value) && value >= Min && value <= Max;

    internal void Check(double value)
    {
        if (!Allows(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), FormattableString.Invariant($"'{Name}' takes {Min} to {Max}, not {value}."));
        }
    }
}

/// <summary>An opaque colour that can be set.</summary>
public sealed class ColorParameter : Parameter
{
    /// <summary>Declares the parameter. It becomes part of any scene that uses its <see cref="Light"/>.</summary>
    public ColorParameter(string name, Light defaultValue)
        : base(name, ValuesOf(defaultValue)) => Light = new Light(Channel(0), Channel(1), Channel(2));

    /// <summary>Its present value, for use in a graph.</summary>
    public Light Light { get; }

    /// <summary>Its present value, for use in a graph.</summary>
    public static implicit operator Light(ColorParameter parameter) => parameter.Light;

    internal static double[] ValuesOf(Light color) => color.Channels.All(channel => channel.IsConstant)
        ? [.. color.Premultiplied().Take(3).Select(channel => channel.Value)]
        : throw new ArgumentException("A parameter takes one fixed colour.", nameof(color));
}
