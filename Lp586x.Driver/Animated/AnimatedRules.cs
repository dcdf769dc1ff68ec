using static System.FormattableString;

namespace Lp586x.Driver;

/// <summary>What an LP581x can be set to. The chip has an error bit for a bad configuration, but that does not say what is wrong.</summary>
internal static class AnimatedRules
{
    public const double LeastBoost = 3, MostBoost = 5.5, BoostStep = 0.1;

    private const int Outputs = AnimatedPart.Outputs;

    private static readonly double[] Blankings = [1, 1.3, 1.7, 2];
    private static readonly double[] Clamps = [1.1, 1.3, 1.5, 1.7];
    private static readonly double[] Thresholds = [0.35, 0.45, 0.55, 0.65];

    // Each of these gives a field's code, or -1 for a value that has none.
    public static int BoostCode(AnimatedSettings s) =>
        CodeOf(s.BoostVolts ?? LeastBoost, [.. Enumerable.Range(0, 26).Select(code => LeastBoost + BoostStep * code)]);

    public static int BlankingCode(AnimatedSettings s) => CodeOf(s.BlankingMicroseconds, Blankings);

    public static int ClampCode(AnimatedSettings s) => CodeOf(s.DeghostVolts, Clamps);

    public static int ThresholdCode(AnimatedSettings s) => CodeOf(s.ShortThreshold, Thresholds);

    /// <summary>The first setting that the part cannot take, with what to change.</summary>
    public static (string Setting, string Message)? FindProblem(AnimatedPart part, AnimatedSettings s) => s switch
    {
        { Milliamps: not >= CurrentPlan.LeastMilliamps } => (nameof(s.Milliamps), "the chip's range starts at 0.1mA; raise the current"),
        { Milliamps: > AnimatedPart.HighRange + 1e-9 } =>
            (nameof(s.Milliamps), Invariant($"{s.Milliamps:0.###}mA is above the range of an {part}; use {AnimatedPart.HighRange}mA or less")),
        { BoostVolts: not null } when !part.HasBoost => (nameof(s.BoostVolts), $"an {part} has no boost converter, so leave this setting out"),
        { Enable: not null } when !part.HasBoost => (nameof(s.Enable), $"an {part} has no enable pin, so leave this setting out"),
        _ when BoostCode(s) < 0 => (nameof(s.BoostVolts), Invariant($"the boost is from {LeastBoost}V to {MostBoost}V, in steps of {BoostStep}V")),
        _ when BlankingCode(s) < 0 => (nameof(s.BlankingMicroseconds), "the blanking is 1us, 1.3us, 1.7us or 2us"),
        _ when ClampCode(s) < 0 => (nameof(s.DeghostVolts), "the clamp is 1.1V, 1.3V, 1.5V or 1.7V below the LED supply"),
        _ when ThresholdCode(s) < 0 => (nameof(s.ShortThreshold), "the threshold is 35%, 45%, 55% or 65% of the LED supply"),
        { Dither: Dither.Current, Scale: PwmScale.Exponential } => (nameof(s.Dither), "dithering by current needs the linear scale"),
        _ when !(Enum.IsDefined(s.Deghost) && Enum.IsDefined(s.Dither) && Enum.IsDefined(s.Scale)) =>
            (nameof(AnimatedSettings), "a setting is not one of its named values"),
        _ when !part.CanScan => FindScanSetting(s) is { } setting ? (setting, $"an {part} does not scan, so leave this setting out") : null,
        _ => FindScanProblem(s),
    };

    private static (string Setting, string Message)? FindScanProblem(AnimatedSettings s) => s switch
    {
        { Scans: < 0 or > Outputs } => (nameof(s.Scans), "there are 1 to 4 scans, or 0 for direct drive"),
        { DirectOutput: < 0 or >= Outputs } => (nameof(s.DirectOutput), "the outputs are 0 to 3"),
        { DirectOutput: not null } and ({ Scans: 0 or Outputs } or { ScanOrder.Count: 0 }) =>
            (nameof(s.Scans), "beside a direct output there are 1 to 3 scans"),
        { ScanOrder: null } => null,
        _ when s.ScanOrder.Any(output => (uint)output >= Outputs) => (nameof(s.ScanOrder), "the outputs are 0 to 3"),
        _ when s.ScanOrder.Distinct().Count() < s.ScanOrder.Count => (nameof(s.ScanOrder), "an output is named twice; each is scanned once"),
        { DirectOutput: { } direct } when s.ScanOrder.Contains(direct) =>
            (nameof(s.ScanOrder), $"output {direct} is the direct one, and cannot be scanned too"),
        { Scans: { } scans } when scans != s.ScanOrder.Count => (nameof(s.ScanOrder), $"name one output for each of the {scans} scans"),
        _ => null,
    };

    private static string? FindScanSetting(AnimatedSettings s) =>
        s.Scans is not (null or 0) ? nameof(s.Scans)
        : s.ScanOrder is not null ? nameof(s.ScanOrder)
        : s.DirectOutput is not null ? nameof(s.DirectOutput)
        : null;

    private static int CodeOf(double value, double[] choices) => Array.FindIndex(choices, choice => Math.Abs(choice - value) < 1e-6);
}
