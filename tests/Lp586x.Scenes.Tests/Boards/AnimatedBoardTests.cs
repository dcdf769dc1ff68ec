using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class AnimatedBoardTests
{
    private const string Bus = "bus main = i2c(\"/dev/i2c-1\")\n";

    [Fact]
    public void The_status_board_is_a_column_of_four_pixels_wired_green_red_blue()
    {
        var board = BoardFile.Load(Needs.Data("contract/status.board"));
        using var output = Open(board);
        var frame = new Frame(board.Map);
        (frame.Red[0], frame.Green[1], frame.Blue[3]) = (1, 0.2f, 0.4f);
        output.Show(frame);
        Assert.Equal((1, 4), (board.Map.Columns, board.Map.Rows));
        Assert.Equal("011F40E4", Hex(output, 0x00, 4));
        Assert.Equal("CCFFCCCCFFCCCCFFCCCCFFCC", Hex(output, 0x34, 12));
        Assert.Equal("00FF00330000000000000066", Hex(output, 0x44, 12));
        Assert.Empty(output.Misuse);
    }

    [Fact]
    public void Every_option_reaches_its_register()
    {
        using var output = Open(Parse("""
            chip c = lp5813(main, address: 0x5C, current: 30mA, direct: 1, scan_order: (3, 0), boost: 3.3V, pwm: 12kHz, scale: exponential,
                            phase: (middle, backward, forward), blanking: 1.3us, sync: output, deghost: pwm_off, deghost_clamp: 1.7V,
                            remove_opens: off, stop_on_short: on, short_threshold: 55%, dither: off, enable: gpio(4))
            tile c, order: mono
            """));

        // The LEDs are 1, A1, A2, D0 and D2.
        Assert.Equal(5, output.Map.Count);
        Assert.Equal("0107E293000062A0080C000805E6", Hex(output, 0, 14));
        Assert.Equal("62A0", Hex(output, 0x20, 2));
    }

    [Theory]
    [InlineData("lp5810(main, current: 5mA, scans: 2)", "2", "does not scan")]
    [InlineData("lp5812(main, current: 5mA, boost: 4V)", "4V", "no boost converter")]
    [InlineData("lp5812(main, current: 5mA, enable: gpio(4))", "gpio(4)", "no enable pin")]
    [InlineData("lp5813(main, current: 5mA, boost: 5.6V)", "5.6V", "3V to 5.5V")]
    [InlineData("lp5813(main, current: 52mA)", "52mA", "51mA or less")]
    [InlineData("lp5813(main)", "lp5813", "needs the peak current")]
    [InlineData("lp5813(main, current: 5mA, address: 0x40)", "0x40", "0x50, 0x54, 0x58, 0x5C")]
    [InlineData("lp5813(main, current: 5mA, address: (0x50, 0x58))", "(0x50", "one address")]
    [InlineData("lp5813(main, current: 5mA, direct: 2, scan_order: (0, 2))", "(0, 2)", "cannot be scanned too")]
    [InlineData("lp5813(main, current: 5mA, phase: (middle, middle))", "(middle", "each of the 3 sinks")]
    public void A_bad_option_is_named_at_its_place(string chip, string place, string cause)
    {
        var line = $"chip c = {chip}";
        var message = Assert.Throws<SourceException>(() => Parse($"{line}\ntile c")).Message;
        Assert.StartsWith($"board:2:{line.LastIndexOf(place, StringComparison.Ordinal) + 1}: error:", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("chip a = lp5813(main, address: 0x54, current: 5mA)\nchip b = lp5860(main, current: 5mA)\ntile a", "broadcast address of 'b'")]
    [InlineData("chip b = lp5860(main, current: 5mA)\nchip a = lp5810(main, address: 0x54, current: 5mA)\ntile a", "broadcast address of 'b'")]
    [InlineData("bus s = spi(\"/dev/spidev0.0\")\nchip a = lp5810(s, current: 5mA)\ntile a", "only I2C")]
    [InlineData("chip a = lp5812(main, current: 5mA, direct: 1, scans: 1)\npixel at: (0, 0), mono: a(0, 0)", "its dots are (0, 1), (0, 2), (1, 0)")]
    public void Wiring_that_cannot_work_is_refused(string text, string cause) => Assert.Contains(cause, Assert.Throws<SourceException>(() => Parse(text)).Message);

    [Fact]
    public void Both_families_share_a_bus_and_a_limit()
    {
        var board = Parse("chip a = lp5812(main, current: 20mA)\nchip b = lp5862(main, current: 5mA)\ntile a\ntile b, at: (1, 0)\nlimit 40mA");
        using var output = Open(board);
        var frame = new Frame(board.Map);
        Array.ForEach(frame.Planes, plane => plane.Span.Fill(1));
        output.Show(frame);
        Assert.InRange(output.Chips.Sum(port => port.Models[0].TotalMilliamps), 38, 40);
        Assert.Empty(output.Misuse);
    }

    [Fact]
    public void The_report_counts_a_direct_LED_beside_every_scan()
    {
        var report = string.Join('\n', BoardReport.Lines(Parse("chip c = lp5812(main, current: 12mA, direct: 0)\ntile c, order: mono")));
        Assert.Contains("3 scans and OUT0 direct", report);
        Assert.Contains("36 mA average with every LED full, no limit set; 36 mA in pulses", report);
    }

    [Fact]
    public void A_diagnosis_names_faults_by_pixel_and_ignores_empty_places()
    {
        var clock = new VirtualClock();
        var (model, bus) = (new EmulatedAnimatedChip(AnimatedPart.Lp5813, clock), new EmulatedI2cBus(clock));
        bus.Attach(model, 0x50);
        model.SetFault(new Dot(1, 1), LedFault.Shorted);
        model.SetFault(new Dot(3, 0), LedFault.Open);
        List<string> lines = [];
        var board = Parse("chip c = lp5813(main, current: 5mA)\ntile c, order: grb, size: (1, 3)");
        Assert.False(Diagnosis.Run(board, new BoardOptions { Clock = clock, I2cBus = _ => bus }, lines.Add));
        Assert.Equal(["c: LP5813 on main at 0x50: found; 1 fault among 9 LEDs", "  shorted: pixel 1 at (0, 1), red, line 1, sink 1"], lines);
    }

    private static Board Parse(string text) => BoardFile.Parse(Bus + text);

    private static BoardOutput Open(Board board) => board.Open(new BoardOptions { Emulate = true, Clock = new VirtualClock() });

    private static string Hex(BoardOutput output, int first, int length) => Convert.ToHexString(output.Chips[0].Models[0].Registers.Slice(first, length));
}
