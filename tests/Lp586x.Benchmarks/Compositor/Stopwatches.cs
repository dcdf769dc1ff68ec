using System.Diagnostics;

namespace Lp586x.Benchmarks;

public static class Stopwatches
{
    private const int Rounds = 9;

    // Two seconds of scene time, so that work which comes only now and then is counted.
    private const int FramesPerRun = 240;

    /// <summary>Nanoseconds a pixel for each workload: the least of several runs, taken in turns so that all meet the same machine.</summary>
    public static double[] PerPixel(params Workload[] workloads)
    {
        var (best, frames) = (workloads.Select(_ => double.MaxValue).ToArray(), new long[workloads.Length]);
        for (var (round, all) = (0, Stopwatch.StartNew()); round < Rounds || all.ElapsedMilliseconds < 600; round++)
        {
            foreach (var (i, workload) in workloads.Index())
            {
                var (count, start) = (FramesPerRun * Math.Max(1, 4096 / workload.Pixels), Stopwatch.GetTimestamp());
                for (var n = 0; n < count; n++)
                {
                    workload.Frame(frames[i]++ / 120.0);
                }

                best[i] = Math.Min(best[i], Stopwatch.GetElapsedTime(start).TotalNanoseconds / count / workload.Pixels);
            }
        }

        return best;
    }
}
