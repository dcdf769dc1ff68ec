namespace Lp586x.Effects;

/// <summary>What a value depends on, which decides how seldom it can be computed.</summary>
[Flags]
internal enum Varies : byte
{
    Never = 0,

    /// <summary>From pixel to pixel.</summary>
    ByPlace = 1,

    /// <summary>Now and then: a parameter, or the whole part of something that runs with time.</summary>
    Seldom = 2,

    /// <summary>From frame to frame.</summary>
    ByFrame = 4,
}
