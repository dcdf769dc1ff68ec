using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

public class BusEconomyTests
{
    [Fact]
    public void Changes_are_merged_only_where_the_gap_costs_no_more_than_a_transfer()
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain()).Started();
        (rig.Chip[0, 0], rig.Chip[0, 3], rig.Chip[0, 7], rig.Chip[3, 6]) = (1, 1, 1, 128 / 255f);
        rig.Chip.Show();
        Assert.Equal(["i2c 42 w 00 ff 00 00 ff", "i2c 42 w 07 ff", "i2c 42 w 3c 80"], rig.TakeTrace());
    }

    [Theory]
    [InlineData(false, "i2c 40 w 00 r 01 58 00 00 49")]
    [InlineData(true, "spi w 00 00 r 01 58 00 00 49")]
    public void A_still_picture_costs_only_the_health_check(bool spi, string check)
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain(), spi).Started();
        rig.Run(1, draw: _ => rig.Chip.Fill(0.5f));
        rig.TakeTrace();
        rig.Run(10);
        var trace = rig.TakeTrace();
        Assert.All(trace, line => Assert.Equal(check, line));
        Assert.InRange(trace.Length, 30, 41);
    }

    [Theory]
    [InlineData(false, false, 9 * (198 + 2))]
    [InlineData(false, true, 9 * (396 + 4))]
    [InlineData(true, false, 8 * (198 + 2))]
    [InlineData(true, true, 8 * (396 + 4))]
    public void Full_frames_with_their_checks_are_within_3_percent_of_the_least(bool spi, bool vsync, int leastClocks)
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain(), spi, vsync).Started();
        rig.Run(1, 30);
        var before = rig.Chip.Link.Clocks;
        rig.Run(4, 30, n => rig.Chip.Fill((n + 1) / 255f));
        Assert.InRange((rig.Chip.Link.Clocks - before) / 120.0 / leastClocks, 1, 1.03);
    }

    [Fact]
    public void A_broadcast_sends_one_frame_to_several_chips_and_checks_each()
    {
        var clock = new VirtualClock();
        using var bus = new EmulatedI2cBus(clock);
        EmulatedMatrixChip[] models = [new(MatrixPart.Lp5862, clock), new(MatrixPart.Lp5862, clock)];
        bus.Attach(models[0], 0x40);
        bus.Attach(models[1], 0x4C);
        using var chip = MatrixChip.Broadcast(MatrixPart.Lp5862, bus, [0x40, 0x4C], MatrixRig.Plain(), clock);
        chip.Start();
        chip.Show();
        var before = clock.Now;
        chip.Fill(1);
        chip.Show();
        Assert.Equal((9 * 38 + 2) / 0.4, (clock.Now - before).TotalMicroseconds, 1);
        Assert.Equal(720, chip.Group.Milliamps, 3);

        models[1].BrownOut();
        clock.Wait(TimeSpan.FromSeconds(0.3));
        chip.Show();
        Assert.All(models, model => Assert.Equal(360, model.TotalMilliamps, 6));

        models[0].MissTransfer = () => true;
        clock.Wait(TimeSpan.FromSeconds(0.3));
        chip.Fill(0.2f);
        chip.Show();
        Assert.Equal(72, models[1].TotalMilliamps, 6);
    }
}
