using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>What a board will draw and how fast it can go, from the datasheets' equations alone.</summary>
internal static class BoardReport
{
    public static IEnumerable<string> Lines(Board board)
    {
        foreach (var device in board.Devices)
        {
            yield return $"{device.Name}: {device.Summary}";
            if (device is ChipDevice chip)
            {
                yield return $"  peak current: {Currents(chip)}";
            }
        }

        var rate = Math.Min(BoardTiming.UsualFrameRate, board.MaxFrameRate);
        foreach (var (bus, seconds) in board.Timing.SecondsOn)
        {
            yield return Invariant(
                $"bus {bus.Name}: {bus}; {seconds * 1000:0.00} ms a frame at most, {seconds * rate * 100:0}% load at {rate:0.#} fps");
        }

        if (board.Chips.Count > 0)
        {
            var limit = double.IsFinite(board.LimitMilliamps) ? Invariant($"limited to {board.LimitMilliamps:0.#} mA") : "no limit set";
            yield return Invariant($"worst-case supply current: {board.Chips.Sum(AverageMilliamps):0.#} mA average with every LED full, {limit}; ")
                + Invariant($"{board.Chips.Sum(chip => chip.PulseMilliamps):0.#} mA in pulses");
            yield return Invariant($"highest frame rate: {board.MaxFrameRate:0.#} fps, set by {board.Timing.Bottleneck}");
        }
    }

    /// <summary>Such as "72 pixels (12 x 6)".</summary>
    public static string Size(PixelMap map) =>
        $"{map.Count} {(map.Count == 1 ? "pixel" : "pixels")}{(map.IsGrid ? $" ({map.Columns} x {map.Rows})" : "")}";

    private static double AverageMilliamps(ChipDevice chip) => chip.Copies * chip.Wires.Sum(wire => chip.FullMilliamps(wire.Dot));

    private static string Currents(ChipDevice chip) => string.Join(", ", chip.Wires
        .GroupBy(wire => wire.Channel, wire => chip.PeakMilliamps(wire.Dot))
        .OrderBy(color => color.Key)
        .Select(color => $"{color.Key.Word()} {Range(color.Min(), color.Max())} mA")
        .DefaultIfEmpty("no LEDs are wired"));

    private static string Range(double least, double most) =>
        most - least < 0.005 ? Invariant($"{most:0.00}") : Invariant($"{least:0.00} to {most:0.00}");
}
