using Lp586x.Driver.Emulation;
using static Lp586x.Driver.Tests.AnimatedRig;

namespace Lp586x.Driver.Tests;

public class AnimationEngineTests
{
    [Fact]
    public void Start_pause_continue_and_stop_act_over_time()
    {
        var rig = new AnimatedRig().Started();
        var engine = rig.Chip.Engine;
        (engine[0, 0], rig.Chip[0, 0], rig.Chip[3, 2]) = (Breath, 0.4f, 1);
        engine.Start();
        Assert.Equal(51, rig.PwmAfter(214));
        engine.Pause();
        Assert.Equal((51, 51, 1, EngineState.Paused), (rig.PwmAfter(9000), engine.ReadPwm(new Dot(0, 0)), engine.ReadStep(new Dot(0, 0)), engine.State));
        engine.Continue();
        Assert.Equal(153, rig.PwmAfter(428));
        Assert.Equal(642, engine.Elapsed.TotalMilliseconds, 1.0);
        engine.Start();
        Assert.Equal(51, rig.PwmAfter(214));
        engine.Stop();
        engine.Continue();
        Assert.Equal((102, 255, EngineState.Stopped), (rig.PwmAfter(500), rig.PwmAfter(0, 3, 2), engine.State));
        rig.AssertNoMisuse();
    }

    [Fact]
    public void Every_LED_plays_its_own_twelve_ramps()
    {
        var (random, rig) = (new Random(1), new AnimatedRig().Started());
        var levels = rig.Chip.Dots.ToDictionary(dot => dot, _ => Enumerable.Range(0, 13).Select(_ => (byte)random.Next(256)).ToArray());
        int[] times = [90, 180, 360, 540, 800, 1070, 1520, 2060, 2500, 3040, 4020, 5010];
        foreach (var (dot, codes) in levels)
        {
            rig.Chip.Engine[dot.Line, dot.Sink] = LedPattern.Loop(codes[0], codes[1..].Select((code, i) => new Ramp(code, (RampTime)(i + 1))));
        }

        rig.Chip.Engine.Start();
        for (var i = 0; i < 24; i++)
        {
            rig.Wait(times[i % 12] / 2);
            Assert.All(levels, led => Assert.Equal((led.Value[i % 12] + led.Value[i % 12 + 1]) / 2.0, rig.Model.Pwm(led.Key), 0.5));
            rig.Wait(times[i % 12] / 2);
        }

        rig.AssertNoMisuse();
    }

    [Fact]
    public void Plays_and_pauses_reach_their_fields_and_give_the_duration()
    {
        PatternUnit[] units = [new(10, [new Ramp(100, RampTime.Ms90)], plays: 3), new(200, [new Ramp(20, RampTime.Ms180)])];
        var (rig, pattern) = (new AnimatedRig().Started(), new LedPattern(units, plays: 15, RampTime.Ms180, RampTime.Ms90));
        rig.Chip.Engine[0, 1] = pattern;
        rig.Chip.Engine.Start();
        Assert.Equal(Hex.Bytes("21 1e 0a 64*4 01 00 02 c8 14*4 02 00*10"), rig.Model.Registers.Slice(0x102, 26));
        Assert.Equal(TimeSpan.FromMilliseconds(180 + 15 * 450 + 90), pattern.Duration);
        Assert.Equal((20, 0), (rig.PwmAfter(7019, 0, 1), rig.PwmAfter(2, 0, 1)));
        Assert.Null(Breath.Duration);
    }

    [Fact]
    public void What_the_engine_cannot_play_is_refused()
    {
        Ramp[] one = [new(1, RampTime.Ms90)];
        Func<object>[] refused =
        [
            () => LedPattern.Loop(0), () => LedPattern.Loop(0, Enumerable.Repeat(one[0], 13)), () => LedPattern.Loop(0, new Ramp(9, RampTime.None)),
            () => LedPattern.Once(0, new Ramp(9, (RampTime)16)), () => new PatternUnit(0, one, plays: 4), () => new PatternUnit(0, one, plays: 0),
            () => new LedPattern([new PatternUnit(0, one)], plays: 16), () => new AnimatedRig().Chip.Engine[0, 3],
        ];
        Assert.All(refused, make => Assert.ThrowsAny<ArgumentException>(make));
        Assert.Throws<InvalidOperationException>(new AnimatedRig().Chip.Engine.Start);
    }

    [Theory]
    [InlineData(true, 5)]
    [InlineData(false, 0)]
    public void Patterns_outlive_the_driver_only_if_held(bool hold, double milliamps)
    {
        var rig = new AnimatedRig().Started();
        (rig.Chip.Engine[0, 0], rig.Chip.Group.Hold) = (Breath, hold);
        rig.Chip.Engine.Start();
        rig.Chip.Dispose();
        rig.Wait(100 * 2860 + 1100);
        Assert.Equal(milliamps, rig.Model.TotalMilliamps, 9);
    }

    [Fact]
    public void Patterns_and_frames_together_stay_within_the_limit()
    {
        var rig = new AnimatedRig().Started();
        rig.Chip.Group.LimitMilliamps = 12;
        rig.Chip.Fill(1);
        (rig.Chip.Engine[0, 0], rig.Chip.Engine[1, 0], rig.Chip.Engine[2, 0]) = (Breath, Breath, Breath);
        rig.Chip.Engine.Start();
        rig.Wait(1100);
        Assert.InRange(rig.Model.TotalMilliamps, 11, 12);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Chips_stay_in_step_only_on_one_clock(bool sync)
    {
        var clock = new VirtualClock();
        var (bus, leader, follower) = (new EmulatedI2cBus(clock), Model(1.01), Model(0.99));
        leader.ConnectSync(follower);
        bus.Attach(leader, 0x50);
        bus.Attach(follower, 0x58);
        AnimatedChip[] chips = [new(AnimatedPart.Lp5810, bus, 0x50, Plain with { ClockOutput = sync }, clock), new(AnimatedPart.Lp5810, bus, 0x58, Plain, clock)];
        using var group = new ChipGroup(chips);
        group.Start();
        chips[0].Engine[0, 0] = chips[1].Engine[0, 0] = Breath;
        AnimationEngine.StartTogether(chips.Select(chip => chip.Engine));
        clock.Wait(TimeSpan.FromMilliseconds((10 * 2860 + 642) / 1.01));
        Assert.Equal((153, sync), (leader.Pwm(new Dot(0, 0)), follower.Pwm(new Dot(0, 0)) == 153));

        EmulatedAnimatedChip Model(double rate) => new(AnimatedPart.Lp5810, clock) { OscillatorRate = rate };
    }
}
