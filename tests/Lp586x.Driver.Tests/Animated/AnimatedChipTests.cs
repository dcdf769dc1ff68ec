using Lp586x.Driver.Emulation;
using static Lp586x.Driver.Tests.AnimatedRig;

namespace Lp586x.Driver.Tests;

public class AnimatedChipTests
{
    [Fact]
    public void Every_drive_mode_and_scan_order_reaches_the_right_LEDs()
    {
        var orders = Enumerable.Range(1, 4).SelectMany(scans => Enumerable.Range(0, 1 << 2 * scans)
            .Select(code => Enumerable.Range(0, scans).Select(step => code >> 2 * step & 3).ToArray())).Where(order => order.Distinct().Count() == order.Length);
        foreach (var order in orders)
        {
            foreach (var direct in new int?[] { null, 0, 1, 2, 3 }.Where(direct => !order.Contains(direct ?? -1)))
            {
                var rig = new AnimatedRig(Plain with { ScanOrder = order, DirectOutput = direct }).Started();
                Assert.Equal(direct is null ? 3 * order.Length : 2 * order.Length + 1, rig.Chip.Dots.Count);
                Assert.Equal(order, order.Select((_, step) => rig.Model.Registers[3] >> 2 * step & 3));
                foreach (var dot in rig.Chip.Dots)
                {
                    rig.Chip.Fill(0);
                    rig.Chip[dot.Line, dot.Sink] = 0.2f;
                    rig.Chip.Show();
                    Assert.Equal(51, rig.Model.Registers[0x40 + (dot.Line == direct ? dot.Line : 4 + 3 * dot.Line + dot.Sink)]);
                    Assert.Equal(4.0 / (dot.Line == direct ? 1 : order.Length), rig.Model.AverageMilliamps(dot), 9);
                    Assert.Equal(rig.Model.TotalMilliamps, rig.Chip.Group.Milliamps, 4);
                }

                rig.AssertNoMisuse();
            }
        }
    }

    [Fact]
    public void Every_part_drives_four_LEDs_directly_and_touches_no_reserved_register()
    {
        foreach (var part in AnimatedPart.All)
        {
            var rig = new AnimatedRig(Plain with { Scans = 0 }, part).Started();
            (rig.Chip[0, 3], rig.Chip.Engine[0, 0]) = (1, Breath);
            rig.Chip.Engine.Start();
            Assert.Empty(rig.Chip.FindFaults());
            Assert.Equal((51, 20), (rig.PwmAfter(214), rig.Model.AverageMilliamps(new Dot(0, 3))));
            rig.AssertNoMisuse();
        }
    }

    [Fact]
    public void The_current_is_the_nearest_step_at_or_below_the_request()
    {
        for (var hundredths = 10; hundredths <= 5100; hundredths += 5)
        {
            var step = hundredths <= 2550 ? 10 : 20;
            var rig = new AnimatedRig(Plain with { Milliamps = hundredths / 100.0 }, AnimatedPart.Lp5810).Started();
            Assert.Equal(hundredths / step * step / 100.0, rig.Model.PeakMilliamps(new Dot(0, 2)), 9);
        }
    }

    [Fact]
    public void Each_setting_reaches_its_field()
    {
        (AnimatedSettings Settings, int Register, string Bytes)[] cases =
        [
            (Plain with { BoostVolts = 5.5 }, 0x01, "32"),
            (Plain with { SlowPwm = true, Scans = 2 }, 0x02, "a0 e4"),
            (Plain with { DirectOutput = 1 }, 0x02, "72 78"),
            (Plain with { Scale = PwmScale.Exponential }, 0x06, "f0 ff"),
            (Plain with { Phase = dot => (PhaseAlignment)dot.Sink }, 0x08, "00 38 8e e3"),
            (Plain with { ClockOutput = true, BlankingMicroseconds = 1.7 }, 0x0C, "06"),
            (Plain with { DeghostVolts = 1.5, Deghost = DeghostClamp.WhilePwmOff }, 0x0D, "ab"),
            (Plain with { Deghost = DeghostClamp.Off, RemoveOpens = false, StopOnShort = true, ShortThreshold = 0.45 }, 0x0D, "15"),
        ];
        Assert.All(cases, each =>
            Assert.Equal(Hex.Bytes(each.Bytes), new AnimatedRig(each.Settings).Started().Model.Registers.Slice(each.Register, Hex.Bytes(each.Bytes).Length)));
    }

    [Fact]
    public void Settings_that_a_part_cannot_take_are_refused()
    {
        AnimatedSettings[] never =
        [
            Plain with { Milliamps = 51.1 }, Plain with { Milliamps = double.NaN }, Plain with { BoostVolts = 5.6 }, Plain with { BoostVolts = 4.55 },
            Plain with { Scans = 5 }, Plain with { Scans = 4, DirectOutput = 0 }, Plain with { ScanOrder = [1, 1] }, Plain with { ScanOrder = [4] },
            Plain with { ScanOrder = [1], Scans = 2 }, Plain with { ScanOrder = [1], DirectOutput = 1 }, Plain with { Trim = _ => 1.1 },
        ];
        Assert.All(never, settings => Assert.Throws<ArgumentException>(() => new AnimatedRig(settings)));
        AnimatedSettings[] notOnTheSmallest = [Plain with { Scans = 1 }, Plain with { BoostVolts = 3 }, Plain with { Enable = new EmulatedPin() }];
        Assert.All(notOnTheSmallest, settings => Assert.Throws<ArgumentException>(() => new AnimatedRig(settings, AnimatedPart.Lp5810)));
    }

    [Fact]
    public void The_error_bit_fails_the_start() => Assert.Contains(
        "refused its configuration; is it really an LP5813?", Assert.Throws<IOException>(new AnimatedRig(fitted: AnimatedPart.Lp5811).Chip.Start).Message);

    [Fact]
    public void The_boost_rises_gently_enough_for_a_weak_supply()
    {
        var bare = new BareAnimated { Chip = { HasWeakSupply = true } }.Send("50: 00 01", "50: 01 1e", "50: 10 55");
        Assert.Equal(3, bare.Chip.BoostVolts);
        var rig = new AnimatedRig(Plain with { BoostVolts = 4.5 }) { Model = { HasWeakSupply = true } };
        Assert.Equal(4.5, rig.Started().Model.BoostVolts);
    }

    [Fact]
    public void The_enable_pin_is_raised_to_start_and_lowered_at_the_end()
    {
        var pin = new EmulatedPin();
        var rig = new AnimatedRig(Plain with { Enable = pin });
        rig.Model.ConnectEnable(pin);
        rig.Chip.Fill(1);
        Assert.Equal(60, rig.Started().Model.TotalMilliamps, 9);
        rig.Chip.Dispose();
        Assert.Equal((false, 0), (pin.IsHigh, rig.Model.TotalMilliamps));
    }

    [Fact]
    public void Only_changes_are_sent_and_a_still_picture_costs_only_the_health_check()
    {
        var rig = new AnimatedRig().Started();
        rig.Chip[2, 1] = 1;
        rig.Chip.Show();
        Assert.Equal(["50 w 4b ff"], rig.TakeTrace());
        rig.Run(1);
        Assert.All(rig.TakeTrace(), line => Assert.Matches("^5[03] w 00 r ", line));
    }

    [Theory]
    [InlineData(Dither.Full, PwmScale.Linear)]
    [InlineData(Dither.Full, PwmScale.Exponential)]
    [InlineData(Dither.Current, PwmScale.Linear)]
    public void Dithering_keeps_the_mean_and_a_frame_allocates_nothing(Dither dither, PwmScale scale)
    {
        var clock = new VirtualClock();
        var (model, bus) = (new EmulatedAnimatedChip(AnimatedPart.Lp5812, clock), new EmulatedI2cBus(clock));
        bus.Attach(model, 0x5C);
        using var chip = new AnimatedChip(AnimatedPart.Lp5812, bus, 0x5C, Plain with { Dither = dither, Scale = scale }, clock);
        (chip[1, 1], chip.Group.LimitMilliamps, chip.Engine[0, 0]) = (2.4f / 255, 50, Breath);
        chip.Start();
        chip.Engine.Start();
        var sum = 0.0;
        Assert.Equal(0, Allocations.During(256, _ =>
        {
            clock.Wait(TimeSpan.FromMilliseconds(8));
            chip.Show();
            sum += model.AverageMilliamps(new Dot(1, 1));
        }));
        Assert.Equal(2.4, sum / 512 / 5 * 255, 0.01);
    }
}
