using System.Drawing;

namespace Lp586x.Effects;

/// <summary>
/// A colour that may differ from pixel to pixel and from frame to frame: linear red, green and blue, not multiplied by the opacity.
/// Values may pass 1 between layers. Immutable.
/// </summary>
/// <param name="red">Linear red.</param>
/// <param name="green">Linear green.</param>
/// <param name="blue">Linear blue.</param>
/// <param name="alpha">Opacity from 0 to 1; opaque if not given.</param>
public sealed class Light(Signal red, Signal green, Signal blue, Signal? alpha = null)
{
    /// <summary>No light, and no cover for what lies below.</summary>
    public static Light Transparent { get; } = new(0, 0, 0, 0);

    /// <summary>Linear red.</summary>
    public Signal Red { get; } = red;

    /// <summary>Linear green.</summary>
    public Signal Green { get; } = green;

    /// <summary>Linear blue.</summary>
    public Signal Blue { get; } = blue;

    /// <summary>Opacity from 0 to 1.</summary>
    public Signal Alpha { get; } = alpha ?? 1;

    internal Signal[] Channels => [Red, Green, Blue, Alpha];

    /// <summary>That much linear white.</summary>
    public static implicit operator Light(Signal white) => new(white, white, white);

    /// <summary>That much linear white.</summary>
    public static implicit operator Light(double white) => (Signal)white;

    /// <summary>An sRGB colour, such as <see cref="Color.Navy"/>.</summary>
    public static implicit operator Light(Color color) => new(
        Transfer.SrgbToLinear(color.R / 255.0), Transfer.SrgbToLinear(color.G / 255.0), Transfer.SrgbToLinear(color.B / 255.0), color.A / 255.0);

    /// <summary>The light of both.</summary>
    public static Light operator +(Light a, Light b) => a.Layer(b, Blend.Add);

    /// <summary>What is left of <paramref name="a"/>'s light without <paramref name="b"/>'s. It may be negative.</summary>
    public static Light operator -(Light a, Light b) => a.Zip(b, (p, q) => p - q * b.Alpha, a.Alpha);

    /// <summary>The product of each channel, and of the opacities.</summary>
    public static Light operator *(Light a, Light b) => a.Zip(b, (p, q) => p * q, a.Alpha * b.Alpha);

    /// <summary>The quotient of each colour channel.</summary>
    public static Light operator /(Light a, Light b) => a.Zip(b, (p, q) => p / q, a.Alpha);

    /// <summary>This light with another laid over it, as the language's <c>layer</c> does.</summary>
    /// <param name="top">The new layer.</param>
    /// <param name="blend">How it mixes with what lies below.</param>
    /// <param name="opacity">From 0 to 1; 1 if not given.</param>
    /// <param name="on">Where it is drawn, such as <see cref="Fx.Region"/> or a shape; everywhere if not given.</param>
    public Light Layer(Light top, Blend blend = Blend.Normal, Signal? opacity = null, Signal? on = null) =>
        Compositing.Layer(this, top, blend, opacity ?? 1, on);

    internal static Light Of(Signal[] channels) => new(channels[0], channels[1], channels[2], channels.Length > 3 ? channels[3] : null);

    /// <summary>The same change to each colour channel.</summary>
    internal Light Map(Func<Signal, Signal> change) => new(change(Red), change(Green), change(Blue), Alpha);

    internal Light Zip(Light other, Func<Signal, Signal, Signal> join, Signal opacity) =>
        new(join(Red, other.Red), join(Green, other.Green), join(Blue, other.Blue), opacity);

    internal Light WithAlpha(Signal opacity) => new(Red, Green, Blue, opacity);

    /// <summary>Red, green and blue times the opacity, and the opacity: the form in which colours are averaged.</summary>
    internal Signal[] Premultiplied() => Map(channel => channel * Alpha).Channels;

    /// <summary>The reverse of <see cref="Premultiplied"/>.</summary>
    internal static Light FromPremultiplied(Signal[] channels)
    {
        var scale = 1 / Folding.Make(Op.Max, 1e-20, channels[3]);
        return Of(channels).Map(channel => channel * scale);
    }
}
