namespace Lp586x.Effects;

public static partial class Fx
{
    internal const int MaxBlurRadius = 1000, MaxGenerationRate = 60, MaxFlameSpeed = 10;

    internal const double DefaultFlameHeight = 0.8, DefaultFlameSpeed = 1, DefaultGenerationRate = 6, DefaultDensity = 0.35;

    /// <summary>The value, spread over its neighbours. As in CSS, <paramref name="radius"/> is a standard deviation in pixels; at most 1,000.</summary>
    public static Signal Blur(Signal value, Signal radius) =>
        ForWholeFrame(radius, nameof(radius)).Is(0) || !value.IsPerPixel ? value : new BlurStage().Call(value, radius)[0];

    /// <summary>The same for a colour and its opacity.</summary>
    public static Light Blur(Light color, Signal radius) => Remembered(color, channel => Blur(channel, radius));

    /// <summary>The heat of a fire, from 0 to 1, to pick from a palette with. It burns upwards, or on a strip from the left.</summary>
    /// <param name="height">How far the flames reach, as a share of the map; 0.8 if not given.</param>
    /// <param name="speed">How often a second the gas rises through the map, up to 10; 1 if not given.</param>
    /// <param name="fuel">From 0 to 1; 1 if not given. It alone may differ from pixel to pixel, and is then read along the base.</param>
    /// <param name="wind">How far the flames lean to the right, from -1 to 1.</param>
    public static Signal Flames(Signal? height = null, Signal? speed = null, Signal? fuel = null, Signal? wind = null)
    {
        var isStrip = Height < 2;
        return new FlamesStage().Call(
            Select(isStrip, Row, Col),
            Select(isStrip, Col, Height - 1 - Row),
            Select(isStrip, Height, Width),
            Select(isStrip, Width, Height),
            Phase(Clamp(ForWholeFrame(speed ?? DefaultFlameSpeed, nameof(speed)), 0, MaxFlameSpeed)),
            ForWholeFrame(height ?? DefaultFlameHeight, nameof(height)),
            ForWholeFrame(wind ?? 0, nameof(wind)),
            fuel ?? 1)[0];
    }

    /// <summary>Specks of light that fly, fall and fade, transparent in between. At most 4,096 are alive at once.</summary>
    public static Light Particles(Emitter emitter)
    {
        var light = new ParticlesStage(emitter.Colors is null ? null : emitter.ColorBy).Call(EmitterPorts.Of(emitter));

        // They cover what lies below only as far as they outshine it, so a dark ember leaves no hole.
        return Light.FromPremultiplied([light[0], light[light.Length / 2], light[^1], Min(1, light.Aggregate(Max))]);
    }

    /// <summary>A cellular automaton: 1 where a cell lives, fading from one generation to the next. It is sown anew when it dies out or stalls.</summary>
    /// <param name="rule">The numbers of neighbours for birth and for survival, and perhaps of states, as in "B2/S/C3".</param>
    /// <param name="speed">Generations a second, up to 60; 6 if not given.</param>
    /// <param name="density">The share of cells that are sown; 0.35 if not given.</param>
    /// <param name="glow">The share of its value that a dead cell keeps in each generation.</param>
    /// <param name="wrap">Whether opposite edges are neighbours.</param>
    public static Signal Automaton(string rule = "B3/S23", Signal? speed = null, Signal? density = null, Signal? glow = null, bool wrap = true) =>
        new AutomatonStage(AutomatonRule.Parse(rule), wrap).Call(
            Col,
            Row,
            Phase(Clamp(ForWholeFrame(speed ?? DefaultGenerationRate, nameof(speed)), 0, MaxGenerationRate)),
            ForWholeFrame(density ?? DefaultDensity, nameof(density)),
            ForWholeFrame(glow ?? 0, nameof(glow)))[0];

    private static Signal ForWholeFrame(Signal value, string name) =>
        value.IsPerPixel ? throw new ArgumentException($"'{name}' must be the same for all pixels.", name) : value;
}
