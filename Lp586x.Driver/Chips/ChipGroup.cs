namespace Lp586x.Driver;

/// <summary>
/// Chips that show one picture. Each frame is limited as a whole, written to all buses at once and latched by one VSYNC pulse.
/// A chip that fails is set up again when it answers, while the others play on. Use it from one thread at a time.
/// </summary>
public sealed class ChipGroup : IDisposable
{
    private readonly LedChip[] _chips;
    private readonly OutputPin[] _enablePins;
    private readonly Clock _clock;
    private readonly Latch _latch;
    private readonly RateMeter _rate = new();
    private BusLanes? _lanes;
    private IPwmFeed? _feed;
    private float _gain = 1;
    private bool _isDisposed;
    private bool _hasPinFailed;

    /// <summary>Takes over chips that have not been started. Chips that share a VSYNC or enable wire must be in one group.</summary>
    public ChipGroup(params IEnumerable<LedChip> chips)
    {
        _chips = [.. chips.Distinct()];
        if (_chips.Length == 0 || _chips.Any(chip => chip.IsInUse || chip.Clock != _chips[0].Clock))
        {
            throw new ArgumentException("A group needs one chip or more, all with the same clock and none started yet.", nameof(chips));
        }

        _clock = _chips[0].Clock;
        _latch = new Latch(_chips, _clock);
        _enablePins = [.. _chips.Select(chip => chip.EnablePin).OfType<OutputPin>().Distinct()];
        Array.ForEach(_chips, chip => chip.Group = this);
    }

    /// <summary>The most average LED current, in mA, that a frame may draw. A brighter frame is dimmed evenly. None unless set.</summary>
    public double LimitMilliamps
    {
        get;
        set => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "A current limit must be above 0.");
    } = double.PositiveInfinity;

    /// <summary>
    /// The frames a second that the caller means to show, for <see cref="Dither.Auto"/>; unless set, the rate is measured.
    /// A rate above what 16-bit PWM is known to take also switches off the wait between VSYNC pulses.
    /// </summary>
    public double? FrameRate
    {
        get;
        set => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "A frame rate must be above 0.");
    }

    /// <summary>Whether <see cref="Dispose"/> leaves the last picture lit.</summary>
    public bool Hold { get; set; }

    /// <summary>Told once of each bus error, reset or outage, on the thread that calls <see cref="Show()"/>.</summary>
    public Action<string>? Log { get; set; }

    /// <summary>The average LED current, in mA, of the dots as they are set, dimmed as the last frame was.</summary>
    public double Milliamps => _gain * CurrentMeter.Measure(_chips).Wanted + (_feed?.Milliamps ?? 0);

    /// <summary>False for emulated buses in real time, whose transfers take too little time to be worth a thread.</summary>
    internal bool UsesThreads { get; set; } = true;

    internal bool IsInUse => _lanes is not null || _isDisposed;

    /// <summary>Resets and sets up every chip, whatever state it was left in, and shows the dots as they are set.</summary>
    /// <exception cref="IOException">A chip does not answer. The others run, and <see cref="Show()"/> goes on looking for it.</exception>
    public void Start()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _lanes ??= new BusLanes(_chips, _clock, UsesThreads);
        _latch.Idle();
        Array.ForEach(_enablePins, pin => pin.Write(true));
        Encode(frameRate: 0, feed: null);
        var failures = _chips.Select(chip => chip.Supervisor.Start()).OfType<string>().ToList();
        Pulse();
        if (failures.Count > 0)
        {
            throw new IOException(string.Join('\n', failures), _chips.First(chip => !chip.IsResponding).Supervisor.Failure);
        }
    }

    /// <summary>Sends the dots of every chip and latches them. Allocates nothing, and does not throw for a bus error.</summary>
    public void Show() => Show(feed: null);

    /// <summary>
    /// Leaves the LEDs dark and the chips in standby, unless <see cref="Hold"/>. Buses and pins stay open, and belong to the caller.
    /// </summary>
    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        try
        {
            if (_lanes is not null && !Hold)
            {
                Darken();
            }
        }
        finally
        {
            _isDisposed = true;
            _lanes?.Dispose();
            Array.ForEach(_chips, chip => chip.Link.Dispose());
        }
    }

    internal void Show(IPwmFeed? feed)
    {
        ThrowIfNotRunning();
        Encode(_rate.Count(_clock.Now, FrameRate), feed);
        _lanes!.Send();
        Pulse();
        foreach (var chip in _chips)
        {
            if (chip.Supervisor.TakeNews() is { } news)
            {
                Log?.Invoke(news);
            }
        }
    }

    /// <summary>The part of a frame that needs no bus: the limit, and from duty to register values.</summary>
    internal void Encode(double frameRate, IPwmFeed? feed)
    {
        var chips = (_feed = feed)?.Others ?? _chips;
        _gain = double.IsFinite(LimitMilliamps) ? (CurrentMeter.Measure(chips) + (feed?.Measure() ?? default)).GainFor(LimitMilliamps) : 1;
        feed?.Encode(_gain, frameRate);
        foreach (var chip in chips)
        {
            chip.Encode(_gain, frameRate);
        }
    }

    /// <summary>What the limit leaves for one chip beside what the others show.</summary>
    internal double MilliampsLeftFor(LedChip chip) => LimitMilliamps - Milliamps + _gain * CurrentMeter.Measure([chip]).Wanted;

    internal void Pulse()
    {
        try
        {
            _latch.Pulse(FrameRate);
        }
        catch (IOException error)
        {
            if (!_hasPinFailed)
            {
                Log?.Invoke($"a VSYNC pin failed ({error.Message}); it is tried again with every frame.");
            }

            _hasPinFailed = true;
        }
    }

    internal void ThrowIfNotRunning()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (_lanes is null)
        {
            throw new InvalidOperationException("Call Start first.");
        }
    }

    private void Darken()
    {
        Array.ForEach(_chips, chip => chip.Duty.Clear());
        Show();
        foreach (var chip in _chips)
        {
            try
            {
                chip.PowerDown();
            }
            catch (IOException)
            {
                // Its silence has been reported, and the other chips must still go dark.
            }
        }

        Array.ForEach(_enablePins, pin => pin.Write(false));
    }
}
