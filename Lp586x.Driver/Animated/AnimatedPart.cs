namespace Lp586x.Driver;

/// <summary>A member of the LP581x family, which has four outputs and an animation engine. The chips cannot be told apart over the bus.</summary>
public sealed class AnimatedPart
{
    internal const int Outputs = 4;

    /// <summary>The current in mA at full DC, for each setting of max_current (MC).</summary>
    internal const double LowRange = 25.5, HighRange = 51;

    private AnimatedPart(string name, bool canScan, bool hasBoost) => (Name, CanScan, HasBoost) = (name, canScan, hasBoost);

    /// <summary>Four LEDs.</summary>
    public static AnimatedPart Lp5810 { get; } = new("LP5810", canScan: false, hasBoost: false);

    /// <summary>Four LEDs, with a boost converter.</summary>
    public static AnimatedPart Lp5811 { get; } = new("LP5811", canScan: false, hasBoost: true);

    /// <summary>Up to twelve LEDs.</summary>
    public static AnimatedPart Lp5812 { get; } = new("LP5812", canScan: true, hasBoost: false);

    /// <summary>Up to twelve LEDs, with a boost converter.</summary>
    public static AnimatedPart Lp5813 { get; } = new("LP5813", canScan: true, hasBoost: true);

    /// <summary>The whole family.</summary>
    public static IReadOnlyList<AnimatedPart> All { get; } = [Lp5810, Lp5811, Lp5812, Lp5813];

    /// <summary>The name on the datasheet.</summary>
    public string Name { get; }

    /// <summary>Whether it has the scan and mix modes, beside direct drive.</summary>
    public bool CanScan { get; }

    /// <summary>Whether it has a boost converter, and with that an enable pin.</summary>
    public bool HasBoost { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
