using System.Globalization;

namespace Lp586x.Player.Tests;

public sealed class BoardCommandTests : IDisposable
{
    private const string TwoBuses = """
        bus main = i2c("/dev/i2c-1", speed: 1MHz)
        bus side = spi("/dev/spidev0.0", speed: 8MHz)
        chip left = lp5866t(main, current: (25mA, 20mA, 12.5mA), vsync: gpio(17))
        chip right = lp5864(side, current: 10mA, vsync: gpio(17))
        tile left
        tile right, at: (0, 6)
        limit 300mA
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_prints_currents_bus_load_and_the_highest_frame_rate()
    {
        var result = Tool.Run("check", _folder.Write("two.BOARD", TwoBuses));
        Assert.Equal((0, ""), (result.Status, result.Error));
        Assert.Contains("ok, 60 pixels (6 x 10)", result.Out);
        Assert.Matches(@"red 25.00 mA, green (20.00|19.[89]\d) mA, blue (12.50|12.4\d) mA", result.Out);

        // 6 columns of (25 + 20 + 12.5) mA and 6 of 30 mA; 6 lines of 9 us, 256 times, and 6 %; 218 bytes and a read of 8 at 9 us each.
        Assert.Matches(@"worst-case supply current: 52[45](\.\d)? mA .* limited to 300 mA", result.Out);
        Assert.Contains("highest frame rate: 68 fps, set by the 16-bit scan of 'left'", result.Out);
        Assert.Contains("2.04 ms a frame at most, 14% load at 68 fps", result.Out);
    }

    [Fact]
    public void A_fast_run_is_repeatable_and_its_trace_is_in_order_and_well_formed()
    {
        string[] Trace(string name)
        {
            var result = Tool.Run(
                "play", "plasma", "--board", _folder.Write("b.board", TwoBuses),
                "--emulate", "--fast", "--frames", "30", "--no-preview", "--trace", _folder.PathOf(name));
            Assert.Equal((0, ""), (result.Status, result.Error));
            return File.ReadAllLines(_folder.PathOf(name));
        }

        var trace = Trace("a.txt");
        Assert.Equal(trace, Trace("b.txt"));
        Assert.All(trace, line => Assert.Matches(@"^\d+ (gpio 17 [01]|(main i2c 4[0-3]|side spi) w( [0-9a-f]{2})+( r( [0-9a-f]{2})+)?)$", line));
        static long Time(string line) => long.Parse(line.Split(' ')[0], CultureInfo.InvariantCulture);
        Assert.Equal(trace.Select(Time).Order(), trace.Select(Time));
        var pulses = trace.Where(line => line.EndsWith("gpio 17 1", StringComparison.Ordinal)).Select(Time).ToArray();
        Assert.Equal(1 + 30 + 1, pulses.Length);
        Assert.All(pulses.Zip(pulses[1..]), pair => Assert.InRange(pair.Second - pair.First, 14_653, 15_000));
    }

    [Fact]
    public void Options_that_cannot_go_together_are_refused_and_a_trace_never_overwrites_an_input()
    {
        var (board, scene) = (_folder.Write("b.board", TwoBuses), _folder.Write("s.scene", "layer 1"));
        string Refusal(params string[] args) => Tool.Run(["play", scene, "--frames", "1", .. args]) is { Status: 1 } result ? result.Error : "";
        Assert.Contains("add --emulate", Refusal("--board", board, "--fast"));
        Assert.Contains("not both", Refusal("--board", board, "--emulate", "--size", "2x2"));
        Assert.Contains("needs chips", Refusal("--size", "2x2", "--trace", _folder.PathOf("t")));
        Assert.NotEmpty(Refusal("--board", board, "--emulate", "--trace", board));
        Assert.NotEmpty(Refusal("--board", board, "--emulate", "--trace", scene));
        Assert.Equal((TwoBuses, "layer 1"), (File.ReadAllText(board), File.ReadAllText(scene)));
    }

    [Fact]
    public void Diagnose_passes_a_sound_emulated_board()
    {
        var result = Tool.Run(
            "diagnose", "--board", _folder.Write("b.board", TwoBuses.Replace("tile left", "tile left, size: (2, 2)")), "--emulate", "--fast");
        Assert.Equal((0, ""), (result.Status, result.Error));
        Assert.Contains("left: LP5866T on main at 0x40: emulated; no faults among 12 LEDs", result.Out);
    }

    [Fact]
    public void Check_holds_a_scene_to_the_regions_of_the_board_beside_it()
    {
        var scene = _folder.Write("a.scene", "layer red, on: keyz");
        var result = Tool.Run("check", scene, _folder.Write("a.board", "bus b = emulated()\nchip c = lp5861(b)\ntile c\nregion keys = 0..2"));
        Assert.Equal((0, 1), (Tool.Run("check", scene).Status, result.Status));
        Assert.Contains("did you mean 'keys'?", result.Error);
    }

    [Fact]
    public void Identify_turns_answers_into_statements_that_load()
    {
        const string Chips = "bus main = emulated()\nchip c = lp5861(main)\n";
        var (status, output) =
            Identify(Chips, "0,0 r\ng\nB\nnonsense\n\nPage \"Up\" red\n9,9 g\nback\npage \"up\" 2.5, 1 blue\n3 3 w\nr r\ndone\n5,5 r");
        Assert.Equal(0, status);
        Assert.Equal(
            """"
            pixel at: (0, 0), red: c(0, 0), green: c(0, 1), blue: c(0, 2)
            pixel "Page ""Up""", at: (2.5, 1), red: c(0, 4), blue: c(0, 5)
            pixel at: (3, 3), mono: c(0, 6)
            pixel "r", at: (0, 4), red: c(0, 7)
            """",
            output.Trim());
        Assert.Equal("Page \"Up\"", Scenes.BoardFile.Parse(Chips + output).Map[1].Name);
    }

    [Fact]
    public void Identify_without_answers_lights_each_dot_in_turn()
    {
        var (status, output) = Identify("bus main = emulated()\nchip c = lp5867(main, lines: 1)", "");
        Assert.Equal(0, status);
        Assert.Equal(Enumerable.Range(0, 6).Select(sink => $"c(0, {sink})"), output.Trim().Split('\n'));

        var (pwm, lit) = (new byte[18], new List<int>());
        foreach (var words in File.ReadLines(_folder.PathOf("trace")).Select(line => line.Split(' ')).Where(words => words[3] == "42"))
        {
            Convert.FromHexString(string.Concat(words[6..])).CopyTo(pwm, Convert.ToInt32(words[5], 16));
            Assert.InRange(pwm.Count(value => value > 0), 0, 1);
            lit.Add(Array.FindIndex(pwm, value => value > 0));
        }

        Assert.Equal([0, 1, 8, 9, 16, 17], lit.Where(slot => slot >= 0));
    }

    private (int Status, string Out) Identify(string board, string answers)
    {
        using var output = new StringWriter();
        var host = new Host(output, TextWriter.Null, Screen.OfProcess, CancellationToken.None) { In = new StringReader(answers) };
        string[] args = ["identify", "--board", _folder.Write("b.board", board), "--fast", "--trace", _folder.PathOf("trace")];
        return (Cli.Run(args, host), output.ToString());
    }
}
