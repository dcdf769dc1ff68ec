namespace Lp586x.Effects;

/// <summary>
/// The frame loop. Frame n is due at n / rate after the start, so it never drifts, and a frame whose time has passed is dropped.
/// One thread calls <see cref="Run"/>; any other may steer it meanwhile.
/// </summary>
public sealed class Playback : IDisposable
{
    // A slow frame rate must not keep a cancelled run waiting.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(100);

    private readonly FrameOutput _output;
    private readonly PlaybackOptions _options;
    private readonly Lock _steering = new(), _rendering = new();
    private volatile Renderer _renderer;
    private double _time, _seekTo = double.NaN;

    /// <summary>Compiles the scene for the output's pixels. The output stays the caller's to dispose of.</summary>
    public Playback(Scene scene, FrameOutput output, PlaybackOptions? options = null)
    {
        (_output, _options) = (output, options ?? new PlaybackOptions());
        FrameRate = _options.FrameRate ?? Math.Min(PlaybackOptions.DefaultFrameRate, output.MaxFrameRate);
        if (FrameRate is not (> 0 and <= PlaybackOptions.MaxFrameRate))
        {
            throw new ArgumentOutOfRangeException(nameof(options), FrameRate, $"The frame rate is above 0 and at most {PlaybackOptions.MaxFrameRate}.");
        }

        _time = _options.Start.TotalSeconds;
        _renderer = new Renderer(scene, output.Map, _options.Rendering);
    }

    /// <summary>What is playing.</summary>
    public Scene Scene => _renderer.Scene;

    /// <summary>The frames a second that the loop aims for.</summary>
    public double FrameRate { get; }

    /// <summary>The frames shown so far.</summary>
    public long FramesShown { get; private set; }

    /// <summary>The frames left out so far because their time had passed.</summary>
    public long FramesDropped { get; private set; }

    /// <summary>While set, the scene's time stands still. Frames are still shown, so settings take effect.</summary>
    public bool IsPaused { get; set; }

    /// <summary>The scene's time. Setting it jumps there in the next frame.</summary>
    public TimeSpan Time
    {
        get => TimeSpan.FromSeconds(Volatile.Read(ref _seekTo) is var target && double.IsNaN(target) ? Volatile.Read(ref _time) : target);
        set => Volatile.Write(ref _seekTo, value.TotalSeconds);
    }

    /// <inheritdoc cref="Renderer.Brightness"/>
    public double Brightness
    {
        get => _renderer.Brightness;
        set => Steer(renderer => renderer.Brightness = value);
    }

    /// <inheritdoc cref="Renderer.Set(string, double)"/>
    public void Set(string name, double value) => Steer(renderer => renderer.Set(name, value));

    /// <inheritdoc cref="Renderer.Set(string, Light)"/>
    public void Set(string name, Light color) => Steer(renderer => renderer.Set(name, color));

    /// <summary>
    /// Plays another scene from the next frame on, with the same clock and brightness. It is compiled on the calling thread while the
    /// old one plays on, and the old one stays if that fails.
    /// </summary>
    public void Load(Scene scene)
    {
        var next = new Renderer(scene, _output.Map, _options.Rendering);
        next.Prime(Time.TotalSeconds);
        Steer(old =>
        {
            next.Brightness = old.Brightness;
            lock (_rendering)
            {
                _renderer = next;
            }

            old.Dispose();
        });
    }

    /// <summary>Plays on the calling thread until the end, or until cancelled, which is no error.</summary>
    public void Run(CancellationToken cancellation = default)
    {
        var clock = _output.Clock;
        var (origin, offset) = (clock.Now, _time);
        var lastFrame = Math.Ceiling((_options.Duration?.TotalSeconds ?? double.PositiveInfinity) * FrameRate - 1e-6);
        var lastShown = FramesShown + _options.Frames;
        for (long frame = 0, first = 0; !cancellation.IsCancellationRequested;)
        {
            var deadline = origin + TimeSpan.FromSeconds(frame / FrameRate);
            if (deadline - clock.Now > LongestWait)
            {
                clock.Wait(LongestWait);
                continue;
            }

            // The last frame too stays for its whole period.
            clock.WaitUntil(deadline);
            if (frame >= lastFrame || FramesShown >= lastShown)
            {
                return;
            }

            if (Interlocked.Exchange(ref _seekTo, double.NaN) is var target && (IsPaused || !double.IsNaN(target)))
            {
                (offset, first) = (double.IsNaN(target) ? _time : target, frame);
            }

            Volatile.Write(ref _time, offset + (frame - first) / FrameRate);
            if (_time >= Scene.Duration?.TotalSeconds)
            {
                return;
            }

            Show();

            // The first frame also pays for starting up, so the deadlines count from no earlier than its end allows.
            origin = frame == 0 ? Later(origin, clock.Now - TimeSpan.FromSeconds(1 / FrameRate)) : origin;
            var next = Math.Max(frame + 1, (long)((clock.Now - origin).TotalSeconds * FrameRate));
            (FramesDropped, frame) = (FramesDropped + next - frame - 1, next);
        }
    }

    /// <summary>Frees the compiled scene. Call it after <see cref="Run"/> has returned.</summary>
    public void Dispose() => _renderer.Dispose();

    /// <inheritdoc cref="Renderer.ValuesOf"/>
    internal IEnumerable<(Parameter Parameter, IReadOnlyList<double> Values)> Settings()
    {
        var renderer = _renderer;
        return renderer.Scene.Parameters.Select(parameter => (parameter, renderer.ValuesOf(parameter)));
    }

    private static TimeSpan Later(TimeSpan a, TimeSpan b) => a > b ? a : b;

    private void Show()
    {
        // A frame outlives its renderer's disposal, so the slow part, the bus, needs no lock.
        Frame frame;
        lock (_rendering)
        {
            frame = _renderer.Render(_time);
        }

        _output.Show(frame);
        FramesShown++;
    }

    private void Steer(Action<Renderer> change)
    {
        lock (_steering)
        {
            change(_renderer);
        }
    }
}
