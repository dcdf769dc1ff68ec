using static Lp586x.Driver.Tests.AnimatedRig;

namespace Lp586x.Driver.Tests;

public class AnimatedFaultTests
{
    private static readonly LedPattern Steady = LedPattern.Loop(77, new Ramp(77, RampTime.Ms90));

    [Fact]
    public void The_fault_test_finds_every_fault_within_the_limit_and_puts_the_picture_back()
    {
        var rig = new AnimatedRig(Plain with { StopOnShort = true, Trim = dot => dot.Line == 2 ? 0 : 1 }).Started();
        DotFault[] faults = [new(new Dot(0, 1), LedFault.Shorted), new(new Dot(1, 2), LedFault.Open), new(new Dot(3, 2), LedFault.Shorted)];
        Array.ForEach([.. faults, new DotFault(new Dot(2, 0), LedFault.Open)], fault => rig.Model.SetFault(fault.Dot, fault.Fault));
        (rig.Chip.Engine[0, 0], rig.Chip.Group.LimitMilliamps) = (Steady, 0.5);
        rig.Chip.Engine.Start();
        var most = 0.0;
        rig.Model.MissTransfer = () => (most = Math.Max(most, rig.Model.TotalMilliamps)) < 0;
        Assert.Equal(faults, rig.Chip.FindFaults());
        Assert.InRange(most, 0.1, 0.5);
        Assert.Equal((77, 0x0F), (rig.PwmAfter(10), rig.Model.Registers[0x0D]));
        rig.AssertNoMisuse();
    }

    [Fact]
    public void A_short_stops_everything_is_logged_once_and_is_cleared_on_request()
    {
        var rig = Playing(Plain with { StopOnShort = true });
        rig.Model.SetFault(new Dot(1, 1), LedFault.Shorted);
        rig.Run(1);
        rig.Model.SetFault(new Dot(1, 1), LedFault.None);
        Assert.Equal(0, rig.Model.TotalMilliamps);
        Assert.Contains("switched all off", Assert.Single(rig.Log));
        Assert.Equal([new DotFault(new Dot(1, 1), LedFault.Shorted)], rig.Chip.ReadStatus().Faults);
        rig.Chip.ClearFaults();
        Assert.True(IsRight(rig));
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void An_LED_that_was_open_stays_off_only_if_opens_are_removed(bool remove, double milliamps)
    {
        var rig = Playing(Plain with { RemoveOpens = remove });
        rig.Model.SetFault(new Dot(1, 1), LedFault.Open);
        rig.Run(1);
        rig.Model.SetFault(new Dot(1, 1), LedFault.None);
        Assert.Equal((milliamps, remove ? 1 : 0), (Math.Round(rig.Model.AverageMilliamps(new Dot(1, 1)), 9), rig.Log.Count));
    }

    [Fact]
    public void Thermal_shutdown_is_dark_logged_and_remembered()
    {
        var rig = Playing(Plain);
        rig.Model.IsOverheated = true;
        rig.Run(1);
        Assert.Equal(0, rig.Model.TotalMilliamps);
        rig.Model.IsOverheated = false;
        Assert.True(IsRight(rig) && rig.Chip.ReadStatus().HasOverheated);
        Assert.Contains("overheated", Assert.Single(rig.Log));
        rig.Chip.ClearFaults();
        Assert.False(rig.Chip.ReadStatus().HasOverheated);
    }

    [Fact]
    public void After_a_silent_reset_loops_run_again_and_a_finished_pattern_does_not()
    {
        var rig = Playing(Plain);
        rig.Chip.Engine[2, 2] = LedPattern.Once(255, new Ramp(0, RampTime.Ms800));
        rig.Chip.Engine.Start();
        rig.Run(1);
        rig.Model.BrownOut();
        rig.Wait(1);
        rig.Run(0.4);
        Assert.True(IsRight(rig));
        Assert.Contains("had reset itself", Assert.Single(rig.Log));
    }

    [Fact]
    public void A_command_to_a_silent_chip_throws_and_is_carried_out_when_it_is_back()
    {
        var rig = new AnimatedRig().Started();
        (rig.Chip.Engine[0, 0], rig.Model.MissTransfer) = (Steady, () => true);
        Assert.Contains("does not answer", Assert.Throws<IOException>(rig.Chip.Engine.Start).Message);
        rig.Model.MissTransfer = null;
        rig.Run(0.5);
        Assert.Equal(77, rig.PwmAfter(0));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(0)] // a brown-out
    public void A_fault_at_any_transfer_is_mended_within_a_second(int misses)
    {
        for (var position = 0; position < 45; position++)
        {
            var rig = new AnimatedRig(Plain with { BoostVolts = 3.2 });
            var (transfer, lastFault) = (-1, TimeSpan.Zero);
            rig.Model.MissTransfer = () =>
            {
                var isFaulty = ++transfer >= position && transfer < position + Math.Max(1, misses);
                lastFault = isFaulty ? rig.Clock.Now : lastFault;
                if (isFaulty && misses == 0)
                {
                    rig.Model.BrownOut();
                }

                return isFaulty;
            };
            (rig.Chip.Engine[0, 0], rig.Chip[1, 1]) = (Steady, 0.2f);
            var failures = new[] { Record.Exception(rig.Chip.Start), Record.Exception(rig.Chip.Engine.Start) };
            Assert.All(failures, failure => Assert.True(failure is null || (failure is IOException && misses != 1), $"at {position}: {failure}"));
            while (transfer < position + misses || rig.Clock.Now < lastFault + TimeSpan.FromSeconds(0.9))
            {
                rig.Run(0.01);
            }

            Assert.True(IsRight(rig), $"from transfer {position}");
        }
    }

    [Fact]
    public void With_one_transfer_in_a_hundred_failing_each_picture_is_right_within_a_second()
    {
        var (random, rig, missed) = (new Random(4), Playing(Plain), 0);
        rig.Model.MissTransfer = () => random.Next(100) == 0 && ++missed > 0;
        for (var picture = 0; picture < 300; picture++)
        {
            var code = random.Next(256);
            rig.Chip[3, 0] = code / 255f;
            rig.Run(0.95);
            Assert.Equal((code, 77), (rig.PwmAfter(0, 3, 0), rig.PwmAfter(0)));
        }

        Assert.True(missed > 10);
    }

    private static AnimatedRig Playing(AnimatedSettings settings)
    {
        var rig = new AnimatedRig(settings).Started();
        (rig.Chip.Engine[0, 0], rig.Chip[1, 1]) = (Steady, 0.2f);
        rig.Chip.Engine.Start();
        return rig;
    }

    private static bool IsRight(AnimatedRig rig) => rig.PwmAfter(0) == 77 && Math.Abs(rig.Model.TotalMilliamps - 5.0 * (77 + 51) / 255) < 1e-9;
}
