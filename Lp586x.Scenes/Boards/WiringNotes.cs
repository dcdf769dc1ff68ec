using System.Globalization;
using System.Text.RegularExpressions;

namespace Lp586x.Scenes;

/// <summary>What someone saw as each dot of an unknown board lit, and the pixel statements that follow from it.</summary>
internal sealed partial class WiringNotes
{
    private readonly SortedDictionary<int, Note> _notes = [];

    public int Count => _notes.Count;

    /// <summary>
    /// Takes an answer such as "2,0 r", "Esc g" or "Esc 2,0 blue": a name, a place or both, and a colour. A colour alone belongs to the
    /// pixel of the answer before. Returns false if it is none of these.
    /// </summary>
    /// <param name="step">The dot's number; a later answer for it replaces this one.</param>
    /// <param name="dot">The dot as a board file names it.</param>
    /// <param name="answer">What was typed.</param>
    public bool TryAdd(int step, string dot, string answer)
    {
        if (answer.Length > 200 || answer.Any(char.IsControl) || Answer().Match(answer.Trim()) is not { Success: true } match)
        {
            return false;
        }

        var name = match.Groups["name"].Value.Trim() is { Length: > 0 } text ? (text is ['"', _, .., '"'] ? text[1..^1] : text) : null;
        var at = match.Groups["x"].Success ? (Number(match, "x"), Number(match, "y")) : ((double, double)?)null;
        if (name is null && at is null)
        {
            if (_notes.LastOrDefault(note => note.Key < step).Value is not { } before)
            {
                return false;
            }

            (name, at) = (before.Name, before.At);
        }

        var channel = (Channel)Math.Min("rgbwm".IndexOf(char.ToLowerInvariant(match.Groups["color"].Value[0])), (int)Channel.Mono);
        _notes[step] = new Note(name, at, channel, dot);
        return true;
    }

    public void Remove(int step) => _notes.Remove(step);

    /// <summary>One statement for each pixel. Those that were given no place stand in a row below the others.</summary>
    public IEnumerable<string> Statements()
    {
        var (nextX, spareY) = (0.0, _notes.Values.Max(note => note.At?.Y + 1) ?? 0);
        foreach (var pixel in _notes.Values.GroupBy(note => (note.Name?.ToUpperInvariant(), note.Name is null ? note.At : null)))
        {
            var (x, y) = pixel.Select(note => note.At).FirstOrDefault(at => at is not null) ?? (nextX++, spareY);
            var name = pixel.First().Name is { } text ? $"\"{text.Replace("\"", "\"\"")}\", " : "";

            // A pixel is either mono or coloured.
            foreach (var kind in pixel.GroupBy(note => note.Channel == Channel.Mono))
            {
                var dots = kind.GroupBy(note => note.Channel, note => note.Dot).OrderBy(channel => channel.Key)
                    .Select(channel => $"{channel.Key.Word()}: {(channel.Count() == 1 ? channel.First() : $"({string.Join(", ", channel)})")}");
                yield return FormattableString.Invariant($"pixel {name}at: ({x}, {y}), {string.Join(", ", dots)}");
            }
        }
    }

    private static double Number(Match match, string group) => double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\A((?<name>\S.*?)\s+)??"
        + @"(\(?(?<x>-?[0-9]{1,4}(\.[0-9]{1,4})?)(\s*,\s*|\s+)(?<y>-?[0-9]{1,4}(\.[0-9]{1,4})?)\)?\s+)?"
        + @"(?<color>r|red|g|green|b|blue|w|white|mono)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Answer();

    private sealed record Note(string? Name, (double X, double Y)? At, Channel Channel, string Dot);
}
