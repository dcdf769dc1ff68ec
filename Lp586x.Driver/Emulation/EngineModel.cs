namespace Lp586x.Driver.Emulation;

/// <summary>The state of an emulated engine: the patterns as they were at Start, and how far it has played them.</summary>
internal sealed class EngineModel(Clock clock)
{
    private readonly byte[] _blocks = new byte[16 * PatternModel.Length];
    private TimeSpan _since;
    private double _milliseconds;
    private bool _isStarted;

    public bool IsRunning { get; private set; }

    /// <summary>The speed of its oscillator, where 1 is typical.</summary>
    public double Rate
    {
        get;
        set
        {
            Settle();
            field = value;
        }
    } = 1;

    public void Start(ReadOnlySpan<byte> blocks)
    {
        blocks.CopyTo(_blocks);
        (_isStarted, IsRunning, _since, _milliseconds) = (true, true, clock.Now, 0);
    }

    public void Stop() => (_isStarted, IsRunning) = (false, false);

    public void Pause()
    {
        Settle();
        IsRunning = false;
    }

    public void Continue()
    {
        Settle();
        IsRunning = _isStarted;
    }

    /// <summary>An LED's PWM value and step, at a time since the last command.</summary>
    public (int Pwm, int Step) At(int led, TimeSpan time) =>
        _isStarted ? PatternModel.At(_blocks.AsSpan(led * PatternModel.Length, PatternModel.Length), PositionAt(time)) : (0, PatternModel.Idle);

    private double PositionAt(TimeSpan time) => _milliseconds + (IsRunning ? (time - _since).TotalMilliseconds * Rate : 0);

    private void Settle()
    {
        var now = clock.Now;
        (_milliseconds, _since) = (PositionAt(now), now);
    }
}
