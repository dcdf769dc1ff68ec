using System.Globalization;

namespace Lp586x.Player;

/// <summary>Options whose values are written as in a scene: 10s, 365d, 50%.</summary>
internal static class Quantity
{
    public static Option<double?> Option(string name, string helpName, string description, Unit unit, double min, double max) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (Parse(text) is { } number && Units.Fits(number.Unit, unit) && number.Value >= min && number.Value <= max)
            {
                return number.Value;
            }

            result.AddError($"{name} takes {Units.Describe(unit)}, from {Units.Format(min, unit)} to {Units.Format(max, unit)}; '{text}' is not that.");
            return null;
        },
    };

    public static Option<long?> Count(string name, string description, long min, long max) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (long.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max)
            {
                return number;
            }

            result.AddError($"{name} takes a whole number from {min} to {max}, not '{text}'.");
            return null;
        },
    };

    /// <summary>A time without a date falls on a fixed day, so that the same command always gives the same frames.</summary>
    public static Option<DateTime?> TimeOfDay(string name, string description) => new(name)
    {
        HelpName = "HH:MM[:SS]",
        Description = description,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            var full = text.Contains('-') ? text.Replace(' ', 'T') : $"2000-01-01T{text}";
            if (DateTime.TryParseExact(full, ["yyyy-M-dTH:mm", "yyyy-M-dTH:mm:ss.FFF"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
                && time.Year >= 1900)
            {
                return time;
            }

            result.AddError($"{name} takes a time such as 18:30, or a date since 1900 and a time such as 2030-12-31T23:59:50; '{text}' is not that.");
            return null;
        },
    };

    public static NumberLiteral? Parse(string text)
    {
        try
        {
            return Parser.ParseExpression(new SourceText("", text)) as NumberLiteral;
        }
        catch (SourceException)
        {
            return null;
        }
    }
}
