namespace Lp586x.Effects;

/// <summary>What a scene is given besides its pixels.</summary>
public sealed record RenderOptions
{
    /// <summary>Decides everything random. The same seed and inputs give the same frames.</summary>
    public int Seed { get; init; }

    /// <summary>Audio, keys and the like. A scene that reads an input which is not here gets silence.</summary>
    public IReadOnlyList<SceneInput> Inputs { get; init; } = [];

    /// <summary>The most threads for one frame. More than one are used only on maps large enough to gain from it.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>Where scenes that show the time of day read it.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;

    /// <summary>The local date and time at t = 0. If given, the time of day runs with t instead of <see cref="TimeProvider"/>, so frames repeat.</summary>
    public DateTime? StartTime { get; init; }

    internal int VectorBits { get; init; } = VectorUnit.WidestBits;

    internal Fusing Fusing { get; init; } = Fusing.InBackground;
}

/// <summary>When the interpreter gives way to fused kernels.</summary>
internal enum Fusing
{
    InBackground,
    AtOnce,
    Never,
}
