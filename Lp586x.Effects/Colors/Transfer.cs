namespace Lp586x.Effects;

/// <summary>The curves between linear light and the scales that people and files use. All run from 0 to 1.</summary>
internal static class Transfer
{
    /// <summary>Where the sRGB curve of IEC 61966-2-1 leaves its straight part, and that part's slope.</summary>
    public const double SrgbKnee = 0.04045, SrgbSlope = 12.92;

    /// <summary>The same for CIE L*, scaled to 0..1.</summary>
    public const double LightnessKnee = 0.08, LightnessSlope = 24389.0 / 2700;

    public static double SrgbToLinear(double encoded) =>
        encoded <= SrgbKnee ? encoded / SrgbSlope : Math.Pow((encoded + 0.055) / 1.055, 2.4);

    public static double LinearToSrgb(double linear) =>
        linear <= SrgbKnee / SrgbSlope ? linear * SrgbSlope : 1.055 * Math.Pow(linear, 1 / 2.4) - 0.055;

    public static byte LinearToSrgbByte(double linear) => (byte)(255 * LinearToSrgb(linear > 0 ? Math.Min(linear, 1) : 0) + 0.5);

    public static double LightnessToLinear(double lightness) =>
        lightness <= LightnessKnee ? lightness / LightnessSlope : Math.Pow((lightness + 0.16) / 1.16, 3);
}
