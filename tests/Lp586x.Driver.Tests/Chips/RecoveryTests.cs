namespace Lp586x.Driver.Tests;

public class RecoveryTests
{
    public static TheoryData<bool, bool> BusesAndModes => new() { { false, false }, { false, true }, { true, false }, { true, true } };

    [Theory]
    [MemberData(nameof(BusesAndModes))]
    public void A_fault_at_any_transfer_is_mended_within_a_second(bool spi, bool vsync)
    {
        // One miss is cured by a retry, and a run of them is not. 0 stands for a brown-out.
        foreach (var misses in new[] { 1, 2, 4, 12, 0 })
        {
            for (var position = 0; position < 40; position++)
            {
                var rig = new MatrixRig(MatrixPart.Lp5862, MatrixRig.Plain(4), spi, vsync);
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
                var failure = Record.Exception(rig.Chip.Start);
                Assert.True(failure is null || (failure is IOException && misses != 1), $"{misses} at {position}: {failure}");
                rig.Run(1, 30, n => rig.Chip[n % 2, n / 2] = (n + 1) / 255f);
                do
                {
                    rig.Run(0.05, 30);
                }
                while (rig.Clock.Now < lastFault + TimeSpan.FromSeconds(0.9));

                Assert.True(transfer >= position, "The run must reach the fault.");
                Assert.True(IsRight(rig), $"{misses} misses from transfer {position}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(BusesAndModes))]
    public void With_one_transfer_in_a_hundred_failing_each_picture_is_right_within_a_second(bool spi, bool vsync)
    {
        var random = new Random(4);
        var rig = new MatrixRig(MatrixPart.Lp5864, MatrixRig.Plain(4), spi, vsync);
        var missed = 0;
        rig.Model.MissTransfer = () => random.Next(100) == 0 && ++missed > 0;
        rig.Chip.Start();
        for (var picture = 0; picture < 100; picture++)
        {
            rig.Run(0.3, 30, _ => rig.Dots.Where(_ => random.Next(8) == 0).ToList()
                .ForEach(dot => rig.Chip[dot.Line, dot.Sink] = random.Next(256) / 255f));
            rig.Run(0.95, 30);
            Assert.True(IsRight(rig), $"picture {picture}");
            rig.TakeTrace();
        }

        Assert.True(missed > 10);
        Assert.InRange(rig.Log.Count, spi ? 0 : 1, 2);
    }

    [Theory]
    [MemberData(nameof(BusesAndModes))]
    public void A_silent_reset_is_found_mended_and_logged_once(bool spi, bool vsync)
    {
        var rig = new MatrixRig(MatrixPart.Lp5867, MatrixRig.Plain(4), spi, vsync).Started();
        rig.Chip.Fill(0.2f);
        for (var i = 0; i < 3; i++)
        {
            rig.Model.BrownOut();
            rig.Clock.Wait(TimeSpan.FromMilliseconds(1));
            rig.Run(0.3);
            Assert.True(IsRight(rig));
        }

        Assert.Contains("had reset itself", Assert.Single(rig.Log));
    }

    [Theory]
    [InlineData(false, "I2C address 0x40", "pull-ups")]
    [InlineData(true, "SPI 0.0", "IFS")]
    public void A_chip_that_is_silent_at_the_start_gets_advice(bool spi, string place, string advice)
    {
        var rig = new MatrixRig(MatrixPart.Lp5860, MatrixRig.Plain(), spi);
        (rig.Chip.Name, rig.Model.MissTransfer) = ("left", () => true);
        var message = Assert.Throws<IOException>(rig.Chip.Start).Message;
        Assert.StartsWith($"chip 'left' at {place} does not answer", message);
        Assert.Contains(advice, message);
        rig.Chip.Dispose();
    }

    private static bool IsRight(MatrixRig rig) =>
        rig.Dots.All(dot => Math.Abs(rig.Light(dot) - rig.Chip[dot.Line, dot.Sink]) <= 0.01 * rig.Chip[dot.Line, dot.Sink]);
}
