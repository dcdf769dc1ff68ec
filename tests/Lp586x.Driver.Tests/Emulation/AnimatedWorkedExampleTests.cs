namespace Lp586x.Driver.Tests;

/// <summary>The LP5813 datasheet's example, with its scan count corrected, and a breath on A0: as raw bytes, and through the driver.</summary>
public class AnimatedWorkedExampleTests
{
    private const string Currents = "34 cc ff cc cc ff cc cc ff cc cc ff cc", Block = "e8 00 0f 00 ff ff 00 00 26 46 00 00*14";

    private static readonly AnimatedSettings Example = new() { Milliamps = 51, Trim = dot => dot.Sink == 1 ? 1 : 0.8, Scans = 4, BoostVolts = 4.5 };

    [Fact]
    public void The_datasheets_bytes_light_twelve_LEDs()
    {
        var bare = TwelveLit();
        for (var i = 0; i < 12; i++)
        {
            Assert.Equal((i % 3 == 1 ? 51 : 40.8) / 4, bare.Chip.AverageMilliamps(new Dot(i / 3, i % 3)), 9);
        }

        Assert.Equal(4.5, bare.Chip.BoostVolts);
        Assert.Empty(bare.Chip.Misuse.Concat(bare.Chip.Warnings));
    }

    [Fact]
    public void The_uncorrected_example_scans_only_two_outputs()
    {
        var chip = TwelveLit().Send("50: 02 20", "50: 10 55").Chip;
        Assert.Equal([25.5, 25.5, 0, 0], Enumerable.Range(0, 4).Select(line => chip.AverageMilliamps(new Dot(line, 1))));
    }

    [Fact]
    public void The_breaths_bytes_make_A0_alone_breathe_for_ever()
    {
        var bare = TwelveLit().Send("50: 12 aa", $"50: {Block}", "51: 00 00 00", "50: 54 32", "50: 04 10 00", "50: 20 10 00", "50: 10 55");
        Assert.Equal([0], bare.Read("53: 00"));
        bare.Send("50: 11 ff");
        double[] times = [0, 214, 1070, 1160, 1250, 2106, 2320, 2859];
        Assert.Equal([0, 51, 255, 255, 255, 51, 0, 0, 0, 51, 255, 255, 255, 51, 0, 0], bare.Watch([.. times, .. times.Select(time => time + 1e6 * 2860)]));
        bare.Wait(1100);
        Assert.Equal(10.0 / 4, bare.Chip.TotalMilliamps, 9);
        Assert.Empty(bare.Chip.Misuse.Concat(bare.Chip.Warnings));
    }

    [Fact]
    public void The_driver_leaves_the_registers_as_the_datasheet_does()
    {
        var rig = new AnimatedRig(Example);
        rig.Chip.Fill(1);
        rig.Chip.Start();
        Assert.Equal(TwelveLit().Chip.Registers[..0x300], rig.Model.Registers[..0x300]);
        Assert.Superset(new HashSet<string> { "53 w 00 r 00", $"50 w {Currents}", "50 w 20 f0 ff", $"50 w {Hex.Spell("44 ff*12")}" }, rig.TakeTrace().ToHashSet());
        rig.AssertNoMisuse();
    }

    [Fact]
    public void The_driver_sends_the_breaths_bytes_in_their_order()
    {
        var rig = new AnimatedRig(Example with { Trim = dot => dot == new Dot(0, 0) ? 10 / 51.0 : dot.Sink == 1 ? 1 : 0 }).Started();
        rig.Chip.Engine[0, 0] = AnimatedRig.Breath;
        rig.Chip.Engine.Start();
        string[] expected = ["50 w 54 32", "50 w 12 aa", $"50 w {Hex.Spell(Block)}", "51 w 00 00 00", "50 w 04 10 00", "50 w 10 55", "53 w 00 r 00", "50 w 11 ff"];
        Assert.Equal(expected, rig.TakeTrace().Where(expected.Contains));
        rig.AssertNoMisuse();
    }

    private static BareAnimated TwelveLit()
    {
        var bare = new BareAnimated().Send("50: 00 01", "50: 01 1f", "50: 02 40", "50: 0d 0b", "50: 10 55");
        Assert.Equal([0], bare.Read("53: 00"));
        return bare.Send("50: 20 f0 ff", $"50: {Currents}", "50: 44 ff*12");
    }
}
