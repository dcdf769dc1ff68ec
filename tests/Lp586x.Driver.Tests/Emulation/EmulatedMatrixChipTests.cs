using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

public class EmulatedMatrixChipTests
{
    [Fact]
    public void Writes_in_standby_and_just_after_enabling_are_dropped()
    {
        var bare = new BareMatrix(MatrixPart.Lp5860);
        bare.Send("40: 05 10");
        bare.Send("40: 00 01", thenMicroseconds: 99);
        bare.Send("40: 05 20");
        Assert.Equal(Hex.Bytes("01 5e 00 00 47 ff"), bare.Send("40: 00", read: 6));
        Assert.Collection(bare.Chip.Misuse, text => Assert.Contains("standby", text), text => Assert.Contains("100 us", text));
    }

    [Theory]
    [InlineData("42: FF 01 02", "end of a page")]
    [InlineData("42: 6C 01", "past the part's last line")]
    [InlineData("41: 6B 01 01", "past the part's last line")]
    [InlineData("40: 2A 01", "this part lacks")]
    [InlineData("40: 64 00", "read-only")]
    [InlineData("40: 01 38", "Max_Line_Num")]
    [InlineData("40: 01 00", "Max_Line_Num")]
    [InlineData("40: 04 4F", "code 7")]
    public void Misuse_is_reported(string transfer, string expected)
    {
        var bare = new BareMatrix(MatrixPart.Lp5866T).Configured("30 00 00 45");
        Assert.Empty(bare.Chip.Misuse);
        bare.Send(transfer);
        Assert.Contains(expected, bare.Chip.Misuse[0]);
    }

    [Fact]
    public void VSYNC_must_be_long_enough_quiet_and_not_too_frequent()
    {
        var bare = new BareMatrix(MatrixPart.Lp5862).Configured("16 00 00 47");
        bare.Send("42: 00 FF*72");
        bare.Pulse(199);
        Assert.Equal(0, bare.Chip.LatchedFrames);
        bare.VSync.Write(true);
        bare.Send("42: 00 FF*72");
        bare.VSync.Write(false);
        Assert.Collection(bare.Chip.Misuse, text => Assert.Contains("shorter", text), text => Assert.Contains("while VSYNC", text));
        bare.Send("42: 00 01");
        bare.Pulse();
        Assert.Collection(bare.Chip.Warnings, text => Assert.Contains("full depth", text), text => Assert.Contains("part of a frame", text));
    }

    [Fact]
    public void In_mode_2_a_new_current_range_waits_for_a_pass_through_standby()
    {
        var bare = new BareMatrix(MatrixPart.Lp5862).Configured("12 00 00 41");
        bare.Send("41: 00 FF");
        bare.Send("40: 04 4F");
        Assert.Equal(3, bare.Chip.PeakMilliamps(new(0, 0)), 9);
        bare.Send("40: 00 00");
        bare.Send("40: 00 01");
        Assert.Equal(50, bare.Chip.PeakMilliamps(new(0, 0)), 9);
    }

    [Fact]
    public void A_fault_is_flagged_only_on_a_dot_that_stays_lit_at_PWM_25_and_latches()
    {
        var bare = new BareMatrix(MatrixPart.Lp5860).Configured("58 00 00 47");
        bare.Chip.SetFault(new(1, 9), LedFault.Shorted);
        bare.Send("42: 1B 18", thenMicroseconds: 5000);
        Assert.Equal([0], bare.Send("40: 64", read: 1));
        bare.Send("42: 1B 19", thenMicroseconds: 300);
        Assert.Equal([0], bare.Send("40: 64", read: 1));
        bare.Wait(100);
        bare.Send("42: 1B 00");
        Assert.Equal([1], bare.Send("40: 64", read: 1));
        Assert.Equal([0x02], bare.Send("40: 8A", read: 1));
        bare.Send("40: A8 0F");
        Assert.Equal([0], bare.Send("40: 8A", read: 1));
    }

    [Fact]
    public void Heat_darkens_the_chip_until_it_cools_and_a_brown_out_resets_it()
    {
        var bare = new BareMatrix(MatrixPart.Lp5860).Configured("58 00 00 47");
        bare.Send("42: 00 FF");
        var lit = bare.Chip.TotalMilliamps;
        bare.Chip.IsOverheated = true;
        Assert.Equal(0, bare.Chip.TotalMilliamps);
        bare.Chip.IsOverheated = false;
        Assert.Equal(15.0 * 128 / 255 / 11, lit, 9);
        Assert.Equal(lit, bare.Chip.TotalMilliamps);
        bare.Chip.BrownOut();
        Assert.Throws<IOException>(() => bare.Send("40: 00", read: 2));
        bare.Wait(500);
        Assert.Equal([0x00, 0x5E], bare.Send("40: 00", read: 2));
    }

    [Fact]
    public void A_transfer_takes_its_wire_time_on_a_virtual_clock()
    {
        var clock = new VirtualClock();
        using var bus = new EmulatedI2cBus(clock, 400_000);
        bus.Attach(new EmulatedMatrixChip(MatrixPart.Lp5860, clock), 0x40);
        bus.CreateDevice(0x42).Write(new byte[199]);
        Assert.Equal((200 * 9 + 2) / 0.4, clock.Now.TotalMicroseconds, 1);
        Assert.Throws<IOException>(() => bus.CreateDevice(0x44).Write([0, 1]));
    }

    [Fact]
    public void Splitting_transfers_never_changes_the_chips_state()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var (whole, split) =
                (new BareMatrix(MatrixPart.Lp5860).Configured("5E 00 00 47"), new BareMatrix(MatrixPart.Lp5860).Configured("5E 00 00 47"));
            var (first, end) = new[] { (0x005, 0x064), (0x100, 0x1C6), (0x200, 0x38C) }[round % 3];
            first += random.Next(end - first);
            var data = new byte[random.Next(1, end - first + 1)];
            random.NextBytes(data);
            using RegisterLink link = round % 2 == 0 ? new I2cLink(whole.Bus, 0x40) : new SpiLink(new EmulatedSpiDevice(whole.Chip));
            link.Write(first, data);
            using var pieces = new I2cLink(split.Bus, 0x40);
            for (var at = 0; at < data.Length;)
            {
                var length = random.Next(1, data.Length - at + 1);
                pieces.Write(first + at, data.AsSpan(at, length));
                at += length;
            }

            var read = new byte[data.Length];
            link.Read(first, read);
            Assert.Equal(data, read);
            Assert.Equal(whole.Chip.Registers, split.Chip.Registers);
            Assert.Empty(whole.Chip.Misuse.Concat(split.Chip.Misuse));
        }
    }
}
