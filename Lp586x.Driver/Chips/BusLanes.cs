using System.Runtime.ExceptionServices;

namespace Lp586x.Driver;

/// <summary>Sends each bus's chips their frames, with the buses side by side.</summary>
internal sealed class BusLanes : IDisposable
{
    private readonly LedChip[][] _lanes;
    private readonly Clock _clock;
    private readonly Worker[] _workers;

    /// <param name="chips">The chips, on any number of buses.</param>
    /// <param name="clock">Their clock. Virtual time needs no threads: each bus starts from the same moment.</param>
    /// <param name="useThreads">False where transfers take no real time.</param>
    public BusLanes(IEnumerable<LedChip> chips, Clock clock, bool useThreads)
    {
        _lanes = [.. chips.GroupBy(chip => chip.Link.Bus).Select(lane => lane.ToArray())];
        _clock = clock;
        _workers = useThreads && clock is not VirtualClock ? [.. _lanes.Skip(1).Select(lane => new Worker(lane))] : [];
    }

    public void Send()
    {
        if (_workers.Length > 0)
        {
            SendOnThreads();
            return;
        }

        var start = _clock.Now;
        var end = start;
        foreach (var lane in _lanes)
        {
            (_clock as VirtualClock)?.Rewind(start);
            Send(lane);
            end = _clock.Now > end ? _clock.Now : end;
        }

        _clock.WaitUntil(end);
    }

    public void Dispose() => Array.ForEach(_workers, worker => worker.Dispose());

    private static void Send(LedChip[] lane)
    {
        foreach (var chip in lane)
        {
            chip.Supervisor.Send();
        }
    }

    private void SendOnThreads()
    {
        Array.ForEach(_workers, static worker => worker.Begin());
        try
        {
            Send(_lanes[0]);
        }
        finally
        {
            Array.ForEach(_workers, static worker => worker.Wait());
        }

        Array.ForEach(_workers, static worker => worker.Failure?.Throw());
    }

    private sealed class Worker : IDisposable
    {
        // The slim events spin before they sleep.
        private readonly AutoResetEvent _begun = new(false);
        private readonly AutoResetEvent _done = new(false);
        private readonly Thread _thread;
        private volatile bool _isStopping;

        public Worker(LedChip[] lane)
        {
            _thread = new Thread(() => Run(lane)) { IsBackground = true, Name = "LED bus" };
            _thread.Start();
        }

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Begin() => _begun.Set();

        public void Wait() => _done.WaitOne();

        public void Dispose()
        {
            _isStopping = true;
            _begun.Set();
            _thread.Join();
            _begun.Dispose();
            _done.Dispose();
        }

        private void Run(LedChip[] lane)
        {
            while (_begun.WaitOne() && !_isStopping)
            {
                try
                {
                    Failure = null;
                    Send(lane);
                }
                catch (Exception error)
                {
                    Failure = ExceptionDispatchInfo.Capture(error);
                }

                _done.Set();
            }
        }
    }
}
