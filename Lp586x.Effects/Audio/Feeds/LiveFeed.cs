namespace Lp586x.Effects;

/// <summary>Analyses a device or a pipe as its samples arrive. While there are none it hears silence, and keeps looking for the device.</summary>
/// <param name="open">Opens the source.</param>
/// <param name="name">What messages call it.</param>
/// <param name="options">The gate and the log.</param>
internal sealed class LiveFeed(Func<Recorder> open, string name, AudioOptions options) : ThreadedFeed(options.Log)
{
    private const double CatchUpSeconds = 1;

    private readonly float[] _samples = new float[1024];
    private AudioAnalyzer? _analyzer;
    private int _rate;

    // When the last samples came, and until when silence has stood in for them.
    private double _heardAt = Now, _filledTo = Now;
    private double _position, _locatedAt = Now, _leastBacklog, _nextCatchUp;

    // Samples come in bursts, but the picture must move evenly. So the position runs by the clock, waits if it meets the newest step,
    // and now and then skips whatever backlog was never needed.
    public override double Locate(double sceneTime)
    {
        var (now, newest) = (Now, (Timeline.Latest + 0.99) / AudioReading.PerSecond);
        (_position, _locatedAt) = (Math.Min(newest, _position + now - _locatedAt), now);
        _leastBacklog = Math.Min(_leastBacklog, newest - _position);
        if (now >= _nextCatchUp)
        {
            (_position, _leastBacklog, _nextCatchUp) = (_position + _leastBacklog, double.PositiveInfinity, now + CatchUpSeconds);
        }

        return _position;
    }

    protected override void Run()
    {
        string? trouble = null;
        while (!Stop.IsCancellationRequested)
        {
            try
            {
                using var recorder = open();
                if (trouble is not null)
                {
                    Report($"listening to {name} now");
                }

                trouble = null;
                Listen(recorder);
            }
            catch (IOException failure)
            {
                if (trouble is null)
                {
                    Report($"cannot listen to {name}: {failure.Message}; the scene hears silence until that mends");
                }

                trouble = failure.Message;
                for (var retry = Now + RetrySeconds; Now < retry && !Stop.IsCancellationRequested; Sleep(0.02))
                {
                    FillWithSilence();
                }
            }
        }
    }

    private void Listen(Recorder recorder)
    {
        while (!Stop.IsCancellationRequested)
        {
            if (recorder.Read(_samples) is > 0 and var count)
            {
                Analyze(_samples.AsSpan(0, count), recorder.Rate);
                Pace((double)count / _rate);
                _heardAt = _filledTo = Now;
            }
            else if (Now - _heardAt > recorder.PatienceSeconds)
            {
                FillWithSilence();
            }
        }
    }

    // The wait before silence was assumed has already gone by for the scene, so no more than a moment of it is made up.
    private void FillWithSilence()
    {
        var (now, rate) = (Now, _analyzer is null ? SoundSystem.RecordingRate : _rate);
        Array.Clear(_samples);
        for (var left = (int)(Math.Min(now - _filledTo, 0.1) * rate); left > 0; left -= _samples.Length)
        {
            Analyze(_samples.AsSpan(0, Math.Min(left, _samples.Length)), rate);
        }

        _filledTo = now;
    }

    private void Analyze(ReadOnlySpan<float> samples, int rate)
    {
        if (_analyzer is null || rate != _rate)
        {
            (_analyzer, _rate) = (new AudioAnalyzer(rate, options.Gate, Timeline), rate);
        }

        _analyzer.Add(samples);
    }
}
