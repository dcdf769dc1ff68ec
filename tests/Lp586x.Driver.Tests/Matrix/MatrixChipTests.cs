using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

public class MatrixChipTests
{
    public static TheoryData<string, bool, int> EveryPartBusAndMode => new(
        from part in MatrixPart.All from spi in new[] { false, true } from mode in new[] { 1, 2, 3 } select (part.Name, spi, mode));

    [Theory]
    [MemberData(nameof(EveryPartBusAndMode))]
    public void Every_dot_shows_its_level_and_goes_dark_at_the_end(string name, bool spi, int mode)
    {
        var part = MatrixPart.All.Single(part => part.Name == name);
        var rig = new MatrixRig(part, MatrixRig.Plain(part.MaxMilliamps) with { Depth = mode == 3 ? 16 : 8 }, spi, vsync: mode > 1).Started();
        var random = new Random(mode);
        rig.Run(0.3, 100, _ => rig.Dots.Where(_ => random.Next(3) == 0).ToList()
            .ForEach(dot => rig.Chip[dot.Line, dot.Sink] = random.NextSingle()));
        Assert.All(rig.Dots, dot => Assert.Equal(rig.Chip[dot.Line, dot.Sink], rig.Light(dot), 0.51 / (mode == 3 ? 65535 : 255)));
        Assert.Equal(rig.Model.TotalMilliamps, rig.Chip.Group.Milliamps, 0.01 * rig.Model.TotalMilliamps);
        rig.Chip.Dispose();
        Assert.All(rig.Dots, dot => Assert.Equal(0, rig.Model.Pwm(dot)));
        Assert.Equal(0, rig.Model.Registers[0]);
        Assert.Empty(rig.Model.Misuse.Concat(rig.Model.Warnings).Concat(rig.Log));
    }

    [Fact]
    public void Hold_leaves_the_picture_lit()
    {
        var rig = new MatrixRig(MatrixPart.Lp5861, MatrixRig.Plain(10));
        rig.Chip.Fill(1);
        rig.Chip.Group.Hold = true;
        rig.Started().Chip.Dispose();
        Assert.Equal(180, rig.Model.TotalMilliamps, 6);
        Assert.Throws<ObjectDisposedException>(rig.Chip.Show);
    }

    [Fact]
    public void Currents_come_within_one_percent_from_below_with_the_smallest_range()
    {
        var random = new Random(2);
        for (var round = 0; round < 300; round++)
        {
            var part = round % 2 == 0 ? MatrixPart.Lp5864 : MatrixPart.Lp5866T;
            var top = 1 + random.NextDouble() * (part.MaxMilliamps - 1);
            var isMixed = round % 3 == 0;
            var least = isMixed ? 0.4 : 0.1;
            double[] trims = [1, least + (1 - least) * random.NextDouble(), least + (1 - least) * random.NextDouble()];
            double Trim(Dot dot) => trims[(dot.Sink + (isMixed ? dot.Line : 0)) % 3];
            var rig = new MatrixRig(part, MatrixRig.Plain(top) with { Trim = Trim }).Started();
            Assert.All(rig.Dots, dot => Assert.InRange(rig.Model.PeakMilliamps(dot) / (top * Trim(dot)), 0.99, 1 + 1e-9));
            double[] ranges = round % 2 == 0 ? [3, 5, 10, 15, 20, 30, 40, 50] : [7.5, 12.5, 25, 37.5, 50, 75, 100];
            Assert.Equal(Array.FindIndex(ranges, range => range >= top), rig.Model.Registers[4] >> 1 & 7);
        }
    }

    [Fact]
    public void Settings_reach_their_fields()
    {
        var settings = MatrixRig.Plain(30) with
        {
            Lines = 3,
            SlowPwm = true,
            ShortBlanking = true,
            SinkDelay = true,
            Compensation = (1, 2, 3),
            RemoveOpens = true,
            DownDeghost = DownDeghost.Strong,
            UpDeghost = UpDeghost.VledMinus3V,
        };
        var rig = new MatrixRig(MatrixPart.Lp5860, settings).Started();
        Assert.Equal([0b0_0011_00_1, 0b1001, 0b11_10_01_10, 0b11_10_101_1], rig.Model.Registers[1..5].ToArray());
        rig.Chip.Configure(
            MatrixRig.Plain(3) with { Lines = 3, PhaseShift = true, RemoveShorts = true, DownDeghost = DownDeghost.Off, UpDeghost = UpDeghost.Off });
        Assert.Equal([0b0_0011_00_0, 0b0010, 0b01, 0], rig.Model.Registers[1..5].ToArray());
        Assert.Throws<ArgumentOutOfRangeException>(() => rig.Chip[3, 0] = 1);
    }

    [Fact]
    public void An_LP5861_is_written_with_its_fixed_bits()
    {
        var rig = new MatrixRig(MatrixPart.Lp5861T, MatrixRig.Plain(125));
        rig.Chip.Start();
        Assert.Contains("i2c 40 w 01 58 00 00 4f", rig.TakeTrace());
    }

    [Fact]
    public void What_a_part_cannot_do_is_refused()
    {
        static string Refusal(MatrixPart part, MatrixSettings settings) =>
            Assert.Throws<ArgumentException>(() => new MatrixRig(part, settings)).Message;
        Assert.Contains("100mA or less", Refusal(MatrixPart.Lp5860T, MatrixRig.Plain(125)));
        Assert.Contains("0.1mA", Refusal(MatrixPart.Lp5860, MatrixRig.Plain(double.NaN)));
        Assert.Contains("VSYNC", Refusal(MatrixPart.Lp5860, MatrixRig.Plain() with { Depth = 16 }));
        Assert.Contains("1 to 4 lines", Refusal(MatrixPart.Lp5864, MatrixRig.Plain() with { Lines = 5 }));
        Assert.Contains("does not scan", Refusal(MatrixPart.Lp5861, MatrixRig.Plain() with { RemoveOpens = true }));
        Assert.Contains("trim", Refusal(MatrixPart.Lp5860, MatrixRig.Plain() with { Trim = _ => 1.1 }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Factors_groups_and_switches_scale_their_dots(bool vsync)
    {
        var rig = new MatrixRig(MatrixPart.Lp5867, MatrixRig.Plain(), vsync: vsync).Started();
        rig.Chip.Fill(1);
        rig.Chip.Brightness = 204;
        rig.Chip.SetDotGroup(new(2, 3), 2);
        rig.Chip.SetDotGroupBrightness(2, 51);
        rig.Chip.SetDotOn(new(6, 5), false);
        rig.Chip.Show();
        Assert.All(rig.Dots, dot => Assert.Equal(dot == new Dot(2, 3) ? 0.16 : dot == new Dot(6, 5) ? 0 : 0.8, rig.Light(dot), 6));
        Assert.Equal(rig.Model.TotalMilliamps, rig.Chip.Group.Milliamps, 3);
    }

    [Fact]
    public void The_exponential_scale_is_sent_perceptual_codes()
    {
        var rig = new MatrixRig(MatrixPart.Lp5861, MatrixRig.Plain() with { Scale = PwmScale.Exponential });
        (rig.Chip[0, 0], rig.Chip[0, 1], rig.Chip[0, 2]) = (0.2159f, 1, float.NaN);
        rig.Chip.Start();
        Assert.Equal((4, 128, 255, 0), (rig.Model.Registers[2], rig.Model.Pwm(new(0, 0)), rig.Model.Pwm(new(0, 1)), rig.Model.Pwm(new(0, 2))));
    }

    [Theory]
    [InlineData(false, 2.9, 12)]
    [InlineData(false, 30, 0.5)]
    [InlineData(true, 2.9, 12)]
    [InlineData(true, 30, 0.5)]
    public void Changing_the_current_while_running_never_overshoots(bool vsync, double from, double to)
    {
        var rig = new MatrixRig(MatrixPart.Lp5862, MatrixRig.Plain(from), vsync: vsync);
        rig.Chip.Fill(1);
        rig.Chip.Start();
        var highest = 0.0;
        rig.Model.MissTransfer = () => (highest = Math.Max(highest, 2 * rig.Model.AverageMilliamps(new(1, 1)))) < 0;
        rig.Chip.Configure(rig.Chip.Settings with { Milliamps = to });
        Assert.InRange(highest, 0.99 * Math.Min(from, to), Math.Max(from, to) + 1e-9);
        Assert.InRange(2 * rig.Model.AverageMilliamps(new(1, 1)), 0.99 * to, to + 1e-9);
        Assert.Empty(rig.Model.Misuse);
    }

    [Fact]
    public void Standby_keeps_frames_for_waking_and_reset_restores_the_picture()
    {
        var rig = new MatrixRig(MatrixPart.Lp5862, MatrixRig.Plain(), vsync: true).Started();
        rig.Chip.Standby();
        rig.Run(1, draw: _ => rig.Chip.Fill(1));
        Assert.Equal(0, rig.Model.Registers[0] + rig.Model.TotalMilliamps);
        rig.Chip.Wake();
        Assert.Equal(360, rig.Model.TotalMilliamps, 6);
        rig.TakeTrace();
        rig.Chip.Reset();
        Assert.Contains("i2c 40 w a9 ff", rig.TakeTrace());
        Assert.Equal(360, rig.Model.TotalMilliamps, 6);
        Assert.Empty(rig.Model.Misuse.Concat(rig.Log));
    }

    [Fact]
    public void A_black_picture_leads_to_standby_and_light_wakes_the_chip()
    {
        var rig = new MatrixRig(MatrixPart.Lp5862, MatrixRig.Plain() with { StandbyAfter = TimeSpan.FromSeconds(2) }).Started();
        rig.Run(1.9);
        Assert.Equal(1, rig.Model.Registers[0]);
        rig.Run(1);
        Assert.Equal(0, rig.Model.Registers[0]);
        rig.Chip[1, 1] = 1;
        rig.Chip.Show();
        Assert.Equal(10, rig.Model.TotalMilliamps, 6);
        Assert.Empty(rig.Model.Misuse.Concat(rig.Log));
    }

    [Fact]
    public void A_chip_that_was_reset_in_standby_wakes_with_its_own_currents()
    {
        var rig = new MatrixRig(MatrixPart.Lp5866T, MatrixRig.Plain(1), vsync: true).Started();
        rig.Chip.Standby();
        rig.Model.BrownOut();
        rig.Clock.Wait(TimeSpan.FromMilliseconds(1));
        rig.Chip.Fill(1);
        rig.Chip.Wake();
        Assert.InRange(rig.Model.TotalMilliamps, 0.99 * 18, 18.000001);
    }

    [Fact]
    public void The_enable_pin_is_raised_to_start_and_lowered_at_the_end()
    {
        var pin = new EmulatedPin();
        var rig = new MatrixRig(MatrixPart.Lp5862, MatrixRig.Plain() with { Enable = pin });
        rig.Model.ConnectEnable(pin);
        rig.Chip.Fill(1);
        rig.Chip.Start();
        Assert.DoesNotContain(rig.TakeTrace(), line => line.EndsWith("error", StringComparison.Ordinal));
        Assert.Equal(360, rig.Model.TotalMilliamps, 6);
        rig.Chip.Dispose();
        Assert.False(pin.IsHigh);
    }

    [Theory]
    [InlineData(false, 1e9)]
    [InlineData(true, 1e9)]
    [InlineData(true, 5)]
    public void The_fault_test_finds_opens_and_shorts_within_the_limit_and_restores_the_picture(bool vsync, double limit)
    {
        var rig = new MatrixRig(MatrixPart.Lp5867, MatrixRig.Plain() with { Trim = dot => dot.Line == 5 ? 0 : 1 }, vsync: vsync);
        DotFault[] faults = [new(new(0, 2), LedFault.Open), new(new(6, 5), LedFault.Shorted)];
        Array.ForEach([.. faults, new(new(5, 1), LedFault.Open)], fault => rig.Model.SetFault(fault.Dot, fault.Fault));
        (rig.Chip[1, 1], rig.Chip.Brightness, rig.Chip.Group.LimitMilliamps) = (1, 51, limit);
        rig.Chip.Start();
        var highest = 0.0;
        rig.Model.MissTransfer = () => (highest = Math.Max(highest, rig.Model.TotalMilliamps)) < 0;
        Assert.Equal(faults, rig.Chip.FindFaults());
        Assert.InRange(highest, 1, limit);
        Assert.Equal(0.2 * 20 / 7, rig.Model.TotalMilliamps, 6);
        Assert.Empty(rig.Model.Misuse.Concat(rig.Model.Warnings));
    }
}
