using System.Diagnostics;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Player.Tests;

/// <summary>The command without --emulate, through System.Device.Gpio down to its system calls.</summary>
public sealed class LinuxPathTests : IDisposable
{
    private const string Pad = """
        bus main = i2c("/dev/i2c-1")
        chip pad = lp5862(main, address: 0x44, current: 10mA)
        pixel "A", at: (0, 0), red: pad(0, 0), green: pad(0, 1), blue: pad(0, 2)
        pixel "S", at: (1, 0), red: pad(1, 5), green: pad(1, 4), blue: pad(1, 3)
        """;

    private const string Badge = """
        bus spi0 = spi("/dev/spidev0.1", speed: 8MHz)
        chip badge = lp5867(spi0, current: (35mA, 21mA, 14mA))
        tile badge, at: (0, 20)
        """;

    private readonly KernelStandIn _kernel = new();

    public void Dispose() => _kernel.Dispose();

    [Fact]
    public void I2C_SPI_and_VSYNC_together_light_the_right_currents_and_hold_them()
    {
        var wide = _kernel.AddI2cChip("/dev/i2c-1", MatrixPart.Lp5860T, 0x48);
        var badge = _kernel.Spi["/dev/spidev0.1"] = new EmulatedMatrixChip(MatrixPart.Lp5867, Clock.Real);
        wide.ConnectVSync(_kernel.Pins[17] = new EmulatedPin());
        var board = $"{Badge}\nbus main = i2c(\"/dev/i2c-1\")\nchip wide = lp5860t(main, address: 0x48, current: 75mA, vsync: gpio(17, chip: 99))\ntile wide";
        var trace = _kernel.Write("trace.txt", "");
        var result = _kernel.Run([.. Play("layer #ff00ff", board), "--frames", "5", "--hold", "--trace", trace]);
        Assert.True(result is { Status: 0, Error: "" }, result.Error);
        Assert.Equal(66 * 2 * 75.0 / 11, wide.TotalMilliamps, 6);
        Assert.Equal((65535, 0, 6), (wide.Pwm(new(10, 17)), wide.Pwm(new(10, 16)), wide.LatchedFrames));
        Assert.InRange(badge.AverageMilliamps(new(6, 3)), 0.99 * 5, 5);
        Assert.InRange(badge.TotalMilliamps, 0.99 * 14 * 7, 14 * 7);
        Assert.Empty(wide.Misuse.Concat(badge.Misuse));
        Assert.Equal(6, File.ReadLines(trace).Count(line => line.EndsWith(" gpio 17 1", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_show_outlives_bus_errors_and_a_brown_out_and_SIGTERM_leaves_it_dark()
    {
        var pad = _kernel.AddI2cChip("/dev/i2c-1", MatrixPart.Lp5862, 0x44);
        var process = _kernel.Launch(Play("layer 1", Pad));
        try
        {
            bool IsLit() => Math.Abs(pad.TotalMilliamps - 30) < 1e-6;
            _kernel.Await(IsLit);
            var misses = 0;
            _kernel.Between(() =>
            {
                pad.BrownOut();
                return pad.MissTransfer = () => ++misses < 5;
            });
            _kernel.Await(IsLit);
        }
        finally
        {
            using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        }

        var result = Tool.Finish(process);
        Assert.Equal((0, 0), (result.Status, pad.TotalMilliamps));
        Assert.Contains("'pad' at I2C address 0x44 stopped answering", Assert.Single(result.Error.Trim().Split('\n')));
    }

    [Theory]
    [InlineData(Pad, "", "/dev/i2c-1 does not exist", "raspi-config")]
    [InlineData(Badge, "", "/dev/spidev0.1 does not exist", "--emulate")]
    [InlineData(Pad, "/dev/i2c-1", "no permission", "usermod -aG i2c")]
    [InlineData(Badge, "/dev/spidev0.1", "no permission", "usermod -aG spi")]
    public void A_device_that_cannot_be_opened_gets_advice(string board, string forbidden, string cause, string advice)
    {
        _kernel.Forbidden.Add(forbidden);
        var result = _kernel.Run(Play("layer 1", board));
        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Error);
        Assert.Contains(advice, Assert.Single(result.Error.Trim().Split('\n')));
    }

    [Fact]
    public void A_silent_address_and_a_pin_that_cannot_be_opened_get_advice()
    {
        _kernel.AddI2cChip("/dev/i2c-1", MatrixPart.Lp5862, 0x40);
        var silent = _kernel.Run(Play("layer 1", Pad));
        Assert.Equal(2, silent.Status);
        Assert.Matches("chip 'pad' at I2C address 0x44 does not answer .*i2cdetect", silent.Error);

        var noPin = _kernel.Run(Play("layer 1", Pad.Replace("10mA", "10mA, vsync: gpio(17, chip: 98)")));
        Assert.Equal(2, noPin.Status);
        Assert.Matches("cannot open GPIO 17 .*gpioinfo", noPin.Error);
    }

    [Fact]
    public void Diagnose_names_faults_missing_chips_and_strangers_and_ignores_places_without_an_LED()
    {
        var pad = _kernel.AddI2cChip("/dev/i2c-1", MatrixPart.Lp5862, 0x44);
        _kernel.AddI2cChip("/dev/i2c-1", MatrixPart.Lp5862, 0x4C);
        pad.SetFault(new(1, 4), LedFault.Open);
        pad.SetFault(new(0, 2), LedFault.Shorted);
        pad.SetFault(new(0, 9), LedFault.Open);
        var result = _kernel.Run("diagnose", "--board", _kernel.Write("b.board", $"{Pad}\nchip lost = lp5861(main, address: 0x48, current: 5mA)"));
        Assert.Equal((2, ""), (result.Status, result.Error));
        Assert.Collection(
            result.Out.Trim().Split('\n'),
            line => Assert.Equal("pad: LP5862 on main at 0x44: found; 2 faults among 6 LEDs", line),
            line => Assert.Equal("  shorted: pixel \"A\" at (0, 0), blue, line 0, sink 2", line),
            line => Assert.Equal("  open: pixel \"S\" at (1, 0), green, line 1, sink 4", line),
            line => Assert.StartsWith("lost: LP5861 on main at 0x48: NOT FOUND", line),
            line => Assert.Contains("pull-ups", line),
            line => Assert.Contains("something answers at 0x4C", line));
        Assert.Equal(0, pad.TotalMilliamps);
        Assert.Empty(pad.Misuse);
    }

    private string[] Play(string scene, string board) =>
        ["play", _kernel.Write("s.scene", scene), "--board", _kernel.Write("b.board", board), "--no-preview"];
}
