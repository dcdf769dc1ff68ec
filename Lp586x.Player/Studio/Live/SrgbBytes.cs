namespace Lp586x.Player;

/// <summary>Frames as a page draws them: red, green and blue for each pixel, in sRGB.</summary>
internal static class SrgbBytes
{
    private const int Steps = 4095;

    // Indexed by the square root of linear light, in which sRGB's levels are nearly even.
    private static readonly byte[] ByRoot = [.. Enumerable.Range(0, Steps + 1).Select(i => Transfer.LinearToSrgbByte((double)i * i / Steps / Steps))];

    public static void Write(Frame frame, Span<byte> bytes)
    {
        for (var channel = 0; channel < 3; channel++)
        {
            var plane = frame.Planes[channel].Span;
            for (var i = 0; i < plane.Length; i++)
            {
                bytes[3 * i + channel] = ByRoot[plane[i] > 0 ? (int)(MathF.Sqrt(Math.Min(plane[i], 1)) * Steps + 0.5f) : 0];
            }
        }
    }
}
