using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class BoardOutputTests
{
    private const string Mixed = """
        bus a = i2c("/dev/i2c-1", speed: 1MHz)
        bus b = spi("/dev/spidev0.0")
        chip wide = lp5860(a, current: (20mA, 15mA, 10mA))
        chip turned = lp5866(a, address: 0x44, current: 5mA, vsync: gpio(3))
        chip white = lp5862(a, address: 0x48, current: 5mA, dither: full)
        chip sparse = lp5867(b, current: 8mA, dither: current)
        tile wide, serpentine: on
        tile turned, at: (6, 0), rotate: 90deg, order: bgr
        tile white, at: (0, 11), order: mono
        tile sparse, at: (12, 0), size: (2, 6)
        pixel at: (20, 0), mono: sparse(6, 0)
        """;

    [Fact]
    public void The_default_board_is_6_by_11_and_keeps_up_with_120_fps()
    {
        using var lit = new Lit(Board.Default);
        Assert.Equal((6, 11, true), (lit.Output.Map.Columns, lit.Output.Map.Rows, lit.Output.MaxFrameRate > 120));
        var start = lit.Output.Clock.Now;
        for (var n = 1; n <= 250; n++)
        {
            lit.Fill(n / 255f, n / 255f, n / 255f).Output.Clock.WaitUntil(start + TimeSpan.FromSeconds(n / 120.0));
        }

        Assert.Equal(120 * 200 * 9e-6, lit.Output.BusLoad, 0.01);
    }

    [Fact]
    public void The_emulated_chips_read_back_as_the_frame_and_NaN_is_dark()
    {
        using var lit = new Lit(BoardFile.Parse(Mixed));
        var read = new Frame(lit.Output.Map);
        for (var i = 0; i < read.Map.Count; i++)
        {
            lit.Frame.Red[i] = lit.Frame.Green[i] = lit.Frame.Blue[i] = i % 7 == 0 ? float.NaN : (float)i / read.Map.Count;
        }

        lit.Output.Show(lit.Frame);
        Assert.True(lit.Output.TryReadEmulated(read));
        Assert.All(read.Planes, plane => Assert.All(
            Enumerable.Range(0, read.Map.Count), i => Assert.Equal(i % 7 == 0 ? 0 : lit.Frame.Red[i], plane.Span[i], 1 / 255.0)));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void Shuffling_gives_each_dot_the_code_of_its_pixel_and_the_rest_0(int size, bool isPortable)
    {
        var (board, random) = (BoardFile.Parse($"{Mixed}\npixel at: (21, 0), red: sparse(6, 1), blue: sparse(6, 5)"), new Random(7));
        var chips = board.Devices.Select(device => (Device: device, Bank: new byte[198 * size + 32])).ToArray();
        var shuffler = new CodeShuffler(chips, board.Map.Count, size) { IsPortable = isPortable };
        Array.ForEach(Enum.GetValues<Channel>(), channel => random.NextBytes(shuffler.Codes(channel)));
        shuffler.Run();
        foreach (var (device, bank) in chips)
        {
            var expected = new byte[bank.Length];
            device.Wires.ToList().ForEach(
                wire => shuffler.Codes(wire.Channel).Slice(wire.Pixel * size, size).CopyTo(expected.AsSpan(device.IndexOf(wire.Dot) * size)));
            Assert.Equal(expected, bank);
        }
    }

    [Fact]
    public void No_frame_passes_the_limit_on_any_mix_of_chips()
    {
        var random = new Random(8);
        for (var round = 0; round < 40; round++)
        {
            var limit = random.Next(1, 500);
            using var lit = new Lit(BoardFile.Parse($"{Mixed}\npixel at: (21, 0), red: (sparse(6, 1), sparse(6, 2))\nlimit {limit}mA"));
            for (var frame = 0; frame < 12; frame++)
            {
                var levels = Enumerable.Range(0, 1 + round % 4 * 9).Select(_ => random.NextSingle()).ToArray();
                Array.ForEach(frame % 4 == 0 ? lit.Frame.Planes : [], plane => random.GetItems(levels, plane.Span));
                lit.Output.Show(lit.Frame);
                Assert.InRange(lit.TotalMilliamps, 0, limit);
                Assert.Equal(lit.TotalMilliamps, lit.Output.SupplyMilliamps, 0.1);
            }
        }
    }

    [Fact]
    public void Dithering_on_a_board_keeps_the_mean_of_each_colour()
    {
        using var lit = new Lit(BoardFile.Parse("bus b = emulated()\nchip c = lp5867(b, dither: full)\ntile c, order: brg"));
        double[] codes = [0.01, 77.3, 254.9];
        var frames = Enumerable.Range(0, 512).Select(_ => lit.Fill((float)codes[0] / 255, (float)codes[1] / 255, (float)codes[2] / 255))
            .Select(shown => MatrixPart.Lp5867.Dots(7).Select(shown["c"].Pwm).ToArray()).ToList();
        Assert.All(Enumerable.Range(0, 42), dot => Assert.Equal(codes[(dot + 2) % 3], frames.Average(frame => frame[dot]), 1 / 128.0));
    }

    [Fact]
    public void A_frame_allocates_nothing_with_a_limit_a_trace_and_a_preview()
    {
        using var lit = new Lit(BoardFile.Parse($"{Mixed}\nlimit 100mA"), new BoardOptions { Trace = TextWriter.Null });
        var read = new Frame(lit.Output.Map);
        Assert.Equal(0, Allocations.During(200, n => lit.Fill(n % 100 / 100f, 0.3f, 1).Output.TryReadEmulated(read)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Disposing_leaves_the_LEDs_dark_unless_they_are_to_hold(bool hold)
    {
        var lit = new Lit(BoardFile.Parse(Mixed), new BoardOptions { Hold = hold }).Fill(1, 1, 1);
        var full = lit.TotalMilliamps;
        lit.Dispose();
        lit.Dispose();
        Assert.Equal(hold ? full : 0, lit.TotalMilliamps);
        Assert.Throws<ObjectDisposedException>(() => lit.Fill(0, 0, 0));
        Assert.Empty(lit.Log);
    }

    [Fact]
    public void A_rate_above_the_16_bit_scan_is_allowed_with_a_warning()
    {
        using var lit = new Lit(BoardFile.Parse(Mixed), new BoardOptions { FrameRate = 100 });
        Assert.Equal(68, lit.Output.Board.MaxFrameRate);
        Assert.True(lit.Output.MaxFrameRate > 100);
        Assert.Contains("16-bit scan of 'turned'", Assert.Single(lit.Log));
    }

    [Fact]
    public void The_callers_own_bus_and_pin_take_the_place_of_the_hosts()
    {
        var (clock, pin) = (new VirtualClock(), new EmulatedPin());
        var chip = new EmulatedMatrixChip(MatrixPart.Lp5861, clock);
        using var bus = new EmulatedI2cBus(clock);
        bus.Attach(chip, 0x40);
        chip.ConnectVSync(pin);
        var board = BoardFile.Parse("bus usb = i2c(\"/dev/i2c-0\")\nchip c = lp5861(usb, current: 5mA, vsync: gpio(2))\ntile c");
        var options = new BoardOptions { Clock = clock, I2cBus = _ => bus, Pin = _ => pin, Hold = true };
        for (var opening = 0; opening < 2; opening++)
        {
            using var output = board.Open(options);
            var frame = new Frame(board.Map);
            frame.Green[opening] = 1;
            output.Show(frame);
            Assert.Equal((5, 5), (Math.Round(chip.AverageMilliamps(new(0, 3 * opening + 1)), 6), Math.Round(chip.TotalMilliamps, 6)));
            Assert.False(output.TryReadEmulated(frame));
        }
    }
}
