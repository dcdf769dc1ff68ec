namespace Lp586x.Effects;

/// <summary>
/// A file in real time. While it is sounded, the speakers' clock says what is being heard. With no speakers the scene's clock does.
/// Either way the sound pauses and jumps with the scene.
/// </summary>
internal sealed class PlayedFeed : ThreadedFeed
{
    // How far the analysis runs ahead of a scene that has no speakers.
    private const double LeadSeconds = 0.5;

    // The speakers' reports waver, so the clock moves only a little towards each, unless it is plainly wrong.
    private const double Smoothing = 0.05, WrongSeconds = 0.05;

    private readonly Track _track;
    private readonly Func<int, int, Speaker>? _openSpeaker;
    private readonly SceneClock _scene = new();
    private readonly float[] _output;
    private volatile bool _isSounding;

    // The real time at which the speakers were at 0, and how much has been sent to them.
    private double _origin = double.NaN, _sent;

    /// <summary><paramref name="openSpeaker"/> gets a rate and a number of channels. Without it nothing is sounded.</summary>
    public PlayedFeed(SoundReader reader, string name, AudioOptions options, Func<int, int, Speaker>? openSpeaker)
        : base(options.Log)
    {
        _track = new Track(reader, name, canRewind: true, options, Timeline) { OnDamage = Report };
        (_openSpeaker, _isSounding, _output) = (openSpeaker, openSpeaker is not null, new float[_track.BlockFrames * Channels]);
    }

    // More than two channels are sounded as their mean, since their order differs from format to format.
    private int Channels => _track.Channels == 2 ? 2 : 1;

    public override double Locate(double sceneTime)
    {
        var now = Now;
        _scene.Set(sceneTime, now);
        var heard = !_isSounding ? sceneTime : Volatile.Read(ref _origin) is var origin && double.IsNaN(origin) ? 0 : Math.Min(now - origin, _sent);
        return heard - _track.Skipped;
    }

    public override void Dispose()
    {
        base.Dispose();
        _track.Dispose();
    }

    protected override void Run()
    {
        var (hasSounded, isReported) = (false, false);
        while (!Stop.IsCancellationRequested)
        {
            try
            {
                if (_isSounding || hasSounded)
                {
                    using var speaker = _openSpeaker!(_track.Rate, Channels);
                    (hasSounded, isReported) = (true, false);
                    Sound(speaker);
                }
            }
            catch (IOException failure)
            {
                if (!isReported)
                {
                    Report($"the sound is not played: {failure.Message}; the lights go on without it");
                }

                isReported = true;
            }

            _isSounding = false;
            for (var retry = Now + RetrySeconds; Now < retry && !Stop.IsCancellationRequested; Sleep(0.1))
            {
                _track.Reach(Math.Max(0, _scene.TimeAt(Now) is var time && double.IsNaN(time) ? 0 : time) + LeadSeconds, Stop);
            }
        }
    }

    private void Sound(Speaker speaker)
    {
        for (var mustSeek = true; !Stop.IsCancellationRequested;)
        {
            mustSeek |= _scene.HasJumped();
            if (!_scene.IsRunning)
            {
                Sleep(0.01);
                continue;
            }

            if (mustSeek)
            {
                Seek();
            }

            var block = Prepare(_track.Next());
            for (var left = block; !left.IsEmpty && !Stop.IsCancellationRequested;)
            {
                left = left[speaker.Write(left)..];
            }

            Follow(_track.Seconds - speaker.Latency);
            (_sent, _isSounding, mustSeek) = (_track.Seconds, true, false);
            Pace((double)block.Length / Channels / _track.Rate);
        }
    }

    // The analysis must hear all that came before, so going back means starting over. A small gap is not worth that, or a skipped note.
    private void Seek()
    {
        if (_track.Seconds > _scene.TimeAt(Now) + 2 * LeadSeconds)
        {
            _track.Restart();
        }

        while (_scene.TimeAt(Now) is var time && time - _track.Seconds > LeadSeconds && !_track.IsOver && !Stop.IsCancellationRequested)
        {
            _track.Reach(time, Stop);
        }
    }

    private void Follow(double heard)
    {
        if (Now - heard is var origin && !double.IsNaN(origin))
        {
            Volatile.Write(ref _origin, Math.Abs(origin - _origin) < WrongSeconds ? double.Lerp(_origin, origin, Smoothing) : origin);
        }
    }

    // A float file may hold anything, and ears are not to get it.
    private ReadOnlySpan<float> Prepare(ReadOnlySpan<float> block)
    {
        var output = Track.Mix(block, _track.Channels / Channels, _output);
        foreach (ref var sample in output)
        {
            sample = float.IsFinite(sample) ? Math.Clamp(sample, -1, 1) : 0;
        }

        return output;
    }
}
