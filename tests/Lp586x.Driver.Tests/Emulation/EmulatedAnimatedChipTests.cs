namespace Lp586x.Driver.Tests;

public class EmulatedAnimatedChipTests
{
    private static readonly Dot First = new(0, 0);

    [Fact]
    public void Configuration_waits_for_update_which_a_disabled_chip_ignores()
    {
        var bare = new BareAnimated().Send("50: 30 ff", "50: 40 ff", "50: 20 01", "50: 01 01", "50: 10 55");
        Assert.Equal(0, bare.Chip.TotalMilliamps);
        Assert.Equal(25.5, bare.Send("50: 00 01").Chip.TotalMilliamps);
        Assert.Equal(51, bare.Send("50: 10 55").Chip.TotalMilliamps);
    }

    [Theory]
    [InlineData("20 00")] // one output twice
    [InlineData("50 e4")] // mix with no direct output
    [InlineData("5c e4")] // mix with two
    [InlineData("51 e4")] // the direct output scanned
    public void A_bad_drive_mode_sets_the_error_bit_and_is_not_applied(string mode)
    {
        var bare = Lit().Send($"50: 02 {mode}", "50: 10 55");
        Assert.Equal([1], bare.Read("53: 00"));
        Assert.Equal(51, bare.Chip.TotalMilliamps);
        Assert.Equal([0], bare.Send("50: 02 10", "50: 10 55").Read("53: 00"));
    }

    [Fact]
    public void A_reset_is_obeyed_but_not_acknowledged_and_takes_a_millisecond()
    {
        var bare = Lit();
        Assert.Throws<IOException>(() => bare.Send("50: 23 66"));
        Assert.Throws<IOException>(() => bare.Read("50: 00"));
        bare.Wait(1);
        Assert.Equal(Hex.Bytes("00 00 00 e4 00*9 08"), bare.Read("50: 00", 14));
        Assert.Equal(Hex.Bytes("3f*8"), bare.Read("53: 15", 8));
    }

    [Theory]
    [InlineData("50: 03 e4", "lacks")]
    [InlineData("50: 44 ff", "lacks")]
    [InlineData("53: 52 01", "lacks")]
    [InlineData("50: 01 02", "boost")]
    [InlineData("50: 10 54", "wrong key")]
    [InlineData("50: 04 01|50: 10 55|50: 11 ff", "26 of its bytes")]
    [InlineData("50: 80 00 0f 00*24|50: 04 01|50: 10 55|50: 11 ff", "takes no time")]
    public void Misuse_of_an_LP5810_is_reported(string transfers, string complaint) =>
        Assert.Contains(complaint, Assert.Single(Lit(AnimatedPart.Lp5810).Send(transfers.Split('|')).Chip.Misuse));

    [Fact]
    public void Each_time_code_takes_its_time()
    {
        int[] times = [90, 180, 360, 540, 800, 1070, 1520, 2060, 2500, 3040, 4020, 5010, 5990, 7060, 8050];
        foreach (var (index, time) in times.Index())
        {
            Assert.Equal([100, 200, 0], new BareAnimated().Playing($"00 00 00 c8*4 0{index + 1:x} 00*18").Watch(time / 2.0, time - 0.1, time));
        }
    }

    [Fact]
    public void Units_and_patterns_repeat_between_the_pauses_and_then_go_dark()
    {
        // 180 ms at 10; twice over, 10 to 100 in 90 ms twice and 200 to 20 in 180 ms; then 90 ms at 20.
        var bare = new BareAnimated().Playing("21 11 0a 64*4 01 00 01 c8 c8 c8 c8 14 00 20 00 ff*8");
        Assert.Equal([10, 55, 55, 110, 55, 55, 110, 20, 0], bare.Watch(170, 225, 315, 450, 585, 675, 810, 980, 991));
    }

    [Fact]
    public void An_endless_unit_never_reaches_the_next() =>
        Assert.Equal([7, 7], new BareAnimated().Playing("00 10 07*5 01 00 03 ff*5 01 00 00 00*8").Watch(100, 1e7));

    [Fact]
    public void Pause_continue_and_stop_act_on_the_engine_but_not_on_manual_LEDs()
    {
        var bare = Lit().Playing("00 0f 00 c8*4 05 00*18").Send("50: 20 03");
        bare.Wait(200);
        Assert.Equal([50, 50], bare.Send("50: 13 33").Watch(0, 5000));
        Assert.Equal([50], bare.Read("53: 05"));
        Assert.Equal([7 << 3 | 1], bare.Read("53: 15"));
        Assert.Equal([100], bare.Send("6c: 14 cc").Watch(200));
        Assert.Equal([0], bare.Send("50: 12 aa", "50: 14 cc").Watch(100));
        Assert.Equal(25.5, bare.Chip.TotalMilliamps);
    }

    [Theory]
    [InlineData("19", 0)]
    [InlineData("1a", 1)]
    public void A_fault_is_flagged_above_PWM_25_after_three_cycles(string pwm, byte flag)
    {
        var bare = Lit().Send($"50: 40 {pwm}");
        bare.Chip.SetFault(First, LedFault.Open);
        Assert.Equal([0], bare.Read("53: 01"));
        bare.Wait(0.13);
        Assert.Equal([flag, 0, 0, 0], bare.Read("53: 01", 4));
    }

    [Fact]
    public void An_open_LED_that_the_engine_lit_unseen_stays_off_until_cleared()
    {
        var bare = new BareAnimated().Playing("00 0f 00 ff 00 00 00 11 05 00*17");
        bare.Chip.SetFault(First, LedFault.Open);
        bare.Wait(500);
        bare.Chip.SetFault(First, LedFault.None);
        bare.Wait(570);
        Assert.Equal(0, bare.Chip.TotalMilliamps);
        Assert.Equal(25.5, bare.Send("50: 22 01").Chip.TotalMilliamps);
    }

    private static BareAnimated Lit(AnimatedPart part = null) => new BareAnimated(part).Send("50: 00 01", "50: 30 ff ff", "50: 40 ff ff", "50: 20 03");
}
