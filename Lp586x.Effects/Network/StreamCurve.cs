namespace Lp586x.Effects;

/// <summary>How the bytes of a pixel stream stand for light.</summary>
public sealed record StreamCurve
{
    internal const double MinGamma = 1, MaxGamma = 3;

    // Null for sRGB, which is no pure power.
    private readonly double? _gamma;

    private StreamCurve(double? gamma) => _gamma = gamma;

    /// <summary>A byte is the LED's duty, as pixel controllers take it unless they are set otherwise.</summary>
    public static StreamCurve Linear { get; } = new(1);

    /// <summary>Bytes are sRGB, as in a picture. It has the finer dark levels.</summary>
    public static StreamCurve Srgb { get; } = new((double?)null);

    /// <summary>Light is (byte / 255) to this power, from 1 to 3.</summary>
    public static StreamCurve Gamma(double exponent) => exponent is >= MinGamma and <= MaxGamma
        ? new StreamCurve(exponent)
        : throw new ArgumentOutOfRangeException(nameof(exponent), exponent, $"A gamma runs from {MinGamma} to {MaxGamma}.");

    /// <summary>"linear", "sRGB" or such as "gamma 2.2".</summary>
    public override string ToString() => _gamma switch { null => "sRGB", 1 => "linear", _ => FormattableString.Invariant($"gamma {_gamma}") };

    internal double ToLight(double encoded) => _gamma is { } gamma ? Math.Pow(encoded, gamma) : Transfer.SrgbToLinear(encoded);

    internal double FromLight(double light) => _gamma is { } gamma ? Math.Pow(light, 1 / gamma) : Transfer.LinearToSrgb(light);
}
