using System.Text;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public sealed class BoardFileTests : IDisposable
{
    private const string Bus = "bus main = i2c(\"/dev/i2c-1\")\n";
    private const string Chip = Bus + "chip c = lp5862(main, current: 10mA)\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_contract_panel_is_one_grid_with_its_right_half_upside_down_and_a_limit()
    {
        using var lit = new Lit(BoardFile.Load(Needs.Data("contract/panel.board")));
        Assert.Equal((true, 12, 6, 68), (lit.Output.Map.IsGrid, lit.Output.Map.Columns, lit.Output.Map.Rows, lit.Output.MaxFrameRate));
        Assert.Equal(("left(0,0)", "right(5,16)", "right(0,0)"), (lit.DotsOf(0, 0), lit.DotsOf(6, 0), lit.DotsOf(71, 1)));
        Assert.InRange(lit.Fill(0, 1, 0)["right"].TotalMilliamps, 0.99 * 6 * 20, 6 * 20.000001);
        Assert.InRange(lit.Fill(1, 1, 1).TotalMilliamps, 599.9, 600);
        Assert.Equal(600, lit.Output.SupplyMilliamps, 0.1);
        Assert.Empty(lit.Output.Misuse);
    }

    [Fact]
    public void The_contract_badge_and_macropad_work_as_written()
    {
        using var badge = new Lit(BoardFile.Load(Needs.Data("contract/badge.board")));
        Assert.Equal((2, 7, "badge(6,5)"), (badge.Output.Map.Columns, badge.Output.Map.Rows, badge.DotsOf(13, 2)));
        Assert.InRange(badge["badge"].PeakMilliamps(new(3, 4)), 0.99 * 33, 33);
        using var pad = new Lit(BoardFile.Load(Needs.Data("contract/macropad.board")));
        Assert.Equal(("pad(0,5)", new Pixel(2.25, 0, "D")), (pad.DotsOf(1, 0), pad.Output.Map[2]));
        Assert.Equal([0, 2], pad.Output.Map.Find("movers"));
    }

    [Fact]
    public void Every_example_board_lights_without_misuse()
    {
        var files = Directory.GetFiles(Repository.PathOf("examples"), "*.board").Select(BoardFile.Load)
            .Where(board => board.Chips.Count == board.Devices.Count);
        Assert.NotEmpty(files);
        Assert.All(files, board =>
        {
            using var lit = new Lit(board);
            Assert.InRange(lit.Fill(1, 1, 1).TotalMilliamps, 1, board.LimitMilliamps);
            Assert.Empty(lit.Output.Misuse.Concat(lit.Log));
        });
    }

    [Fact]
    public void Every_option_of_a_chip_reaches_its_register()
    {
        using var lit = new Lit(BoardFile.Parse(Bus + """
            chip c = lp5860(main, address: 0x4C, current: 40mA * 75%, lines: 2, depth: 8, vsync: gpio(5), enable: gpio(6), scale: exponential,
                pwm: 62.5kHz, phase_shift: on, blanking: 0.5us, sink_delay: on, deghost_down: medium, deghost_up: 2.5V, compensation: (3, 0, 1),
                remove_opens: on, remove_shorts: true, brightness: 80%, group_brightness: (20%, 40%, 0.6),
                group1: (0, 0), group3: ((0..1, 5), (1, 17)), off: (1, 8..9), standby: 1min)
            tile c
            """));
        var registers = lit["c"].Registers;
        Assert.Equal([1, 0b0_0010_01_1, 0b1111, 0b01_00_11_11, 0b10_01_101_1, 204, 51, 102, 153, 127, 127, 127], registers[..12].ToArray());
        Assert.Equal([1, 0b1100, 0, 0, 0, 0, 0b1100, 0, 0, 0b1100], registers[0x0C..0x16].ToArray());
        Assert.Equal([0xFF, 0xFF, 3, 0xFF, 0xFC, 3], registers[0x43..0x49].ToArray());
        lit.Fill(0, 0, 0).Output.Clock.Wait(TimeSpan.FromSeconds(61));
        Assert.Equal(0, lit.Fill(0, 0, 0)["c"].Registers[0]);
    }

    [Fact]
    public void Several_addresses_are_one_picture_by_broadcast_and_count_against_the_limit()
    {
        using var lit = new Lit(BoardFile.Parse($"{Bus}chip c = lp5861(main, address: (0x40, 0x48), current: 10mA)\ntile c\nlimit 180mA"));
        Assert.InRange(lit.Fill(1, 1, 1).TotalMilliamps, 177, 180);
        Assert.Equal(lit.TotalMilliamps / 2, lit["c"].TotalMilliamps, 9);
    }

    [Theory]
    [InlineData("line,sink,scale\n0,1,0.5\n1,17,0\n")]
    [InlineData("Panel 5\" by lot\r\n\r\nScale;Note;SINK;Line\r\n0,5;\"dim; \"\"old\"\"\";1;0\r\n;;;\r\n0;;17;1")]
    [InlineData("\"sink\"\t\"line\"\t\"scale\"\n1\t0\t50 %\n17\t1\t0%")]
    public void Calibration_lowers_the_current_of_single_dots(string csv)
    {
        _folder.Write("my dots/cal.csv", csv);
        var board = BoardFile.Load(_folder.Write("b.board", Chip.Replace("10mA", "10mA, calibration: \"my dots/cal.csv\"") + "tile c"));
        using var lit = new Lit(board);
        Assert.InRange(lit["c"].PeakMilliamps(new(0, 1)), 4.95, 5);
        Assert.Equal((10, 0), (Math.Round(lit["c"].PeakMilliamps(new(1, 1)), 6), lit["c"].PeakMilliamps(new(1, 17))));
        Assert.Single(board.Files);
    }

    [Theory]
    [InlineData("line,sink,scale\n0,1,1.2", 2, "no LED may get more")]
    [InlineData("line,sink,scale\n0,1,0,5", 2, "decimal comma")]
    [InlineData("line,sink,scale\n2,1,1", 2, "a line from 0 to 1")]
    [InlineData("line,sink,scale\n0,1,1\n0,1,1", 3, "has a row already")]
    [InlineData("line,sink,scale\n0,1", 2, "a scale such as")]
    [InlineData("line,sink,scale\n0,1,0.001", 2, "0.1mA")]
    [InlineData("0,1,0.5", 1, "header row")]
    public void A_bad_calibration_file_is_refused_at_its_own_line(string csv, int line, string expected)
    {
        var path = _folder.Write("cal.csv", csv);
        var board = _folder.Write("b.board", Chip.Replace("10mA", "10mA, calibration: \"cal.csv\"") + "tile c");
        var error = Assert.Single(Assert.Throws<SourceException>(() => BoardFile.Load(board)).Diagnostics);
        Assert.Equal((path, line), (error.File, error.Line));
        Assert.Contains(expected, error.Message);
    }

    [Theory]
    [InlineData(Chip + "tile c\npixel at: (9, 9), red: »c(1, 2)", "wired twice: the tile of 'c'")]
    [InlineData(Chip + "pixel \"A\", at: (0, 0), red: c(0, 0), blue: »c(0, 0)", "pixel \"A\" has it already")]
    [InlineData(Chip + "pixel at: (0, 0), red: »c(2, 0)", "lines are 0 to 1")]
    [InlineData(Chip + "pixel at: (0, 0), red: c(0, 0), mono: »c(0, 1)", "either mono")]
    [InlineData(Chip + "»pixel \"A\", red: c(0, 0)", "at: (0, 0)")]
    [InlineData(Chip + "chip d = »lp5860(main, current: 5mA)\ntile c\ntile d", "give this chip 0x44 or 0x48 or 0x4C")]
    [InlineData(Chip + "chip d = »lp5860(main, address: (0x44, 0x48), current: 5mA)\ntile c", "broadcast")]
    [InlineData(Chip + "chip d = lp5860(main, address: 0x44, current: 5mA)\ntile c\ntile »d, at: (5, 1)", "covers the cell (5, 1)")]
    [InlineData(Bus + "chip c = lp5860(main, current: (5mA, »60mA, 5mA))\ntile c", "use 50mA or less")]
    [InlineData(Bus + "chip c = lp5860(main, current: »10)\ntile c", "as in 10mA")]
    [InlineData(Bus + "chip c = lp5860(main, current: »5V)\ntile c", "a current")]
    [InlineData(Bus + "chip c = »lp5860(main)\ntile c", "needs the peak current")]
    [InlineData(Bus + "chip c = lp5860(main, current: 5mA, depth: »16)\ntile c", "VSYNC")]
    [InlineData(Bus + "chip c = lp5860(main, current: 5mA, dither: »current, vsync: gpio(1))\ntile c", "without VSYNC")]
    [InlineData(Bus + "chip c = lp5860(main, current: 5mA, address: »0x41)\ntile c", "0x40, 0x44, 0x48, 0x4C")]
    [InlineData(Bus + "chip c = lp5860(main, »curent: 5mA)\ntile c", "did you mean 'current'")]
    [InlineData(Bus + "chip c = lp5861(main, current: 5mA, deghost_up: »off)\ntile c", "does not scan")]
    [InlineData(Bus + "chip c = »lp5860(main, current: 5mA, vsync: gpio(1), enable: gpio(1))\ntile c", "both a vsync and an enable")]
    [InlineData(Bus + "chip c = lp5860(»mian, current: 5mA)\ntile c", "did you mean 'main'")]
    [InlineData(Bus + "chip c = »lp5869(main)\ntile c", "lp5860t")]
    [InlineData("bus s = spi(\"/dev/spidev0.0\")\nchip c = lp5860(s, current: 5mA)\nchip d = »lp5860(s, current: 5mA)\ntile c", "own select line")]
    [InlineData("bus main = i2c(\"/dev/i2c-1\", speed: »2MHz)\nchip c = lp5860(main)\ntile c", "1MHz")]
    [InlineData(Chip + "bus other = »i2c(\"/dev/i2c-1\")\ntile c", "is the bus 'main' already")]
    [InlineData(Chip + "tile c, rotate: »90", "90deg")]
    [InlineData(Chip + "tile »c, size: (7, 1)", "6 columns and 2 lines")]
    [InlineData(Chip + "tile c\nlimit »600", "as in 600mA")]
    [InlineData(Chip + "tile c\nlimit 1A\n»limit 2A", "limit already")]
    [InlineData(Chip + "tile c\nregion r = (0, »12)", "from 0 to 11")]
    [InlineData(Chip + "pixel \"Left\", at: (0, 0)\nregion r = »\"Lefd\"", "did you mean 'Left'")]
    [InlineData(Chip + "tile c\n»layer red", "belongs in a scene")]
    [InlineData(Bus + "chip c = lp5862(main, current: 10mA)»\n", "add 'tile c'")]
    public void A_mistake_is_reported_once_at_its_place_with_what_to_change(string marked, string expected)
    {
        var before = marked[..marked.IndexOf('»')].Split('\n');
        var error = Assert.Single(Assert.Throws<SourceException>(() => BoardFile.Parse(marked.Replace("»", ""))).Diagnostics);
        Assert.Contains(expected, error.Message);
        Assert.Equal((before.Length, before[^1].Length + 1), (error.Line, error.Column));
    }

    [Fact]
    public void Errors_of_several_statements_are_reported_together()
    {
        var errors = Assert.Throws<SourceException>(() =>
            BoardFile.Parse(Chip + "tile c, order: rgx\nlimit 5V\npixel at: (0, 0), red: d(0, 0)\ntile (")).Diagnostics;
        Assert.Equal([3, 4, 5, 6], errors.Select(error => error.Line));
    }

    [Fact]
    public void Currents_too_far_apart_for_one_colour_group_get_a_warning()
    {
        var board = BoardFile.Parse(Chip.Replace("10mA", "(50mA, 0.5mA, 1mA)") + "pixel at: (0, 0), red: c(0, 0), green: c(0, 3)");
        Assert.Contains("less current than asked", Assert.Single(board.Warnings));
    }

    [Fact]
    public void Limits_are_refused_just_past_their_values()
    {
        static string Chips(int count) =>
            string.Concat(Enumerable.Range(0, count)
                .Select(i => $"bus b{i} = emulated()\nchip c{i} = lp5860(b{i})\ntile c{i}, order: mono, at: (0, {11 * i})\n"));
        static string Refusal(string text) => Assert.Throws<SourceException>(() => BoardFile.Parse(text)).Diagnostics[0].Message;
        Assert.Contains("262144 pixels", Refusal(Chips(PixelMap.MaxPixels / 198 + 1)));
        Assert.Contains("4096 chips", Refusal(Chips(4097).Replace("tile", "// tile")));
        Assert.Contains("8192 KB", Refusal(new string(' ', BoardFile.MaxBytes + 1)));
        Assert.Contains("to 65536", Refusal(Chip + "pixel at: (65537, 0)"));
        var rectangles = new StringBuilder().Insert(0, "rect((0, 0), (1, 1)), ", 1100);
        Assert.Contains("regions name more", Refusal($"{Chips(20)}region r = ({rectangles})"));
    }
}
