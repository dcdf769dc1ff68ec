using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

public class ChipGroupTests
{
    [Fact]
    public void Buses_are_written_side_by_side_and_latched_by_one_pulse()
    {
        var clock = new VirtualClock();
        var (group, _, models) = Build(clock, buses: 3, MatrixRig.Plain() with { Depth = 8 });
        group.Start();
        var before = clock.Now;
        group.Show();
        Assert.Equal((9 * 200 + 2) / 0.4 + 200, (clock.Now - before).TotalMicroseconds, 1);
        Assert.All(models, model => Assert.Equal(2, model.LatchedFrames));
        Assert.Empty(models.SelectMany(model => model.Misuse.Concat(model.Warnings)));
    }

    [Fact]
    public void In_real_time_each_bus_has_its_own_thread()
    {
        var (group, chips, models) = Build(Clock.Real, buses: 3, MatrixRig.Plain() with { Depth = 8 });
        using (group)
        {
            group.Start();

            // No transfer gets past the barrier unless all three are under way at once.
            using var barrier = new Barrier(3);
            var met = 0;
            Array.ForEach(models, model => model.MissTransfer = () =>
            {
                model.MissTransfer = null;
                Interlocked.Add(ref met, barrier.SignalAndWait(TimeSpan.FromSeconds(10)) ? 1 : 0);
                return false;
            });
            Array.ForEach(chips, chip => chip.Fill(1));
            group.Show();
            Assert.Equal(3, met);
            Assert.All(models, model => Assert.Equal(360, model.TotalMilliamps, 6));
            Assert.Equal(0, Allocations.During(20, _ => group.Show()));
        }

        Assert.Empty(models.SelectMany(model => model.Misuse));
    }

    [Fact]
    public void Pulses_are_paced_for_16_bits_unless_a_higher_rate_is_asked_for()
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain(), spi: true, vsync: true).Started();
        var start = rig.Clock.Now;
        rig.Run(0.1, 1000);
        Assert.Equal(256 * 11 * 9 * 1.06, (rig.Clock.Now - start).TotalMicroseconds / 100, 1.0);
        Assert.Empty(rig.Model.Warnings);
        (rig.Chip.Group.FrameRate, start) = (100, rig.Clock.Now);
        rig.Run(1, 100);
        Assert.InRange((rig.Clock.Now - start).TotalSeconds, 0.98, 1);
        Assert.Single(rig.Model.Warnings);
    }

    [Theory]
    [InlineData(Dither.Auto, PwmScale.Linear, false)]
    [InlineData(Dither.Full, PwmScale.Linear, false)]
    [InlineData(Dither.Full, PwmScale.Linear, true)]
    [InlineData(Dither.Off, PwmScale.Linear, false)]
    [InlineData(Dither.Current, PwmScale.Linear, false)]
    [InlineData(Dither.Full, PwmScale.Exponential, false)]
    public void No_frame_passes_the_current_limit(Dither dither, PwmScale scale, bool vsync)
    {
        var random = new Random(3);
        var settings = new MatrixSettings { Milliamps = 40, Trim = dot => 1 - 0.2 * (dot.Sink % 3), Dither = dither, Scale = scale };
        var rig = new MatrixRig(MatrixPart.Lp5864, settings, spi: true, vsync).Started();
        rig.Chip.Group.FrameRate = 100;
        for (var round = 0; round < 150; round++)
        {
            var (limit, top, isFlat) = (Math.Exp(random.NextDouble() * 6.5), random.NextSingle() * 1.5f, random.Next(2) == 0);
            rig.Chip.Group.LimitMilliamps = limit;
            rig.Dots.ToList().ForEach(dot => rig.Chip[dot.Line, dot.Sink] = isFlat ? top : top * random.NextSingle());
            for (var frame = 0; frame < 4; frame++)
            {
                rig.Chip.Show();
                Assert.InRange(rig.Model.TotalMilliamps, 0, limit);
            }
        }
    }

    [Fact]
    public void The_limit_dims_all_chips_evenly_and_no_more_than_it_must()
    {
        var (group, chips, models) = Build(new VirtualClock(), buses: 2, MatrixRig.Plain());
        chips[0].Fill(1);
        chips[1].Fill(0.5f);
        group.LimitMilliamps = 270;
        group.Start();
        Assert.Equal(180, models[0].TotalMilliamps, 0.05);
        Assert.Equal(90, models[1].TotalMilliamps, 0.05);
        group.LimitMilliamps = 541;
        group.Show();
        Assert.Equal(360, models[0].TotalMilliamps, 6);
    }

    [Fact]
    public void A_dead_chip_is_reported_once_while_the_others_play_and_rejoins_when_it_is_back()
    {
        var clock = new VirtualClock();
        var (group, chips, models) = Build(clock, buses: 2, MatrixRig.Plain());
        List<string> log = [];
        group.Log = log.Add;
        group.Start();
        models[0].MissTransfer = () => true;
        for (var n = 0; n < 200; n++)
        {
            Array.ForEach(chips, chip => chip.Fill(n / 200f));
            group.Show();
            Assert.Equal(360 * n / 200.0, models[1].TotalMilliamps, 0.01);
        }

        Assert.False(chips[0].IsResponding);
        models[0].MissTransfer = null;
        models[0].BrownOut();
        clock.Wait(TimeSpan.FromSeconds(0.3));
        group.Show();
        Assert.Equal(models[1].TotalMilliamps, models[0].TotalMilliamps);
        Assert.Contains("stopped answering", Assert.Single(log));
    }

    [Theory]
    [InlineData(Dither.Auto, PwmScale.Exponential, true)]
    [InlineData(Dither.Current, PwmScale.Linear, false)]
    public void A_frame_allocates_nothing(Dither dither, PwmScale scale, bool vsync)
    {
        var clock = new VirtualClock();
        var (group, chips, _) = Build(clock, buses: 2, MatrixRig.Plain() with { Dither = dither, Scale = scale }, vsync);
        group.LimitMilliamps = 100;
        group.Start();
        Assert.Equal(0, Allocations.During(100, n =>
        {
            chips[0].Fill(n / 300f);
            clock.Wait(TimeSpan.FromMilliseconds(10));
            group.Show();
        }));
    }

    private static (ChipGroup, MatrixChip[], EmulatedMatrixChip[]) Build(Clock clock, int buses, MatrixSettings settings, bool vsync = true)
    {
        var pin = new EmulatedPin();
        var models = Enumerable.Range(0, buses).Select(_ => new EmulatedMatrixChip(MatrixPart.Lp5860, clock)).ToArray();
        var chips = Array.ConvertAll(models, model =>
        {
            var bus = new EmulatedI2cBus(clock);
            bus.Attach(model, 0x40);
            model.ConnectVSync(pin);
            return new MatrixChip(MatrixPart.Lp5860, bus, 0x40, settings with { VSync = vsync ? pin : null }, clock);
        });
        return (new ChipGroup(chips), chips, models);
    }
}
