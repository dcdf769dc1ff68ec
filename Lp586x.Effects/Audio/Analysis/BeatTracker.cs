namespace Lp586x.Effects;

/// <summary>
/// A clock that runs at the tempo and is steered onto the accents. It predicts, so a beat is reported when it falls and not after.
/// </summary>
internal sealed class BeatTracker
{
    private const int DecideEvery = AudioReading.PerSecond / 4, BeatsCompared = 8, History = 2048;

    // Each earlier beat counts for this much of the one after it.
    private const double Fading = 0.85;

    // The smoothed accent peaks this many steps after its hit.
    private const double AccentLag = 4;

    private const float Smoothing = 0.4f;

    // A pause shorter than this, after the second that makes it silence, leaves the tempo as it was.
    private const int ForgetAfter = AudioReading.PerSecond;

    private readonly TempoEstimator _tempo = new();
    private readonly float[] _accents = new float[History];
    private float _once, _twice;
    private long _step = History, _kickStep;
    private int _silentSteps;
    private double _correction;

    public double Bpm => _silentSteps > 0 ? 0 : _tempo.Bpm;

    /// <summary>Whole beats, plus the phase of the present one.</summary>
    public double Position { get; private set; }

    /// <summary>Takes one step, and says whether a beat falls in it.</summary>
    public bool Advance(float accent, bool isOnset, bool isKick, bool isSilent)
    {
        var before = Math.Floor(Position);
        _silentSteps = isSilent ? Math.Min(_silentSteps + 1, ForgetAfter + 1) : 0;
        if (_silentSteps == ForgetAfter)
        {
            _tempo.Forget();
        }
        else if (_silentSteps < ForgetAfter)
        {
            Listen(accent, isOnset);
        }

        if (Bpm == 0)
        {
            (Position, _kickStep) = isKick ? (before + 1, _step) : (Position, _kickStep);
            return isKick;
        }

        // The clock catches up or waits at no more than half its speed, so it never runs backwards.
        var speed = 1 / _tempo.Period;
        var nudge = Math.Clamp(_correction * 0.05, -speed / 2, speed / 2);
        (Position, _correction) = (Position + speed + nudge, _correction - nudge);
        return Math.Floor(Position) > before;
    }

    private void Listen(float accent, bool isOnset)
    {
        // Widening each accent lets a player's timing stray a little.
        _once += (accent + 1e-6f - _once) * Smoothing;
        _twice += (_once - _twice) * Smoothing;
        _accents[++_step % History] = _twice;
        _tempo.Add(_twice, isOnset);
        if (_step % DecideEvery == 0)
        {
            var hadTempo = _tempo.Period > 0;
            _tempo.Decide();
            var error = _tempo.Period > 0 ? PhaseError(_tempo.Period) : 0;

            // A clock that has stood still is set, not steered.
            (Position, _correction) = hadTempo ? (Position, error) : (SetForward(error), 0);
        }
    }

    // The tempo may be found just as a beat falls, before its kick is heard. That beat still counts.
    private double SetForward(double error)
    {
        var position = Position + error - Math.Floor(error);
        var isOnBeat = position - Math.Floor(Position) < 0.1 && _tempo.Period > 0 && _step - _kickStep > _tempo.Period / 2;
        return isOnBeat ? position + 1 : position;
    }

    // Lays a comb of beats over the past accents at each offset. Offsets near the clock's own are favoured, or it would waver.
    private double PhaseError(double period)
    {
        var (best, bestScore) = (0.0, 0.0);
        for (var offset = 0; offset < period; offset++)
        {
            var score = 0.0;
            for (var beat = BeatsCompared - 1; beat >= 0; beat--)
            {
                score = score * Fading + _accents[(_step - offset - (int)(beat * period + 0.5)) % History];
            }

            var error = Math.IEEERemainder((offset + AccentLag) / period - Position, 1);
            score *= 1 + 0.15 * Math.Cos(Math.Tau * error);
            (best, bestScore) = score > bestScore ? (error, score) : (best, bestScore);
        }

        return best;
    }
}
