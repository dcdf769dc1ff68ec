using System.Numerics;

namespace Lp586x.Driver;

/// <summary>The values that a chip with its exponential curve switched on is sent: those of sRGB.</summary>
internal static class PerceptualCurve
{
    /// <summary>The most linear light that one step of code is worth, in steps: the slope at the top of the curve.</summary>
    public const float SteepestSlope = 2.4f / 1.055f;

    /// <summary>The linear light of a code; both are from 0 to 1.</summary>
    public static float Decode(float code) => code <= 0.04045f ? code / 12.92f : MathF.Pow((code + 0.055f) / 1.055f, 2.4f);

    /// <summary>Clamps, applies <paramref name="gain"/> in linear light, and encodes. Both spans are padded.</summary>
    public static void Encode(ReadOnlySpan<float> duty, float gain, Span<float> encoded)
    {
        for (var i = 0; i < encoded.Length; i += Vector<float>.Count)
        {
            var linear = Vector.MinNumber(Vector.MaxNumber(new Vector<float>(duty[i..]), Vector<float>.Zero), Vector<float>.One) * gain;
            var power = Vector.Exp(Vector.Log(linear) * (1 / 2.4f));

            // Written about 1, so that full light stays exactly full.
            var curved = (power - Vector<float>.One) * 1.055f + Vector<float>.One;
            Vector.ConditionalSelect(Vector.LessThan(linear, new Vector<float>(0.0031308f)), linear * 12.92f, curved).CopyTo(encoded[i..]);
        }
    }
}
