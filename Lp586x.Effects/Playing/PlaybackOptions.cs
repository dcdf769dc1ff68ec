namespace Lp586x.Effects;

/// <summary>How fast and how long a scene is played.</summary>
public sealed record PlaybackOptions
{
    internal const double DefaultFrameRate = 120, MaxFrameRate = 10_000;

    /// <summary>Frames a second. If not given, 120 or what the output allows, whichever is less.</summary>
    public double? FrameRate { get; init; }

    /// <summary>The scene's time at the first frame.</summary>
    public TimeSpan Start { get; init; }

    /// <summary>How long to play. If not given, until the show ends or the run is cancelled.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>How many frames to show at most.</summary>
    public long? Frames { get; init; }

    /// <summary>The seed and the inputs.</summary>
    public RenderOptions Rendering { get; init; } = new();
}
