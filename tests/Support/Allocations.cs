namespace Lp586x.Testing;

internal static class Allocations
{
    /// <summary>Bytes that this thread allocates in <paramref name="frames"/> calls, after as many to warm up. The call gets its number.</summary>
    public static long During(int frames, Action<int> frame)
    {
        for (var n = 0; n < frames; n++)
        {
            frame(n);
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var n = frames; n < 2 * frames; n++)
        {
            frame(n);
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
