using System.Text;
using Lp586x.Driver;
using static System.FormattableString;

namespace Lp586x.Scenes;

/// <summary>Writes a layout as a board file for a person to finish. Its buses are emulated, as no layout says what current is safe.</summary>
internal static class BoardWriter
{
    private const int LineLength = 120;

    private const string AboutChips = """
        // The buses are emulated, so the file plays as it is. For real chips, write each bus as i2c("/dev/i2c-1", speed: 1MHz) or
        // spi("/dev/spidev0.0"), check each chip's part and address, and give it the peak current from your LEDs' datasheet, as
        // in current: 10mA.
        """;

    private const string AboutGuess = """
        // THE WIRING IS A GUESS. The layout does not say how its LEDs are wired, so they fill the chips in order, as chip(line, sink).
        // Correct it from the schematic, or find it out with 'lp586x identify --board THIS_FILE'.
        """;

    private const string AboutRegions = "// A layer is drawn on a region with 'on: NAME'. A number is a pixel's place in the list above, from 0.";

    /// <summary>The text of a board file whose map is the layout's.</summary>
    /// <exception cref="SourceException">No board file can hold the layout.</exception>
    public static string Write(Layout layout, string name)
    {
        var (map, wiring) = (layout.Map, layout.Wiring ?? Guess(layout.Map.Count, layout.IsMono));
        var text = new StringBuilder();
        text.Append(Invariant($"// {map.Count} LEDs from {LayoutNames.OfPixel(Path.GetFileName(name))}, {layout.Kind}.\n\n{AboutChips}\n"));
        foreach (var (index, chips) in wiring.Select(led => led.Chip).Distinct().Chunk(MatrixChip.Addresses.Count).Index())
        {
            text.Append(Invariant($"bus bus{index + 1} = emulated()\n"));
            foreach (var (chip, address) in chips.Zip(MatrixChip.Addresses))
            {
                text.Append(Invariant($"chip {chip} = {LedWiring.Part.Name.ToLowerInvariant()}(bus{index + 1}, address: 0x{address:X2})\n"));
            }
        }

        text.Append('\n').Append(layout.Wiring is null ? AboutGuess : "// The wiring is the table's, as chip(line, sink).");
        text.Append("\n// Places are rightwards and downwards, and 1 is about the distance between neighbours.\n");
        for (var i = 0; i < map.Count && text.Length <= BoardFile.MaxBytes; i++)
        {
            text.Append(PixelLine(map[i], wiring[i])).Append('\n');
        }

        text.Append(map.Regions.Count == 0 ? "" : $"\n{AboutRegions}\n");
        var named = map.Select(pixel => pixel.Name).ToLookup(pixel => pixel, StringComparer.OrdinalIgnoreCase);
        foreach (var (region, pixels) in map.Regions)
        {
            var byName = pixels.Length <= 16 && Array.TrueForAll(pixels, i => map[i].Name is { } pixel && named[pixel].Count() == 1);
            AppendList(text, $"region {region} = (", byName ? pixels.Select(i => Quoted(map[i].Name!)) : Ranges(pixels));
        }

        var board = text.ToString();
        return Encoding.UTF8.GetByteCount(board) <= BoardFile.MaxBytes
            ? board
            : throw SourceException.InFile(name, $"its {map.Count} LEDs make a board file above the limit of {BoardFile.MaxBytes / 1024} KB; use tiles");
    }

    private static LedWiring[] Guess(int count, bool isMono)
    {
        Channel[] colors = isMono ? [Channel.Mono] : [Channel.Red, Channel.Green, Channel.Blue];
        var (part, perLine) = (LedWiring.Part, LedWiring.Part.Sinks / colors.Length);
        return [.. Enumerable.Range(0, count).Select(led => new LedWiring(
            Invariant($"chip{led / perLine / part.Lines + 1}"),
            [.. colors.Select((color, n) => (color, new Dot(led / perLine % part.Lines, led % perLine * colors.Length + n)))]))];
    }

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    private static string PixelLine(Pixel pixel, LedWiring wiring) => "pixel " + string.Join(", ", new[]
    {
        pixel.Name is null ? null : Quoted(pixel.Name),
        Invariant($"at: ({pixel.X:0.######}, {pixel.Y:0.######})"),
        pixel.Cap is { } cap ? Invariant($"size: ({cap.Width:0.####}, {cap.Height:0.####})") : null,
        pixel.Cap is { Degrees: not 0 and var degrees } ? Invariant($"rotate: {degrees:0.####}deg") : null,
    }.OfType<string>().Concat(wiring.Dots.Select(wire => Invariant($"{wire.Channel.Word()}: {wiring.Chip}({wire.Dot.Line}, {wire.Dot.Sink})"))));

    private static IEnumerable<string> Ranges(int[] pixels) =>
        pixels.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
            .Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}..{run.Last()}"));

    private static void AppendList(StringBuilder text, string opening, IEnumerable<string> items)
    {
        var lineStart = text.Length;
        text.Append(opening);
        foreach (var (index, item) in items.Index())
        {
            var wraps = index > 0 && text.Length - lineStart + item.Length > LineLength;
            lineStart = wraps ? text.Length : lineStart;
            text.Append(index == 0 ? "" : wraps ? ",\n  " : ", ").Append(item);
        }

        text.Append(")\n");
    }
}
