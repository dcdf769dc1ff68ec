namespace Lp586x.Effects;

/// <summary>Lets a sound's thread follow a scene's time, which may stand still or jump. Times are in seconds.</summary>
internal sealed class SceneClock
{
    private const double PauseSeconds = 0.1, JumpSeconds = 0.4;

    private double _time = double.NaN, _changedAt;

    // The real time at which the scene's was 0: as the frames say, as they said at the last look, and as the sound is playing it.
    private double _origin = double.NaN, _lastOrigin = double.NaN, _followedOrigin = double.NaN;
    private volatile bool _isRunning;

    /// <summary>Whether frames have begun and their time is moving.</summary>
    public bool IsRunning => _isRunning;

    /// <summary>Called by the frame thread.</summary>
    public void Set(double time, double now)
    {
        _changedAt = time == _time ? _changedAt : now;
        _time = time;
        Volatile.Write(ref _origin, now - time);
        _isRunning = now - _changedAt < PauseSeconds;
    }

    /// <summary>NaN before the first frame.</summary>
    public double TimeAt(double now) => now - Volatile.Read(ref _origin);

    /// <summary>Says once that the time has jumped, when two looks in a row agree on where to. The start is a jump too.</summary>
    public bool HasJumped()
    {
        var origin = Volatile.Read(ref _origin);
        var hasJumped = Math.Abs(origin - _lastOrigin) < PauseSeconds && !(Math.Abs(origin - _followedOrigin) < JumpSeconds);
        (_lastOrigin, _followedOrigin) = (origin, hasJumped ? origin : _followedOrigin);
        return hasJumped;
    }
}
