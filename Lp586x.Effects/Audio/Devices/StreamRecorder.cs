namespace Lp586x.Effects;

/// <summary>Raw samples from a pipe. A read from one cannot be interrupted, so it has a thread of its own that nothing waits for.</summary>
internal sealed class StreamRecorder : Recorder
{
    private const int BlockFrames = 1024;

    private readonly SampleQueue _queue = new(8 * BlockFrames);
    private volatile int _rate;
    private volatile bool _isDisposed;

    /// <summary>The stream stays the caller's to close.</summary>
    public StreamRecorder(Stream stream, PcmFormat format, Action<string>? log)
    {
        _rate = format.Rate;
        new Thread(() => Run(stream, format, log)) { IsBackground = true, Name = "audio pipe" }.Start();
    }

    public override int Rate => _rate;

    // Many programs write to a pipe in bursts of an eighth of a second or more.
    public override double PatienceSeconds => 0.6;

    public override int Read(Span<float> samples) => _queue.Take(samples, WaitMilliseconds);

    public override void Dispose() => _isDisposed = true;

    private void Run(Stream stream, PcmFormat format, Action<string>? log)
    {
        try
        {
            var reader = format.Open(stream);
            var (block, mono) = (new float[BlockFrames * reader.Channels], new float[BlockFrames]);
            _rate = reader.Rate;
            while (!_isDisposed && reader.Read(block) is > 0 and var count)
            {
                for (var left = Track.Mix(block.AsSpan(0, count), reader.Channels, mono); !left.IsEmpty && !_isDisposed;)
                {
                    left = left[_queue.Put(left, WaitMilliseconds)..];
                }
            }
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or ObjectDisposedException or UnauthorizedAccessException)
        {
            if (!_isDisposed)
            {
                log?.Invoke($"the stream of samples cannot be played: {failure.Message}");
            }
        }
    }
}
