using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>Between linear sRGB and Oklab, by the matrices that Björn Ottosson published.</summary>
internal static class OklabSpace
{
    public static Signal[] Of(Light color)
    {
        var cones = Times([color.Red, color.Green, color.Blue], [
            0.4122214708, 0.5363325363, 0.0514459929,
            0.2119034982, 0.6806995451, 0.1073969566,
            0.0883024619, 0.2817188376, 0.6299787005]);
        return Times([.. cones.Select(cone => Pow(cone, 1.0 / 3))], [
            0.2104542553, 0.7936177850, -0.0040720468,
            1.9779984951, -2.4285922050, 0.4505937099,
            0.0259040371, 0.7827717662, -0.8086757660]);
    }

    public static Light ToLight(Signal[] lab, Signal alpha)
    {
        var roots = Times(lab, [
            1, 0.3963377774, 0.2158037573,
            1, -0.1055613458, -0.0638541728,
            1, -0.0894841775, -1.2914855480]);
        var rgb = Times([.. roots.Select(root => Pow(root, 3))], [
            4.0767416621, -3.3077115913, 0.2309699292,
            -1.2684380046, 2.6097574011, -0.3413193965,
            -0.0041960863, -0.7034186147, 1.7076147010]);
        return Light.Of([.. rgb, alpha]).Map(channel => Max(0, channel));
    }

    private static Signal[] Times(Signal[] v, double[] rows) => [.. rows.Chunk(3).Select(row => v[0] * row[0] + v[1] * row[1] + v[2] * row[2])];
}
