using BenchmarkDotNet.Running;

// A first argument from this table runs that measurement. Any other arguments are BenchmarkDotNet's.
var measurements = new Dictionary<string, Action<string[]>>
{
    ["growth"] = Lp586x.Benchmarks.Scaling.Growth,
    ["effects"] = Lp586x.Benchmarks.Scaling.Effects,
    ["realtime"] = Lp586x.Benchmarks.RealTime.Run,
    ["output"] = Lp586x.Benchmarks.BoardCosts.Output,
    ["emulated"] = Lp586x.Benchmarks.BoardCosts.Emulated,
    ["network"] = Lp586x.Benchmarks.NetworkFanOut.Run,
    ["audio"] = Lp586x.Benchmarks.AudioAccuracy.Run,
    ["audio-cost"] = Lp586x.Benchmarks.AudioAccuracy.Cost,
    ["demo-tune"] = Lp586x.Benchmarks.DemoTune.Write,
};

if (args.Length > 0 && measurements.TryGetValue(args[0], out var measure))
{
    measure(args[1..]);
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
}
