namespace Lp586x.Effects;

/// <summary>How an <see cref="AudioInput"/> listens.</summary>
public sealed record AudioOptions
{
    internal const double MaxDelaySeconds = 5, LowestGate = -120;

    /// <summary>Holds the lights back by up to 5 s, for speakers that are slower than they say.</summary>
    public TimeSpan Delay
    {
        get;
        init => field = value.TotalSeconds is >= 0 and <= MaxDelaySeconds
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"The delay runs from 0 to {MaxDelaySeconds} s.");
    }

    /// <summary>The level in dBFS, from -120 to 0, that sound must pass to count at all. It is -60 unless given.</summary>
    public double Gate
    {
        get;
        init => field = value is >= LowestGate and <= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"The gate runs from {LowestGate} to 0 dBFS.");
    } = -60;

    /// <summary>Whether a file starts again at its end. Otherwise silence follows it.</summary>
    public bool Loop { get; init; }

    /// <summary>Whether a file that is played in real time stays off the speakers.</summary>
    public bool Mute { get; init; }

    /// <summary>The device to listen to or to play on: its id, or a part of its id or its name. The system's default if not given.</summary>
    public string? Device { get; init; }

    /// <summary>Gets a line when something goes wrong or mends while running, such as a device that goes away. Any thread may call it.</summary>
    public Action<string>? Log { get; init; }
}
