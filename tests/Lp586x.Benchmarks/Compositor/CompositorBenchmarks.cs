using System.Runtime.Intrinsics.X86;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using Perfolizer.Horology;

namespace Lp586x.Benchmarks;

/// <summary>The five workloads at four sizes and at each vector width that this processor has, beside plain C#. Times are for one pixel.</summary>
[Config(typeof(Widths))]
public class CompositorBenchmarks
{
    // Each call covers this many pixels, in as many frames as that takes.
    private const int PixelsPerCall = 66 * 65_536;

    private Workload _workload;
    private long _frame;

    public static IEnumerable<string> Names => Workloads.Names;

    [ParamsSource(nameof(Names))]
    public string Name { get; set; }

    [Params(66, 1024, 16_384, 65_536)]
    public int Pixels { get; set; }

    [GlobalSetup(Target = nameof(Scalar))]
    public void SetUpScalar() => _workload = ScalarWorkloads.Of(Name, Pixels);

    [GlobalSetup(Target = nameof(Engine))]
    public void SetUpEngine() => _workload = Workloads.Of(Name, Pixels);

    [Benchmark(Baseline = true, OperationsPerInvoke = PixelsPerCall)]
    public void Scalar() => Run();

    [Benchmark(OperationsPerInvoke = PixelsPerCall)]
    public void Engine() => Run();

    private void Run()
    {
        for (var done = _workload.Pixels / 2; done < PixelsPerCall; done += _workload.Pixels)
        {
            _workload.Frame(_frame++ / 120.0);
        }
    }

    private sealed class Widths : ManualConfig
    {
        public Widths()
        {
            var job = Job.Default.WithWarmupCount(4).WithIterationCount(5).WithIterationTime(TimeInterval.FromMilliseconds(150))
                .WithMinInvokeCount(1).WithUnrollFactor(1).WithEvaluateOverhead(false);
            if (Avx512F.IsSupported)
            {
                AddJob(job.WithId("512-bit"));
            }

            if (Avx2.IsSupported)
            {
                AddJob(job.WithEnvironmentVariable("DOTNET_EnableAVX512", "0").WithId("256-bit"));
            }

            AddJob(job.WithEnvironmentVariable("DOTNET_EnableAVX2", "0").WithId("128-bit"));
            HideColumns("EnvironmentVariables", "Error", "RatioSD");
        }
    }
}
