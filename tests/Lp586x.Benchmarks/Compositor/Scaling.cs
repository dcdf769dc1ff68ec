using Lp586x.Effects;
using Lp586x.Scenes;

namespace Lp586x.Benchmarks;

/// <summary>How the cost grows with pixels, layers and cores, and what each built-in effect costs.</summary>
internal static class Scaling
{
    private static readonly RenderOptions Fused = new() { MaxThreads = 1, Fusing = Fusing.AtOnce };

    public static void Growth(string[] args)
    {
        foreach (var name in Workloads.Names)
        {
            Compare($"{name}: 65,536 pixels against 1,024", Workloads.Of(name, 65_536), Workloads.Of(name, 1024));
        }

        Compare("64 layers against 4", Stack(16, 16_384, Fused), Stack(1, 16_384, Fused));
        Compare($"{Environment.ProcessorCount} threads against 1", Stack(1, 65_536, Fused with { MaxThreads = Environment.ProcessorCount }), Stack(1, 65_536, Fused));
        Compare("the interpreter against fused kernels", Stack(1, 16_384, Fused with { Fusing = Fusing.Never }), Stack(1, 16_384, Fused));
    }

    /// <summary>The arguments are layers, such as "blur(fire, 2)". Without any, all built-in effects are measured.</summary>
    public static void Effects(string[] args)
    {
        var costs = (args.Length > 0 ? args : EffectLibrary.Names)
            .Select(layer => (Name: layer, Cost: Stopwatches.PerPixel(Workloads.OfScene(SceneFile.Parse($"layer {layer}"), 16_384, Fused))[0]));
        Console.WriteLine(string.Join(", ", costs.OrderBy(effect => effect.Cost).Select(effect => $"{effect.Name} {effect.Cost:0.0}")));
    }

    private static Workload Stack(int copies, int pixels, RenderOptions options) =>
        Workloads.OfScene(SceneFile.Parse(Workloads.Text("stack4", copies)), pixels, options);

    private static void Compare(string what, Workload first, Workload second)
    {
        var costs = Stopwatches.PerPixel(first, second);
        Console.WriteLine($"{what}: {costs[0]:0.00} / {costs[1]:0.00} ns a pixel = {costs[0] / costs[1]:0.00}");
    }
}
