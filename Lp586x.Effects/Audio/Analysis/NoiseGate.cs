namespace Lp586x.Effects;

/// <summary>Tells sound from silence by its true level, before any gain.</summary>
internal sealed class NoiseGate(double thresholdDb)
{
    private const double HysteresisDb = 5;
    private const int HoldSteps = AudioReading.PerSecond / 5, SilentSteps = AudioReading.PerSecond;

    // About 50 ms, which evens out the rumble in hiss.
    private const float Smoothing = 0.1f;

    private readonly float _opensAt = Decibels.ToPower(thresholdDb), _shutsAt = Decibels.ToPower(thresholdDb - HysteresisDb);
    private float _power;
    private int _quietSteps = SilentSteps;

    /// <summary>The least power that the gain may raise to full scale.</summary>
    public float QuietestMusic { get; } = Decibels.ToPower(thresholdDb + 8);

    /// <summary>Whether this very step is above the threshold. Gains move only then.</summary>
    public bool HearsSound => _quietSteps == 0;

    /// <summary>Stays open a moment longer, so that the tails of notes are not cut.</summary>
    public bool IsOpen => _quietSteps < HoldSteps;

    /// <summary>Waits longer still, so that a rest in the music is no silence.</summary>
    public bool IsSilent => _quietSteps >= SilentSteps;

    public void Add(float power)
    {
        // The limit lets the gate shut as soon after loud music as after soft.
        _power += (Math.Min(power, 30 * _opensAt) - _power) * Smoothing;
        _quietSteps = _power > (IsOpen ? _shutsAt : _opensAt) ? 0 : Math.Min(_quietSteps + 1, SilentSteps);
    }
}
