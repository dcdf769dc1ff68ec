using System.Globalization;
using System.Text.RegularExpressions;

namespace Lp586x.Scenes;

/// <summary>Reads key scripts: lines such as "1.5 down A", with a time, then down, up or tap, then a key.</summary>
public static partial class KeyScript
{
    internal const int MaxBytes = 1 << 20;

    private const int MaxLineLength = 1000;
    private const string Example = "such as '1.5 down A'";

    /// <summary>Keys that are pressed as a file says, at the scene's times.</summary>
    /// <param name="path">The file.</param>
    /// <param name="map">If given, a name that is neither a key's nor one of its pixels' is an error.</param>
    /// <exception cref="SourceException">The file cannot be read, or has errors.</exception>
    public static KeyInput Load(string path, PixelMap? map = null) => Read(TextFile.Read(path, MaxBytes), map);

    internal static KeyInput Read(SourceText source, PixelMap? map)
    {
        var (changes, diagnostics) = (new List<KeyEvent>(), new DiagnosticList());
        foreach (var range in source.Text.AsSpan().Split('\n'))
        {
            var line = new Place(source, range.Start.Value, range.End.Value - range.Start.Value);
            diagnostics.Try(() => changes.AddRange(ReadLine(line, map, isFirst: changes.Count == 0)));
        }

        diagnostics.ThrowIfAny();
        return new KeyInput { Script = [.. changes.OrderBy(change => change.Time)] };
    }

    private static KeyEvent[] ReadLine(Place line, PixelMap? map, bool isFirst)
    {
        var text = Comment().Replace(line.Text, "");
        if (text.Length > MaxLineLength)
        {
            throw line.Error($"the line is longer than the limit of {MaxLineLength} characters");
        }

        // A spreadsheet saves an empty row as its separators.
        if (text.All(c => char.IsWhiteSpace(c) || c is ',' or ';' or '"'))
        {
            return [];
        }

        if (Line().Match(text) is not { Success: true } match)
        {
            return isFirst && Heading().IsMatch(text) ? [] : throw line.Error($"expected a time, then down, up or tap, then a key, {Example}");
        }

        var (time, name) = (Seconds(match, PlaceOf("time")), match.Groups["key"].Value);

        // A row may end in its separator, which may also be the key.
        name = name is [_, .., ',' or ';'] && KeyNames.Find(name) is null ? name[..^1].TrimEnd() : name;
        var key = KeyName.Checked(name is ['"', .. { Length: > 0 } quoted, '"'] ? quoted.Replace("\"\"", "\"") : name, PlaceOf("key"), map);
        return match.Groups["action"].Value.ToLowerInvariant() switch
        {
            "down" => [new(time, key, IsDown: true)],
            "up" => [new(time, key, IsDown: false)],
            "tap" => [new(time, key, IsDown: true), new(time, key, IsDown: false)],
            var action => throw PlaceOf("action").Error($"expected down, up or tap{Spelling.Suggest(action, ["down", "up", "tap"])}"),
        };

        Place PlaceOf(string group) => line with { Start = line.Start + match.Groups[group].Index, Length = match.Groups[group].Length };
    }

    private static double Seconds(Match match, Place place)
    {
        var (number, suffix) = (match.Groups["time"].Value, match.Groups["unit"].Value is { Length: > 0 } unit ? unit : "s");
        if (number is [not '0', .., ',', _, _, _])
        {
            throw place.Error($"this may be {number.Replace(',', '.')} or {number.Replace(",", "")}; write one of those");
        }

        return Units.IsSuffix(suffix)
            && Units.Apply(double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture), suffix) is ( >= 0 and < 1e10 and var seconds, Unit.Time)
            ? seconds
            : throw place.Error("expected a time from 0 to a few centuries, such as 1.5 or 200ms");
    }

    [GeneratedRegex(@"(\A|\s)(//|#\s).*|\A\s*#+(\s.*|\z)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\A\W*(time\b|sep=)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Heading();

    [GeneratedRegex(
        """\A\s*"?(?<time>[-+]?([0-9]+([.,][0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?)(?<unit>[a-zA-Z]*)"?"""
        + """(\s*[,;]\s*|\s+)"?(?<action>\p{L}+)"?(\s*[,;]\s*|\s+)(?<key>\S(.*\S)?)\s*\z""",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Line();
}
