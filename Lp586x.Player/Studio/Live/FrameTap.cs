using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>
/// An output that lets viewers have its frames: for emulated chips, as they would light them. The frame thread copies a frame only when
/// one has been asked for. It never waits for a viewer, and another thread does the rest.
/// </summary>
internal sealed class FrameTap : FrameOutput, IDisposable
{
    private static readonly TimeSpan RateWindow = TimeSpan.FromMilliseconds(500);

    private readonly Frame _copy;
    private readonly AutoResetEvent _copied = new(false);
    private readonly Lock _gate = new();
    private readonly Thread _courier;
    private TaskCompletionSource<byte[]>? _next;
    private volatile bool _isWanted, _isDisposed;
    private TimeSpan _windowStart;
    private int _framesInWindow = -1;

    public FrameTap(FrameOutput output)
    {
        (Output, _copy) = (output, new Frame(output.Map));
        _courier = new Thread(Deliver) { Name = "studio frames", IsBackground = true };
        _courier.Start();
    }

    public FrameOutput Output { get; }

    public override PixelMap Map => Output.Map;

    public override double MaxFrameRate => Output.MaxFrameRate;

    public override Clock Clock => Output.Clock;

    /// <summary>The frames a second that were shown lately.</summary>
    public double FrameRate { get; private set; }

    public override void Show(Frame frame)
    {
        Output.Show(frame);
        Count(Clock.Now);
        if (_isWanted)
        {
            _isWanted = false;
            if (!(Output is BoardOutput board && board.TryReadEmulated(_copy)))
            {
                frame.CopyTo(_copy);
            }

            _copied.Set();
        }
    }

    /// <summary>The next frame, as <see cref="SrgbBytes"/>. Viewers that wait together share the array, which changes with a later frame.</summary>
    public Task<byte[]> NextAsync()
    {
        lock (_gate)
        {
            if (_next is null)
            {
                _next = new TaskCompletionSource<byte[]>(TaskCreationOptions.RunContinuationsAsynchronously);
                _isWanted = true;
            }

            return _next.Task;
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _copied.Set();
        _courier.Join();
        _copied.Dispose();
    }

    private void Count(TimeSpan now)
    {
        if (++_framesInWindow == 0)
        {
            _windowStart = now;
        }
        else if (now - _windowStart >= RateWindow)
        {
            (FrameRate, _framesInWindow, _windowStart) = (_framesInWindow / (now - _windowStart).TotalSeconds, 0, now);
        }
    }

    // Arrays are used again because collecting large ones would pause the frame thread. At worst, a slow viewer gets parts of two frames.
    private void Deliver()
    {
        var (front, back) = (new byte[3 * Map.Count], new byte[3 * Map.Count]);
        for (_copied.WaitOne(); !_isDisposed; _copied.WaitOne())
        {
            SrgbBytes.Write(_copy, back);
            (front, back) = (back, front);
            lock (_gate)
            {
                _next!.SetResult(front);
                _next = null;
            }
        }
    }
}
