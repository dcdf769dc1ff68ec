using Lp586x.Driver;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class WiringTests
{
    private const string Chip = "bus main = emulated()\nchip c = lp5864(main)\n";

    [Theory]
    [InlineData("", 6, "c(0,0)", "c(0,15)")]
    [InlineData(", rotate: 90deg", 4, "c(3,0)", "c(0,0)")]
    [InlineData(", rotate: 180deg", 6, "c(3,15)", "c(3,0)")]
    [InlineData(", rotate: -90deg", 4, "c(0,15)", "c(3,15)")]
    [InlineData(", mirror: x", 6, "c(0,15)", "c(0,0)")]
    [InlineData(", mirror: y, order: gbr", 6, "c(3,2)", "c(3,17)")]
    [InlineData(", mirror: x, rotate: 90deg", 4, "c(3,15)", "c(0,15)")]
    [InlineData(", serpentine: on, mirror: y", 6, "c(3,15)", "c(3,0)")]
    [InlineData(", from: (1, 2), size: (3, 2), at: (-7, 9)", 3, "c(2,3)", "c(2,9)")]
    [InlineData(", order: mono", 18, "c(0,0)", "c(0,17)")]
    public void A_tile_puts_these_red_dots_in_its_top_corners(string options, int columns, string topLeft, string topRight)
    {
        using var lit = new Lit(BoardFile.Parse($"{Chip}tile c{options}"));
        Assert.True(lit.Output.Map.IsGrid);
        Assert.Equal((columns, topLeft, topRight), (lit.Output.Map.Columns, lit.DotsOf(0, 0), lit.DotsOf(columns - 1, 0)));
    }

    [Fact]
    public void A_mono_dot_shows_luminance_and_a_pixel_may_have_several_dots_or_none()
    {
        using var lit = new Lit(BoardFile.Parse($"""
            {Chip.Replace("(main)", "(main, dither: off)")}
            pixel at: (0, 0), mono: c(0, 0)
            pixel "Space", at: (1.5, 0), size: (6.25, 1), rotate: 15deg, red: (c(1, 0), c(2, 7))
            pixel at: (3, 0)
            """));
        Assert.Equal(Math.Round(255 * 0.2126), lit.Fill(1, 0, 0)["c"].Pwm(new(0, 0)));
        Assert.Equal(Math.Round(255 * 0.7152), lit.Fill(0, 1, 0)["c"].Pwm(new(0, 0)));
        Assert.Equal(255, lit.Fill(1, 1, 1)["c"].Pwm(new(0, 0)));
        Assert.Equal(("c(1,0) c(2,7)", ""), (lit.DotsOf(1, 0), lit.DotsOf(2, 0)));
        Assert.Equal(new KeyCap(6.25, 1, 15), lit.Output.Map[1].Cap);
    }

    [Fact]
    public void Any_valid_wiring_reaches_the_right_dot_at_the_right_current()
    {
        var random = new Random(6);
        for (var round = 0; round < 150; round++)
        {
            var (text, left, pixels) = (new List<string>(), 0, new List<string>());
            List<(string Chip, int Lines, Dot Dot, double X, double Y, int Channel)> expected = [];
            for (var n = random.Next(1, 5); n > 0; n--)
            {
                var part = MatrixPart.All[random.Next(MatrixPart.All.Count)];
                text.Add(random.Next(2) == 0 ? $"bus b{n} = i2c(\"/dev/i2c-{n}\")" : $"bus b{n} = spi(\"/dev/spidev0.{n}\")");
                text.Add($"chip c{n} = {part}(b{n}, current: (20mA, 16mA, 12mA), dither: off{(random.Next(2) == 0 ? ", vsync: gpio(4)" : "")})");
                var dots = random.Next(2) == 0 ? AddTile(random, $"c{n}", part, text, left) : AddPixels(random, $"c{n}", part, pixels, left);
                expected.AddRange(dots.Select(dot => ($"c{n}", part.Lines, dot.Dot, dot.X, dot.Y, dot.Channel)));
                left += 100;
            }

            using var lit = new Lit(BoardFile.Parse(string.Join('\n', pixels.Concat(text))));
            foreach (var plane in lit.Frame.Planes)
            {
                random.GetItems([.. Enumerable.Range(0, 256).Select(code => code / 255f)], plane.Span);
            }

            lit.Output.Show(lit.Frame);
            var indexAt = lit.Output.Map.Index().ToDictionary(pixel => (pixel.Item.X, pixel.Item.Y), pixel => pixel.Index);
            var total = 0.0;
            foreach (var (chip, lines, dot, x, y, channel) in expected)
            {
                var wanted = (20.0 - 4 * channel) * lit.Frame.Planes[channel].Span[indexAt[(x, y)]] / lines;
                Assert.InRange(lit[chip].AverageMilliamps(dot), 0.99 * wanted, wanted + 1e-4);
                total += wanted;
            }

            Assert.InRange(lit.TotalMilliamps, 0.99 * total, total + 1e-2);
            Assert.Empty(lit.Output.Misuse);
        }
    }

    [Fact]
    public void Regions_take_names_indices_rectangles_chips_and_other_regions()
    {
        var map = BoardFile.Parse($"""
            region Keys = ("esc", 0..1, 5)
            region corner = rect(at: (4, 2), size: (2, 2))
            region both = (keys, corner)
            region all = c
            {Chip}tile c
            pixel "Esc", at: (9, 9)
            """).Map;
        Assert.Equal([0, 1, 5, 24], map.Find("keys"));
        Assert.Equal([16, 17, 22, 23], map.Find("corner"));
        Assert.Equal((8, 24), (map.Find("both").Length, map.Find("all").Length));
    }

    // Builds the tile as a picture, and turns that as one would a sheet of paper.
    private static IEnumerable<(Dot Dot, double X, double Y, int Channel)> AddTile(
        Random random, string chip, MatrixPart part, List<string> text, int left)
    {
        var (turns, mirror, order) = (random.Next(4), new[] { "off", "x", "y" }[random.Next(3)], "rgb".ToArray());
        random.Shuffle(order);
        text.Add($"tile {chip}, at: ({left}, 0), rotate: {90 * turns}deg, mirror: {mirror}, order: {new string(order)}");
        var rows = Enumerable.Range(0, part.Lines)
            .Select(line => Enumerable.Range(0, part.Sinks / 3).Select(i => new Dot(line, 3 * i)).ToArray()).ToArray();
        rows = mirror == "x" ? [.. rows.Select(row => Enumerable.Reverse(row).ToArray())] : mirror == "y" ? [.. Enumerable.Reverse(rows)] : rows;
        for (var turn = 0; turn < turns; turn++)
        {
            rows = [.. Enumerable.Range(0, rows[0].Length).Select(column => Enumerable.Reverse(rows).Select(row => row[column]).ToArray())];
        }

        return from row in rows.Index()
               from cell in row.Item.Index()
               from color in order.Index()
               let dot = cell.Item with { Sink = cell.Item.Sink + color.Index }
               select (dot, (double)left + cell.Index, (double)row.Index, "rgb".IndexOf(color.Item));
    }

    private static List<(Dot Dot, double X, double Y, int Channel)> AddPixels(
        Random random, string chip, MatrixPart part, List<string> text, int left)
    {
        var dots = part.Dots(part.Lines).ToArray();
        random.Shuffle(dots);
        List<(Dot, double, double, int)> wired = [];
        foreach (var (x, three) in dots.Chunk(3).Take(random.Next(1, dots.Length / 3 + 1)).Index())
        {
            var named = three.Zip(["red", "green", "blue"], (dot, color) => $"{color}: {chip}({dot.Line}, {dot.Sink})");
            text.Add($"pixel at: ({left + x}, 0.5), {string.Join(", ", named)}");
            wired.AddRange(three.Select((dot, channel) => (dot, (double)left + x, 0.5, channel)));
        }

        return wired;
    }
}
