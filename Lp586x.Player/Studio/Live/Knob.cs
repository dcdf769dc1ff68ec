using System.Globalization;

namespace Lp586x.Player;

/// <summary>One param of a playing scene, and what the user has moved it to.</summary>
internal sealed record Knob(DeclaredParam Declared)
{
    public string Name => Declared.Definition.Name.Place.Text;

    /// <summary>Its value as a scene would write it, or null while it has its default.</summary>
    public string? Setting { get; init; }

    /// <summary>Whether the engine can change it between two frames. The other kinds are built into the scene.</summary>
    public bool IsLive => Declared.Default is NumberValue or ColorValue;

    public string Kind => Declared.Default switch
    {
        NumberValue => "number",
        ColorValue => "color",
        PaletteValue => "palette",
        TextValue => "text",
        _ => "other",
    };

    public Unit Unit => (Declared.Default as NumberValue)?.Unit ?? Unit.None;

    // The range counts by its values, since its ends may be names whose values have changed.
    private (string, string, Unit, string, double, double) Declaration =>
        (Declared.Definition.Name.Key, Kind, Unit, Declared.Definition.Value.Place.Text, Declared.Min, Declared.Max);

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public bool IsDeclaredLike(Knob other) => Declaration == other.Declaration;

    /// <summary>The setting that gives these values: one for a number, three for a colour, which keeps its declared opacity.</summary>
    public string SettingFor(double[] values) => Declared.Default is ColorValue { Light.Alpha: var alpha }
        ? CssColor.Format(values) + (alpha is { IsConstant: true, Value: < 1 } ? $"{(byte)Math.Round(255 * Math.Max(0, alpha.Value)):x2}" : "")
        : values[0].ToString("R", CultureInfo.InvariantCulture);

    /// <summary>The values of a plain literal that suits this param, or null if it takes the language to work them out or to refuse them.</summary>
    public double[]? ValuesOfLiteral(string text) => Declared.Default switch
    {
        NumberValue when Quantity.Parse(text) is { } number && Units.Fits(number.Unit, Unit) && number.Value >= Declared.Min && number.Value <= Declared.Max =>
            [number.Value],
        ColorValue when text is ['#', ..] && CssColor.TryParse(text, out var color) => ColorParameter.ValuesOf(((Light)color).WithAlpha(1)),
        _ => null,
    };
}
