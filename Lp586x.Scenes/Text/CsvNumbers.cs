using System.Globalization;
using System.Text.RegularExpressions;

namespace Lp586x.Scenes;

/// <summary>
/// Reads the numbers of one table, with a decimal point or comma. 1,250 and 1.250 may each be a fraction or a thousand, so they are
/// read only where the table's other cells or its separator show that the mark is a decimal one.
/// </summary>
internal sealed partial class CsvNumbers(char separator, IEnumerable<string> cells)
{
    private readonly Lazy<char[]> _decimalMarks = new(() =>
        [.. cells.Where(cell => Fraction().IsMatch(cell) && !Doubtful().IsMatch(cell)).Select(MarkOf).Distinct()]);

    public double Read(Place place, string text, string expected)
    {
        var digits = text.TrimEnd('%').TrimEnd().Replace('−', '-').Replace('–', '-');
        if (Doubtful().IsMatch(digits) && !IsDecimal(MarkOf(digits)))
        {
            var mark = MarkOf(digits);
            throw place.Error($"'{mark}' here may mark decimals or thousands; write {digits}0 or {digits.Remove(digits.IndexOf(mark), 1)}");
        }

        return double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number / (text.EndsWith('%') ? 100 : 1)
            : throw place.Error($"expected {expected}{(Grouped().IsMatch(digits) ? ", without marks between thousands" : "")}");
    }

    private static char MarkOf(string number) => number.Contains(',') ? ',' : '.';

    [GeneratedRegex(@"^[-+−]?[0-9]*[.,][0-9]+ ?%?$")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[-+]?[0-9]{1,3}[.,'’ ][0-9]{3}")]
    private static partial Regex Grouped();

    private bool IsDecimal(char mark) => _decimalMarks.Value is [] ? mark == (separator == ';' ? ',' : '.') : _decimalMarks.Value.Contains(mark);
}
