namespace Lp586x.Effects;

/// <summary>Runs kernels over every block of a map, on more cores when there is work enough. Blocks are independent, so the result is the same.</summary>
internal sealed unsafe class BlockRunner(int pixels, int maxThreads) : IDisposable
{
    // Instructions times pixels that make about 60 µs on a desktop core: less than that is over before a sleeping thread wakes.
    private const long WorkPerThread = 3_000_000;
    private const int ChunkBytes = 8 * VectorUnit.BlockBytes;

    private readonly nint _planeBytes = Plane.Pad(pixels) * sizeof(float);
    private readonly SemaphoreSlim _wake = new(0);
    private Plane _scratch = new(0);
    private Kernel[] _kernels = [];
    private byte* _uniforms;
    private int _helpers, _unclaimed, _unfinished;
    private volatile bool _isDisposed;

    /// <summary>Makes room for the largest pass. Call it once, before the first run.</summary>
    public void Prepare(int scratchBytes, int instructions)
    {
        _scratch = new Plane(scratchBytes / sizeof(float));
        _helpers = Math.Min(maxThreads, ThreadsWorth(instructions)) - 1;
        for (var i = 0; i < _helpers; i++)
        {
            new Thread(Help) { IsBackground = true, Name = "lp586x blocks" }.Start(new Plane(_scratch.Length));
        }
    }

    public void Run(Kernel[] kernels, byte* uniforms, int instructions)
    {
        _kernels = kernels;
        _uniforms = uniforms;
        var helpers = Math.Min(_helpers, ThreadsWorth(instructions) - 1);
        if (helpers <= 0)
        {
            RunBlocks(_scratch, 0, _planeBytes);
            return;
        }

        _unfinished = (int)((_planeBytes + ChunkBytes - 1) / ChunkBytes);
        Volatile.Write(ref _unclaimed, _unfinished);
        if (helpers - _wake.CurrentCount is > 0 and var asleep)
        {
            _wake.Release(asleep);
        }

        RunChunks(_scratch);

        // What is left is at most one chunk for each helper.
        for (var wait = default(SpinWait); Volatile.Read(ref _unfinished) > 0;)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    // The semaphore holds no handle, and helpers may still be waking from it, so it is left to the collector.
    public void Dispose()
    {
        _isDisposed = true;
        _wake.Release(_helpers + 1);
    }

    private int ThreadsWorth(int instructions) => (int)Math.Clamp((long)pixels * instructions / WorkPerThread, 1, Math.Max(1, _planeBytes / ChunkBytes));

    private void Help(object? scratch)
    {
        for (_wake.Wait(); !_isDisposed; _wake.Wait())
        {
            RunChunks((Plane)scratch!);
        }
    }

    private void RunChunks(Plane scratch)
    {
        while (Interlocked.Decrement(ref _unclaimed) is >= 0 and var chunk)
        {
            RunBlocks(scratch, (nint)chunk * ChunkBytes, Math.Min(_planeBytes, (nint)(chunk + 1) * ChunkBytes));
            Interlocked.Decrement(ref _unfinished);
        }
    }

    private void RunBlocks(Plane scratch, nint start, nint end)
    {
        var memory = (byte*)scratch.Pointer;
        for (; start < end; start += VectorUnit.BlockBytes)
        {
            foreach (var kernel in _kernels)
            {
                kernel(_uniforms, memory, start, Math.Min(VectorUnit.BlockBytes, end - start));
            }
        }

        GC.KeepAlive(scratch);
    }
}
