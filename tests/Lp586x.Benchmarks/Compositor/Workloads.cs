using System.Text;
using Lp586x.Effects;
using Lp586x.Scenes;

namespace Lp586x.Benchmarks;

/// <summary>One frame of work at a time in seconds, and the pixels that it covers.</summary>
public sealed record Workload(int Pixels, Action<double> Frame);

/// <summary>The five workloads, from scene and board text.</summary>
public static class Workloads
{
    public const string Colors = "000020 100060 4000a0 8000c0 c00090 ff0040 ff4000 ff9000 ffe000 a0ff20 20ff60 00e0c0 00a0ff 0050e0 0020a0 000850";

    public static readonly string[] Names = ["stack4", "noise", "plasma", "rainbow", "output"];

    private static readonly RenderOptions OneThread = new() { MaxThreads = 1 };

    public static (int Width, int Height) SizeOf(int pixels) => pixels == 66 ? (6, 11) : ((int)Math.Sqrt(pixels), (int)Math.Sqrt(pixels));

    public static Workload Of(string name, int pixels) => name == "output" ? Output(pixels) : OfScene(SceneFile.Parse(Text(name)), pixels);

    public static Workload OfScene(Scene scene, int pixels, RenderOptions options = null)
    {
        var (width, height) = SizeOf(pixels);
        var renderer = new Renderer(scene, PixelMap.Grid(width, height), options ?? OneThread);
        return new Workload(pixels, time => renderer.Render(time));
    }

    /// <summary>The four layers of stack4, or one of its first three. Each further copy differs in every term, so none can be shared.</summary>
    public static string Text(string name, int copies = 1)
    {
        var text = new StringBuilder($"let colors = palette(#{Colors.Replace(" ", ", #")}, wrap: true)\n");
        for (var copy = 0; copy < copies; copy++)
        {
            var (x, y, t) = copy == 0 ? ("x", "y", "t") : ($"(x + {copy}e-2)", $"(y + {copy}e-2)", $"(t + {copy * 13}e-2)");
            string[] layers =
            [
                $"colors(noise(4 * {x}, 4 * {y}, 0.5 * {t}))" + (copy == 0 ? "" : ", opacity: 50%"),
                $"hsv({x} + 0.25 * {t}, 1, 1), opacity: 50%",
                $"colors((wave(2 * {x} + 0.3 * {t}) + wave(3 * {y} - 0.2 * {t}) + wave(1.5 * ({x} + {y}) + 0.5 * {t})"
                    + $" + wave(4 * hypot({x} - 0.5, {y} - 0.5) - 0.4 * {t})) / 4), blend: screen",
                $"#ffcb7c * max(0, 1 - hypot({x} - 0.2 - 0.6 * wave(0.2 * {t}), {y} - 0.2 - 0.6 * wave(0.13 * {t} + 0.25)) / 0.35) ^ 2, blend: add",
            ];
            var chosen = name switch
            {
                "noise" => layers[..1],
                "rainbow" => [layers[1].Replace(", opacity: 50%", "")],
                "plasma" => [layers[2].Replace(", blend: screen", "")],
                "moving noise" => ["colors(noise(4 * x + t, 4 * y, 0.5 * t))"],
                _ => layers,
            };
            text.AppendJoin("", chosen.Select(layer => $"layer {layer}\n"));
        }

        return text.ToString();
    }

    // From a finished frame to each chip's bytes, with full dithering. Nothing goes to a bus.
    private static Workload Output(int pixels)
    {
        var (width, height) = SizeOf(pixels);
        var output = BoardCosts.Wall(width, height, ", dither: full");
        var frame = new Renderer(SceneFile.Parse(Text("stack4")), output.Map).Render(1);
        return new Workload(output.Map.Count, _ => output.Encode(frame));
    }
}
