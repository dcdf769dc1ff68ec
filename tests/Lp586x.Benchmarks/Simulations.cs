using Lp586x.Effects;
using Lp586x.Scenes;

namespace Lp586x.Benchmarks;

/// <summary>What the simulations, text and the effects that rest on them cost on maps of several sizes.</summary>
internal static class Simulations
{
    private static readonly string[] Layers =
    [
        "plasma", "fire", "fireworks", "fountain", "snowfall", "sparkler", "life", "neurons", "marquee", "digital_clock",
        "blur(rainbow, 2)", "blur(rainbow, 20)", "flames(), rotate: t",
    ];

    /// <summary>The arguments are layers to measure instead of the usual ones.</summary>
    public static void Measure(string[] args)
    {
        int[] sizes = [1024, 16_384, 262_144];
        Console.WriteLine($"ns a pixel at {string.Join(", ", sizes)} pixels");
        foreach (var layer in args.Length > 0 ? args : Layers)
        {
            var (scene, options) = (SceneFile.Parse($"layer {layer}"), new RenderOptions { MaxThreads = 1, Fusing = Fusing.AtOnce });
            var costs = sizes.Select(pixels => ProcessorTime(Workloads.OfScene(scene, pixels, options)));
            Console.WriteLine($"{layer}: {string.Join(", ", costs.Select(cost => $"{cost:0.0}"))}");
        }
    }

    /// <summary>Nanoseconds a pixel at 120 frames a second, the least of several runs. Processor time is less upset by a busy machine.</summary>
    private static double ProcessorTime(Workload workload)
    {
        var (frames, best) = (Math.Max(150, 2_000_000 / workload.Pixels), double.MaxValue);
        for (var run = 0; run < Math.Clamp(1_000_000 / workload.Pixels, 2, 8); run++)
        {
            var start = Environment.CpuUsage.TotalTime;
            for (var n = run * frames; n < (run + 1) * frames; n++)
            {
                workload.Frame(n / 120.0);
            }

            best = Math.Min(best, (Environment.CpuUsage.TotalTime - start).TotalNanoseconds / frames / workload.Pixels);
        }

        return best;
    }
}
