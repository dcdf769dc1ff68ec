using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Lp586x.Driver;

/// <summary>Sleeps without spinning: to the microsecond on Unix, to the next millisecond elsewhere.</summary>
internal sealed partial class RealClock : Clock
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public override TimeSpan Now => Stopwatch.GetElapsedTime(_start);

    public override void WaitUntil(TimeSpan deadline)
    {
        // A signal ends a sleep early, hence the loop.
        for (var left = deadline - Now; left > TimeSpan.Zero; left = deadline - Now)
        {
            if (OperatingSystem.IsWindows())
            {
                Thread.Sleep((int)Math.Min(Math.Ceiling(left.TotalMilliseconds), int.MaxValue));
            }
            else
            {
                var (seconds, ticks) = Math.DivRem(left.Ticks, TimeSpan.TicksPerSecond);
                _ = NanoSleep(new TimeSpec((nint)seconds, (nint)(ticks * TimeSpan.NanosecondsPerTick)), 0);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "nanosleep")]
    private static partial int NanoSleep(in TimeSpec duration, nint remaining);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
