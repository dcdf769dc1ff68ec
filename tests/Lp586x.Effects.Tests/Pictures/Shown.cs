using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects.Tests;

/// <summary>Short ways to make a picture, and to see what it shows.</summary>
internal static class Shown
{
    public static Light Image(byte[] file, PictureFit fit = default, PictureFilter filter = default, bool? loop = null, Action<string> warn = null)
    {
        using var folder = new TempFolder();
        return Fx.Image(folder.Write("picture.dat", file), fit, null, loop, filter, warn);
    }

    public static byte[] Encoded(int width, int height, Func<int, int, Rgba32> color, IImageEncoder encoder = null)
    {
        using var image = new Image<Rgba32>(width, height);
        for (var i = 0; i < width * height; i++)
        {
            image[i % width, i / width] = color(i % width, i / width);
        }

        var file = new MemoryStream();
        image.Save(file, encoder ?? new PngEncoder { ColorType = PngColorType.RgbWithAlpha, BitDepth = PngBitDepth.Bit8 });
        return file.ToArray();
    }

    public static Rgba32 Grey(int level) => new((byte)level, (byte)level, (byte)level);

    /// <summary>The linear red of each LED, over black.</summary>
    public static float[] Red(this Light light, PixelMap map, double time = 0) => light.Planes(map, time)[0];

    /// <summary>Red, green, blue and opacity of each LED in turn, as a file would store them. A transparent one is all 0.</summary>
    public static double[] Stored(this Light light, int width, int height, double time = 0, double full = 255)
    {
        var map = PixelMap.Grid(width, height);
        var (colors, alpha) = (light.WithAlpha(1).Planes(map, time), ((Light)light.Alpha).Red(map, time));
        return [.. Enumerable.Range(0, map.Count).SelectMany(i => colors.Select(plane => Srgb(plane[i])).Append(alpha[i])).Select(value => value * full)];
    }

    /// <summary>The LEDs as the digits of <see cref="TestGif"/>.</summary>
    public static string Digits(this Light light, int width, int height, double time = 0) => string.Join('/', light.Stored(width, height, time).Chunk(4)
        .Select(c => c switch
        {
            [_, _, _, < 1] => '7',
            [> 254, > 254, > 254, > 254] => '4',
            [> 254, < 1, < 1, > 254] => '1',
            [< 1, > 254, < 1, > 254] => '2',
            [< 1, < 1, > 254, > 254] => '3',
            [< 1, < 1, < 1, > 254] => '0',
            _ => '?',
        })
        .Chunk(width).Select(row => new string(row)));

    /// <summary>Reference pixels, less the colours that cannot be seen.</summary>
    public static double[] Visible(IEnumerable<double> rgba) => [.. rgba.Chunk(4).SelectMany(color => color[3] == 0 ? new double[4] : color)];

    public static double Linear(double srgb) => srgb <= 0.04045 ? srgb / 12.92 : Math.Pow((srgb + 0.055) / 1.055, 2.4);

    private static double Srgb(double linear) => linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.Pow(linear, 1 / 2.4) - 0.055;

    private static float[][] Planes(this Light light, PixelMap map, double time)
    {
        using var renderer = new Renderer(new Scene(light), map, new RenderOptions { Fusing = Fusing.Never });
        var frame = renderer.Render(time);
        return [frame.Red.ToArray(), frame.Green.ToArray(), frame.Blue.ToArray()];
    }
}
