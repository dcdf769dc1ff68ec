using System.Globalization;
using System.Text.RegularExpressions;

namespace Lp586x.Effects;

/// <summary>The rule of a life-like automaton.</summary>
/// <param name="Births">Bit n is set if an empty cell with n live neighbours is born.</param>
/// <param name="Survivals">Bit n is set if a live cell with n live neighbours stays alive.</param>
/// <param name="States">2; or more if a cell spends some generations dying, in which it neither counts nor can be born.</param>
internal readonly partial record struct AutomatonRule(int Births, int Survivals, int States)
{
    private const int MaxStates = 64;

    /// <summary>Reads B3/S23, S23/B3, the older 23/3, and any of them with a number of states, as in B2/S/C3.</summary>
    public static AutomatonRule Parse(string rule)
    {
        var parts = Pattern().Match(rule.Replace(" ", "")).Groups;
        var states = parts["states"].Success ? int.Parse(parts["states"].Value, CultureInfo.InvariantCulture) : 2;
        return parts[0].Success && states is >= 2 and <= MaxStates
            ? new AutomatonRule(Bits(parts["births"].Value), Bits(parts["survivals"].Value), states)
            : throw new ArgumentException(
                "A rule lists the numbers of neighbours, 0 to 8, for birth and for survival, as in \"B3/S23\", "
                + $"and may add 2 to {MaxStates} states, as in \"B2/S/C3\".",
                nameof(rule));
    }

    private static int Bits(string digits) => digits.Aggregate(0, (bits, digit) => bits | (1 << (digit - '0')));

    [GeneratedRegex(
        "^(B(?<births>[0-8]{0,9})/?S(?<survivals>[0-8]{0,9})|S?(?<survivals>[0-8]{0,9})/B?(?<births>[0-8]{0,9}))(/[CG]?(?<states>[0-9]{1,3}))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
