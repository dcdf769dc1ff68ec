using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>Short ways from a scene's text to its frames and its errors.</summary>
internal static class Draw
{
    public static Renderer Renderer(string scene, PixelMap map, RenderOptions options = null) =>
        new(SceneFile.Parse(scene, new SceneOptions { Map = map }), map, (options ?? new()) with { Fusing = Fusing.Never });

    public static Frame Frame(string scene, int width = 1, int height = 1, double time = 0) => Frame(scene, PixelMap.Grid(width, height), time);

    public static Frame Frame(string scene, PixelMap map, double time = 0)
    {
        using var renderer = Renderer(scene, map);
        return renderer.Render(time);
    }

    /// <summary>Red, green and blue of one pixel.</summary>
    public static double[] Rgb(this Frame frame, int pixel = 0) => [frame.Red[pixel], frame.Green[pixel], frame.Blue[pixel]];

    /// <summary>A copy of all the red, then all the green, then all the blue.</summary>
    public static float[] Copy(this Frame frame) => [.. frame.Red, .. frame.Green, .. frame.Blue];

    public static IReadOnlyList<Diagnostic> Errors(string scene, SceneOptions options = null) =>
        Assert.Throws<SourceException>(() => SceneFile.Parse(scene, options)).Diagnostics;
}
