using static Lp586x.Driver.AnimatedRegisters;

namespace Lp586x.Driver;

/// <summary>
/// The engine of an LP581x, which plays a pattern on each LED with no help from the host. Its commands act on the whole chip, and each
/// shows a frame too. One that the chip does not take throws an <see cref="IOException"/>, and is sent again by later frames.
/// </summary>
public sealed class AnimationEngine
{
    // TI's sample code waits this long between Update and Start.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(5);

    private static readonly LedPattern Dark = LedPattern.Once(0, new Ramp(0, RampTime.Ms90));

    private readonly AnimatedChip _chip;
    private readonly AnimatedSequencer _sequencer;
    private readonly LedLayout _layout;
    private readonly LedPattern?[] _next;
    private readonly LedPattern?[] _playing;
    private EngineState _sent;
    private bool _needsLoading;
    private TimeSpan _played;
    private TimeSpan? _runningSince;

    internal AnimationEngine(AnimatedChip chip, AnimatedSequencer sequencer, LedLayout layout) =>
        (_chip, _sequencer, _layout, _next, _playing) = (chip, sequencer, layout, new LedPattern[layout.Slots], new LedPattern[layout.Slots]);

    /// <summary>What the engine was last told to do.</summary>
    public EngineState State { get; private set; }

    /// <summary>The time that the patterns have run since <see cref="Start"/>, by the host's clock. Compare it with their durations.</summary>
    public TimeSpan Elapsed => _played + (_chip.Clock.Now - _runningSince ?? TimeSpan.Zero);

    /// <summary>The pattern of each slot that belongs to the engine now.</summary>
    internal ReadOnlySpan<LedPattern?> Playing => _playing;

    /// <summary>The pattern that a dot plays from the next <see cref="Start"/>. A dot with none shows frames as usual.</summary>
    public LedPattern? this[int line, int sink]
    {
        get => _next[_layout.IndexOf(new Dot(line, sink))];
        set => _next[_layout.IndexOf(new Dot(line, sink))] = value;
    }

    /// <summary>Starts the engines of several chips, one short transfer apart. To stay in step they must share a clock over their SYNC pins.</summary>
    public static void StartTogether(params IEnumerable<AnimationEngine> engines)
    {
        List<AnimationEngine> all = [.. engines.Distinct()];
        all.ForEach(engine => engine.Start());
        if (all.Count > 1)
        {
            all.ForEach(engine => engine.Restart());
        }
    }

    /// <summary>Stores the patterns in the chip, and plays them all from their beginning.</summary>
    /// <exception cref="InvalidOperationException">The chip has not been started.</exception>
    public void Start()
    {
        _chip.Group.ThrowIfNotRunning();
        _next.CopyTo(_playing, 0);
        (_needsLoading, _played, _runningSince) = (true, TimeSpan.Zero, null);
        Enter(EngineState.Running);
    }

    /// <summary>Ends the patterns. Their dots show frames again.</summary>
    public void Stop()
    {
        _chip.Group.ThrowIfNotRunning();
        Array.Clear(_playing);
        _needsLoading = true;
        Enter(EngineState.Stopped);
    }

    /// <summary>Holds every pattern at its present level, if the engine is running.</summary>
    public void Pause() => Enter(State == EngineState.Running ? EngineState.Paused : State);

    /// <summary>Goes on from where <see cref="Pause"/> held the patterns, if it did.</summary>
    public void Continue() => Enter(State == EngineState.Paused ? EngineState.Running : State);

    /// <summary>Reads the PWM code that the engine gives a dot. The reading is reliable only while paused.</summary>
    public byte ReadPwm(Dot dot) => Read(EnginePwm + _layout.LedOf(dot));

    /// <summary>Reads the dot's three bits of AEP_Status. They are 7 after a reset; what the others mean is unconfirmed.</summary>
    public int ReadStep(Dot dot) => Read(EngineSteps + _layout.LedOf(dot) / 2) >> 3 * (_layout.LedOf(dot) % 2) & 7;

    /// <summary>The chip's engine has stopped by itself, so patterns that should run must be stored and started again.</summary>
    internal void Forget() => (_sent, _needsLoading) = (EngineState.Stopped, State != EngineState.Stopped || _needsLoading);

    /// <summary>Brings the chip to <see cref="State"/>. If the bus fails, the next call carries on.</summary>
    internal void Flush(RegisterBank manualPwm)
    {
        if (_needsLoading)
        {
            Load(manualPwm);
            (_sent, _needsLoading) = (State == EngineState.Stopped ? State : EngineState.Running, false);
        }

        if (_sent != State)
        {
            _sequencer.Send(State == EngineState.Paused ? PauseCommand : ContinueCommand);
            _sent = State;
        }

        if ((State == EngineState.Running) != _runningSince.HasValue)
        {
            (_played, _runningSince) = (Elapsed, State == EngineState.Running ? _chip.Clock.Now : null);
        }
    }

    private void Enter(EngineState state)
    {
        _chip.Group.ThrowIfNotRunning();
        State = state;
        _chip.ShowOrThrow();
    }

    private void Restart()
    {
        _sequencer.Send(StartCommand);
        (_played, _runningSince) = (TimeSpan.Zero, _chip.Clock.Now);
    }

    private byte Read(int register)
    {
        _chip.Group.ThrowIfNotRunning();
        return _sequencer.Read(register);
    }

    private void Load(RegisterBank manualPwm)
    {
        _sequencer.Send(StopCommand);
        var mask = 0;
        for (var slot = 0; slot < _playing.Length; slot++)
        {
            if (_playing[slot] is { } pattern)
            {
                // After a reset, a pattern that has had its turn is not played again.
                _playing[slot] = pattern = Elapsed > pattern.Duration ? Dark : pattern;
                _chip.Link.Write(Patterns + LedPattern.BlockLength * (_layout.FirstLed + slot), pattern.ToBlock());
                mask |= 1 << _layout.FirstLed + slot;
            }
        }

        _sequencer.SetAutonomous(mask);

        // Whether Stop darkens the manual LEDs too is unconfirmed.
        manualPwm.FlushAll();
        if (State != EngineState.Stopped)
        {
            _chip.Clock.Wait(SettlingTime);
            Restart();
        }
    }
}

/// <summary>What an <see cref="AnimationEngine"/> is doing.</summary>
public enum EngineState
{
    /// <summary>Every dot shows frames.</summary>
    Stopped,

    /// <summary>The patterns are playing, or have played to their end.</summary>
    Running,

    /// <summary>The patterns are held.</summary>
    Paused,
}
