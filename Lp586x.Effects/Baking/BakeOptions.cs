namespace Lp586x.Effects;

/// <summary>How a scene is turned into a <see cref="BakedLoop"/>.</summary>
public sealed record BakeOptions
{
    /// <summary>The largest error to accept, as a share of an LED's full light.</summary>
    public double Tolerance { get; init; } = 0.1;

    /// <summary>The scene's time at the start of the loop.</summary>
    public TimeSpan Start { get; init; }

    /// <summary>From 0 to 1, even to the eye.</summary>
    public double Brightness { get; init; } = 1;

    /// <summary>The scene's seed and inputs.</summary>
    public RenderOptions Rendering { get; init; } = new();
}
