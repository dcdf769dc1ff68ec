using System.Globalization;
using Lp586x.Driver;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>It weighs the whole heap, so nothing may run beside it.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(SoakTests))]
public class SoakTests
{
    private const string Board = """
        bus main = i2c("/dev/i2c-1", speed: 1MHz)
        chip left = lp5862(main, address: 0x40, current: 10mA, vsync: gpio(17))
        chip right = lp5862(main, address: 0x44, current: 10mA)
        tile left
        tile right, at: (6, 0)
        """;

    // One frame a second keeps the test quick. LP586X_SOAK_FPS=120 runs the day at full rate.
    [Fact]
    public void A_day_of_reloads_bus_faults_and_resets_keeps_memory_flat_and_the_picture_right()
    {
        var rate = double.Parse(Environment.GetEnvironmentVariable("LP586X_SOAK_FPS") ?? "1", CultureInfo.InvariantCulture);
        using var board = BoardFile.Parse(Board).Open(new() { Emulate = true, Clock = new VirtualClock(), FrameRate = rate });
        using var playback = new Playback(SceneFor(0), board, new() { FrameRate = rate, Duration = TimeSpan.FromMinutes(2) });
        var (random, isFaulty, lit, heap) = (new Random(1), false, new Frame(board.Map), new List<long>());
        var chips = board.Chips.SelectMany(port => port.Models).ToArray();
        Array.ForEach(chips, chip => chip.MissTransfer = () => isFaulty && random.Next(100) == 0);
        for (var round = 0; board.Clock.Now < TimeSpan.FromDays(1); round++)
        {
            playback.Load(SceneFor(round));
            isFaulty = true;
            playback.Run();
            chips[round % 2].BrownOut();
            isFaulty = false;
            playback.Run();

            board.TryReadEmulated(lit);
            var expected = Enumerable.Range(0, 24).Select(i => 0.5 + 0.5 * Math.Sin(Math.Tau * ((i % 12 + 0.5) / 12 * (round % 5) + playback.Time.TotalSeconds / 7)));
            Near.All([.. expected], lit.Red.ToArray(), 1.5 / 255, $"round {round}");
            heap.AddRange(round % 50 == 0 ? [GC.GetTotalMemory(forceFullCollection: true)] : []);
        }

        Assert.InRange(heap.Skip(1).Max() - heap.Skip(1).Min(), 0, 300_000);
    }

    private static Scene SceneFor(int round) => SceneFile.Parse($"layer wave({round % 5} * x + t / 7)");
}
