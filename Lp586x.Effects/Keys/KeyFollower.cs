namespace Lp586x.Effects;

/// <summary>
/// A stage's view of the keys. It takes each event at its exact time, and a script from its start after any jump back, so neither the
/// frame rate nor the first frame changes what is seen.
/// </summary>
internal abstract class KeyFollower(StageContext context) : StageState
{
    /// <summary>The age of a press that is older than this, or that never was.</summary>
    public const float MaxAge = 3600;

    // start + n / fps is seldom exactly the time that a script gives.
    private const double Tolerance = 1e-7;

    private readonly KeyInput _input = context.Source<KeyInput>() ?? new KeyInput();
    private double _time = double.PositiveInfinity;
    private int _nextOfScript, _scriptLocks;
    private long _nextLive;

    protected KeyMap Keys { get; } = KeyMap.Of(context.Map);

    protected int Locks => _input.Locks ^ _scriptLocks;

    public sealed override void Write(in Moment moment)
    {
        var due = moment.InputTime + Tolerance;
        if (due < _time)
        {
            (_nextOfScript, _nextLive, _scriptLocks) = (0, 0, 0);
            Forget();
        }

        _time = moment.InputTime;
        for (; _nextOfScript < _input.Script.Length && _input.Script[_nextOfScript].Time <= due; _nextOfScript++)
        {
            ref readonly var change = ref _input.Script[_nextOfScript];
            _scriptLocks ^= change.IsDown ? Key.LockBit(change.Key) : 0;
            Take(change, Keys.PixelsOf(change), _time);
        }

        for (var wanted = _nextLive; ; wanted = ++_nextLive)
        {
            var isDue = _input.TryRead(ref _nextLive, due, out var change);
            if (_nextLive != wanted)
            {
                MissEvents();
            }

            if (!isDue)
            {
                break;
            }

            Take(change, Keys.PixelsOf(change), _time);
        }

        Show(_time);
    }

    protected static double Age(double pressed, double now) => Math.Clamp(now - pressed, 0, MaxAge);

    /// <summary>Goes back to before any press. It is also called before the first frame.</summary>
    protected abstract void Forget();

    /// <summary>Some events were gone before this stage came to them, perhaps releases among them.</summary>
    protected virtual void MissEvents()
    {
    }

    protected abstract void Take(in KeyEvent change, ReadOnlySpan<int> pixels, double now);

    protected abstract void Show(double now);
}
