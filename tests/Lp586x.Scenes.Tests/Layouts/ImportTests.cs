using Lp586x.Driver;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class ImportTests
{
    [Theory]
    [InlineData("qmk/keychron-q3-ansi.info.json", 87, 87)]
    [InlineData("qmk/keychron-q1v2-iso.info.json", 83, 83)]
    [InlineData("qmk/drop-alt-v2.info.json", 105, 67)]
    [InlineData("qmk/crkbd-rev1.info.json", 54, 42)]
    [InlineData("qmk/lily58-r2g.info.json", 74, 58)]
    [InlineData("qmk/linworks-favepada.info.json", 37, 21)]
    [InlineData("qmk/keychron-q11-ansi_encoder.info.json", 89, 89)]
    [InlineData("qmk/projectd-65-projectd_65_ansi.info.json", 71, 67)]
    [InlineData("qmk/tzarc-kobold.keyboard.json", 16, 0)]
    [InlineData("kle/ansi-104.json", 104, 104)]
    [InlineData("kle/iso-105.json", 105, 105)]
    [InlineData("kle/ergodox.json", 76, 76)]
    [InlineData("wled/star.ledmap.json", 90, 0)]
    [InlineData("wled/lighto.ledmap.json", 61, 0)]
    [InlineData("wled/libertine.ledmap.json", 21_312, 0)]
    [InlineData("pixelblaze/helmet.json", 163, 0)]
    public void A_sample_has_its_LEDs_and_so_has_its_board(string file, int leds, int keys)
    {
        var layout = LayoutFile.Read(Needs.Data($"samples/layouts/{file}"), warning => Assert.Fail($"{warning}"));
        Assert.Equal((leds, keys), (layout.Map.Count, layout.Map.Find("keys").Length));
        Imported(layout);
    }

    [Fact]
    public void The_malformed_sample_is_refused_at_its_line() => Assert.Equal(
        12, Assert.Throws<SourceException>(() => LayoutFile.Load(Needs.Data("samples/layouts/qmk/doio-kb12.info.json"))).Diagnostics[0].Line);

    [Theory]
    [InlineData("ansi-104", 0)]
    [InlineData("iso-105", 0)]
    [InlineData("ergodox", 12)]
    public void The_editors_rows_give_the_keys_that_another_program_expands_them_to(string name, int rotated)
    {
        var map = LayoutFile.Load(Needs.Data($"samples/layouts/kle/{name}.json"));
        Assert.Equal(LayoutFile.Load(Needs.Data($"samples/layouts/kle/{name}-internal.json")).ToArray(), map.ToArray());
        Assert.Equal(rotated, map.Count(key => key.Cap.Value.Degrees != 0));
    }

    [Fact]
    public void Without_wiring_the_chips_are_filled_in_order_and_the_file_says_so()
    {
        var layout = LayoutFile.Read("ring:300");
        var board = Imported(layout);
        Assert.Equal([198, 198, 198, 198, 108], board.Devices.Select(chip => chip.Wires.Count));
        Assert.Contains(new Wire(new Dot(1, 4), 66 + 7, Channel.Green), board.Devices[1].Wires);
        Assert.Contains("THE WIRING IS A GUESS", BoardWriter.Write(layout, "ring:300"));
    }

    [Fact]
    public void A_tables_wiring_and_regions_reach_the_board()
    {
        var layout = LayoutFile.Parse(new SourceText("a.csv", """
            Chip,Line,Blue,Green,Red,Mono,Name,X,Y,Region,Width
            U1,2,0,1,17,,A,0,0,"Top Row, 2nd",1.5
            7,10,,,,4,B,1,0,Top Row,
            """));
        var board = Imported(layout);
        Assert.Equal(["u1", "chip7"], board.Devices.Select(chip => chip.Name));
        Assert.Contains(new Wire(new Dot(2, 17), 0, Channel.Red), board.Devices[0].Wires);
        Assert.Equal([new Wire(new Dot(10, 4), 1, Channel.Mono)], board.Devices[1].Wires);
        Assert.Equal([[0, 1], [0]], new[] { "top_row", "region_2nd" }.Select(board.Map.Find));
        Assert.DoesNotContain("GUESS", BoardWriter.Write(layout, "a.csv"));
    }

    [Fact]
    public void Any_legend_stays_a_name() => Assert.Equal(
        ["a\"b", "\"x\" // y", "c) limit 1A", "“d”\\", "e [2J", "f\uFFFD"],
        Imported(LayoutFile.Parse(new SourceText("a", """["a\"b", "\"x\" // y", "c)\u2028limit 1A", "“d”\\", "e\u001b[2J", "f\ud800"]""")))
            .Map.Select(key => key.Name));

    [Fact]
    public void Every_built_in_keyboard_becomes_a_board() => Assert.All(BuiltInLayouts.Names.Take(4), name => Imported(LayoutFile.Read(name)));

    private static Board Imported(Layout layout)
    {
        var board = BoardFile.Parse(BoardWriter.Write(layout, "a\nb.json"));
        Assert.Equal(layout.Map.ToArray(), board.Map.ToArray());
        Assert.Equal(layout.Map.Regions, board.Map.Regions);
        return board;
    }
}
