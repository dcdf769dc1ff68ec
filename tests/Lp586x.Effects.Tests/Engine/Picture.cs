namespace Lp586x.Effects.Tests;

/// <summary>Short ways from a light to its values.</summary>
internal static class Picture
{
    public static readonly RenderOptions Interpreted = new() { Fusing = Fusing.Never };

    public static Renderer Renderer(Light light, int width = 1, int height = 1) => new(new Scene(light), PixelMap.Grid(width, height), Interpreted);

    public static Frame Of(Light light, int width = 1, int height = 1, double time = 0)
    {
        using var renderer = Renderer(light, width, height);
        return renderer.Render(time);
    }

    public static float[] Red(Light light, int width = 1, int height = 1, double time = 0) => Of(light, width, height, time).Red.ToArray();

    public static double[] At(this Frame frame, int pixel = 0) => [frame.Red[pixel], frame.Green[pixel], frame.Blue[pixel]];

    public static float[] All(this Frame frame) => [.. frame.Red, .. frame.Green, .. frame.Blue];

    /// <summary>The last frame of a run from 0 to <paramref name="seconds"/>.</summary>
    public static float[] After(Light light, double seconds, double rate, int width = 1, int height = 1)
    {
        using var renderer = Renderer(light, width, height);
        for (var n = 0; n / rate < seconds; n++)
        {
            renderer.Render(n / rate);
        }

        return renderer.Render(seconds).All();
    }
}
