namespace Lp586x.Effects;

/// <summary>
/// What <see cref="Fx.Particles"/> gives off. Every number may change with time, but only <see cref="Trigger"/> from pixel to pixel.
/// Places are in x and y. Speeds are on the scale of <see cref="Fx.Radius"/>, a second, so that a burst is round on any map.
/// </summary>
public sealed record Emitter
{
    /// <summary>Where particles start.</summary>
    public (Signal X, Signal Y) At { get; init; } = (0.5, 0.5);

    /// <summary>The width and height of a rectangle around <see cref="At"/>, in which each burst starts at a random place.</summary>
    public (Signal X, Signal Y) Area { get; init; } = (0, 0);

    /// <summary>Bursts a second, up to 10,000. If not given it is 20, or 0 where there is a <see cref="Trigger"/>.</summary>
    public Signal? Rate { get; init; }

    /// <summary>The particles in one burst.</summary>
    public Signal Burst { get; init; } = 1;

    /// <summary>Sets off a burst each time that it rises past 0.5. If it differs from pixel to pixel, the burst starts at that pixel.</summary>
    public Signal? Trigger { get; init; }

    /// <summary>The way they start, in radians clockwise from the right. Up by default.</summary>
    public Signal Direction { get; init; } = -Math.PI / 2;

    /// <summary>The width of their fan in radians. All the way round by default.</summary>
    public Signal Spread { get; init; } = Math.Tau;

    /// <summary>The speed of the fastest as they start.</summary>
    public Signal Speed { get; init; } = 1;

    /// <summary>The speed that they gain each second, rightwards and downwards.</summary>
    public (Signal X, Signal Y) Gravity { get; init; } = (0, 0);

    /// <summary>How quickly they slow down: their speed falls to 37 % in one over this many seconds.</summary>
    public Signal Drag { get; init; } = 0;

    /// <summary>The share of its speed that a particle keeps when it hits an edge of the map. If not given, it flies on.</summary>
    public Signal? Bounce { get; init; }

    /// <summary>How far each sways from side to side, on the scale of <see cref="Fx.Radius"/>.</summary>
    public Signal Flutter { get; init; } = 0;

    /// <summary>The seconds that the longest-lived last, up to 60.</summary>
    public Signal Life { get; init; } = 1.5;

    /// <summary>The last share of its life, in which a particle fades out.</summary>
    public Signal Fade { get; init; } = 0.5;

    /// <summary>Their width in pixels, up to 64. Below 1 they grow dimmer.</summary>
    public Signal Size { get; init; } = 1;

    /// <summary>The seconds of flight that a streak behind each is long, up to 32 times its size.</summary>
    public Signal Tail { get; init; } = 0;

    /// <summary>The greatest share by which a particle's speed and life fall short, at random.</summary>
    public Signal Vary { get; init; } = 0.3;

    /// <summary>Their colours. White if not given.</summary>
    public Palette? Colors { get; init; }

    /// <summary>What picks a particle's place in <see cref="Colors"/>.</summary>
    public ParticleColoring ColorBy { get; init; }
}

/// <summary>What picks a particle's colour from a palette.</summary>
public enum ParticleColoring
{
    /// <summary>The life that it has left: from the palette's end, where ramps are bright, back to its start.</summary>
    Life,

    /// <summary>Chance, for each particle.</summary>
    Particle,

    /// <summary>Chance, once for all of a burst.</summary>
    Burst,
}
