namespace Lp586x.Driver.Tests;

/// <summary>Byte sequences worked out by hand from the datasheets. The emulator must understand them, and the driver must send them.</summary>
public class MatrixWorkedExampleTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Emulated_LP5866T_shows_an_8_bit_frame_at_25_mA(bool spi)
    {
        var bare = new BareMatrix(MatrixPart.Lp5866T);
        byte[] Send(string i2c, string onSpi, int read = 0, int wait = 0) => bare.Send(spi ? onSpi : i2c, read, wait);
        Send("40: 00 01", "00 20 01", wait: 100);
        Send("40: A9 FF", "2A 60 FF", wait: 1000);
        Send("40: 00 01", "00 20 01", wait: 100);
        Send("40: 01 30 00 00 45", "00 60 30 00 00 45");
        Send("40: 00 00", "00 20 00", wait: 100);
        Send("40: 00 01", "00 20 01", wait: 100);
        Assert.Equal(Hex.Bytes("01 30 00 00 45"), Send("40: 00", "00 00 00*5", read: 5));
        Send("40: 09 7F 7F 7F", "02 60 7F 7F 7F");
        Send("41: 00 FF*108", "40 20 FF*108");
        Send("42: 00 FF 80 00*106", "80 20 FF 80 00*106");
        Assert.Equal(25.0 / 6, bare.Chip.AverageMilliamps(new(0, 0)), 9);
        Assert.Equal(25.0 / 6 * 128 / 255, bare.Chip.AverageMilliamps(new(0, 1)), 9);
        Send("42: 3C 80", "8F 20 80");
        Assert.Equal(25.0 / 6 * (255 + 128 + 128) / 255, bare.Chip.TotalMilliamps, 9);
        Assert.Equal(0x80, bare.Chip.Pwm(new(3, 6)));

        Send("42: 22 FF FF", "88 A0 FF FF");
        Send("40: 48 01", "12 20 01");
        Assert.Equal((25.0 / 6, 0), (bare.Chip.AverageMilliamps(new(1, 16)), bare.Chip.AverageMilliamps(new(1, 17))));

        bare.Chip.SetFault(new(0, 0), LedFault.Open);
        Send("40: A7 0F 0F", "29 E0 0F 0F", wait: 1000);
        Assert.Equal([0x02], Send("40: 64", "19 00 00", read: 1));
        Assert.Empty(bare.Chip.Misuse);
    }

    [Theory]
    [InlineData("44: 01 5E 00 00 49", "46: 00 34 12 00*254", "47: 00 CD AB 00*136 FF FF")]
    [InlineData("00 60 5E 00 00 49", "80 20 34 12 00*254", "C0 20 CD AB 00*136 FF FF")]
    public void Emulated_LP5860_shows_a_16_bit_frame_at_VSYNC(string configuration, string first, string second)
    {
        var bare = new BareMatrix(MatrixPart.Lp5860, 0x44);
        bare.Send("44: 00 01", thenMicroseconds: 100);
        bare.Send(configuration);
        bare.Send("44: 00 00", thenMicroseconds: 100);
        bare.Send("44: 00 01", thenMicroseconds: 100);
        bare.Send(first);
        bare.Send(second);
        Assert.Equal(0, bare.Chip.TotalMilliamps);
        bare.Pulse();
        Assert.Equal((0x1234, 0xABCD, 0xFFFF), (bare.Chip.Pwm(new(0, 0)), bare.Chip.Pwm(new(7, 2)), bare.Chip.Pwm(new(10, 17))));
        Assert.Equal(20.0 * 64 / 127 * 128 / 255 / 11, bare.Chip.AverageMilliamps(new(10, 17)), 9);
        Assert.Empty(bare.Chip.Misuse.Concat(bare.Chip.Warnings));
    }

    [Theory]
    [InlineData("42: 00 11 22 00*6 33 44 00*6 55 66 00*108", "42: 7D FF", "42: FA 34 12")]
    [InlineData("80 20 11 22 00*6 33 44 00*6 55 66 00*108", "9F 60 FF", "BE A0 34 12")]
    public void Emulated_LP5867_has_sparse_slots(string frame, string lastDot, string lastDotIn16Bits)
    {
        var bare = new BareMatrix(MatrixPart.Lp5867).Configured("38 00 00 47");
        bare.Send(frame);
        bare.Send(lastDot);
        Assert.Equal([0x11, 0x22, 0x33, 0x44, 0x55, 0x66], Enumerable.Range(0, 6).Select(sink => bare.Chip.Pwm(new(0, sink))));
        Assert.Equal(0xFF, bare.Chip.Pwm(new(6, 5)));
        bare.Send("40: 01 3E");
        bare.Send(lastDotIn16Bits);
        bare.Pulse();
        Assert.Equal(0x1234, bare.Chip.Pwm(new(6, 5)));
        Assert.Empty(bare.Chip.Misuse);
    }

    [Fact]
    public void Driver_starts_an_LP5866T_in_the_safe_order()
    {
        var rig = new MatrixRig(MatrixPart.Lp5866T, MatrixRig.Plain(25));
        (rig.Chip[0, 0], rig.Chip[0, 1]) = (1, 128 / 255f);
        rig.Chip.Start();
        string[] expected =
        [
            "40 w 00 01", "40 w a9 ff", "40 w 00 01", "40 w 01 30 00 00 45", "40 w 00 00", "40 w 00 01", "40 w 00 r 01 30 00 00 45",
            "40 w 05 ff ff ff ff", "40 w 09 7f 7f 7f", $"41 w {Hex.Spell("00 ff*108")}", $"40 w {Hex.Spell("0c 00*30")}",
            "40 w 43" + string.Concat(Enumerable.Repeat(" ff ff 03", 6)), $"42 w {Hex.Spell("00 ff 80 00*106")}",
        ];
        Assert.Equal(expected.Select(line => $"i2c {line}"), rig.TakeTrace());
        Assert.Empty(rig.Model.Misuse);
    }

    [Theory]
    [InlineData(false, "i2c 44 w 01 5e 00 00 49", "i2c 46 w 00", "i2c 47 w 00")]
    [InlineData(true, "spi w 00 60 5e 00 00 49", "spi w 80 20", "spi w c0 20")]
    public void Driver_splits_a_16_bit_frame_at_the_page_and_then_pulses(bool spi, string configuration, string first, string second)
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain(20), spi, vsync: true, address: 0x44);
        (rig.Chip[0, 0], rig.Chip[7, 2], rig.Chip[10, 17]) = (0x1234 / 65535f, 0xABCD / 65535f, 1);
        rig.Chip.Start();
        var trace = rig.TakeTrace();
        Assert.Contains(configuration, trace);
        Assert.Equal(
            [$"{first} {Hex.Spell("34 12 00*254")}", $"{second} {Hex.Spell("cd ab 00*136 ff ff")}", "gpio 17 1", "gpio 17 0"], trace[^4..]);
    }

    [Fact]
    public void Driver_leaves_the_unused_slots_of_an_LP5867_at_their_reset_values()
    {
        var rig = new MatrixRig(MatrixPart.Lp5867, MatrixRig.Plain(15));
        rig.Chip.Fill(1);
        foreach (var dot in rig.Dots)
        {
            rig.Chip[dot.Line, dot.Sink] = dot.Line == 0 ? 0x11 * (dot.Sink + 1) / 255f : 0;
        }

        rig.Chip.Start();
        var trace = rig.TakeTrace();
        Assert.Contains("i2c 40 w 01 38 00 00 47", trace);
        Assert.Equal($"i2c 42 w {Hex.Spell("00 11 22 00*6 33 44 00*6 55 66 00*108")}", trace[^1]);
        Assert.Equal(Hex.Bytes("ff ff 80*6 ff ff 80*6 ff ff"), rig.Model.Registers[0x100..0x112].ToArray());
    }
}
