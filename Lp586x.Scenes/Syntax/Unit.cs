namespace Lp586x.Scenes;

/// <summary>What a literal measures. Its value is in the base unit: seconds, hertz, radians, amperes or volts.</summary>
internal enum Unit
{
    None,
    Percent,
    Time,
    Rate,
    Angle,
    Current,
    Voltage,
}

internal static class Units
{
    // Small units divide, so that 25mA is exactly the number written 0.025.
    private static readonly Dictionary<string, (Unit Unit, double Times, double Over)> Suffixes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["%"] = (Unit.Percent, 1, 100),
        ["us"] = (Unit.Time, 1, 1e6),
        ["ms"] = (Unit.Time, 1, 1e3),
        ["s"] = (Unit.Time, 1, 1),
        ["min"] = (Unit.Time, 60, 1),
        ["h"] = (Unit.Time, 3600, 1),
        ["d"] = (Unit.Time, 86400, 1),
        ["Hz"] = (Unit.Rate, 1, 1),
        ["kHz"] = (Unit.Rate, 1e3, 1),
        ["MHz"] = (Unit.Rate, 1e6, 1),
        ["bpm"] = (Unit.Rate, 1, 60),
        ["deg"] = (Unit.Angle, Math.PI, 180),
        ["°"] = (Unit.Angle, Math.PI, 180),
        ["mA"] = (Unit.Current, 1, 1e3),
        ["A"] = (Unit.Current, 1, 1),
        ["V"] = (Unit.Voltage, 1, 1),
        ["K"] = (Unit.None, 1, 1),
    };

    public static IEnumerable<string> Names => Suffixes.Keys;

    public static bool IsSuffix(string suffix) => Suffixes.ContainsKey(suffix);

    public static (double Value, Unit Unit) Apply(double number, string suffix)
    {
        var (unit, times, over) = Suffixes[suffix];
        return (number * times / over, unit);
    }

    /// <summary>Whether a literal in <paramref name="given"/> may stand where <paramref name="wanted"/> is asked for. A bare number always may.</summary>
    public static bool Fits(Unit given, Unit wanted) =>
        given == wanted || given == Unit.None || (given == Unit.Percent && wanted == Unit.None);

    public static string Describe(Unit unit) => unit switch
    {
        Unit.Percent => "a share, such as 50% or 0.5",
        Unit.Time => "a time, such as 2s",
        Unit.Rate => "a rate, such as 0.5Hz",
        Unit.Angle => "an angle, such as 90deg",
        Unit.Current => "a current, such as 10mA",
        Unit.Voltage => "a voltage, such as 4.5V",
        _ => "a plain number",
    };

    /// <summary>The usual suffix of a unit, and how many of it make one base unit.</summary>
    public static (string Suffix, double PerBase) Usual(Unit unit) => unit switch
    {
        Unit.Percent => ("%", 100),
        Unit.Time => ("s", 1),
        Unit.Rate => ("Hz", 1),
        Unit.Angle => ("deg", 180 / Math.PI),
        Unit.Current => ("mA", 1000),
        Unit.Voltage => ("V", 1),
        _ => ("", 1),
    };

    /// <summary>A value in the base unit as a user would write it.</summary>
    public static string Format(double value, Unit unit)
    {
        var (suffix, perBase) = Usual(unit);
        return FormattableString.Invariant($"{value * perBase:0.######}{suffix}");
    }
}
