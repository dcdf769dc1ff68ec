using System.Numerics.Tensors;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>Runs a built-in effect with what it reacts to: the example tune, or some typing.</summary>
internal sealed class EffectRig : IDisposable
{
    private static readonly KeyEvent[] Typing = [.. new[] { "Caps Lock", "H", "E", "L", "L", "O", "Space", "W", "O", "R", "L", "D", "Enter" }
        .SelectMany((key, n) => new KeyEvent[] { new(0.1 + 0.25 * n, key, IsDown: true), new(0.25 + 0.25 * n, key, IsDown: false) })];

    private static readonly DateTime Morning = new(2030, 1, 1, 10, 24, 15);

    private readonly SceneInput[] _inputs;

    public EffectRig(Scene scene, PixelMap map)
    {
        _inputs = [.. scene.Reads.Select(InputOf).OfType<SceneInput>()];
        Renderer = new Renderer(scene, map, new RenderOptions { Inputs = _inputs, MaxThreads = 1, Fusing = Fusing.Never, StartTime = Morning });
    }

    public Renderer Renderer { get; }

    public static TheoryData<string> All => [.. EffectLibrary.All.Select(effect => effect.Name)];

    public static TheoryData<string> Ambient => [.. EffectLibrary.All.Where(IsAmbient).Select(effect => effect.Name)];

    public static bool IsAmbient(BuiltInEffect effect) => effect.Category == "ambient";

    public static Scene Load(string name, params (string Name, string Value)[] settings) =>
        SceneFile.Load(name, new SceneOptions { Settings = settings.ToDictionary(), OnWarning = warning => Assert.Fail(warning.ToString()) });

    public static Light LightOf(Scene scene) => scene.Playlist.Cues[0].Light;

    /// <summary>Copies of frames over some seconds, at a step that is in time with no effect's rhythm.</summary>
    public static float[][] Film(Scene scene, PixelMap map, double start = 0, int frames = 12)
    {
        using var rig = new EffectRig(scene, map);
        return [.. Enumerable.Range(0, frames).Select(n => rig.Renderer.Render(start + 0.2371 * n).Copy())];
    }

    /// <summary>The greatest difference in any channel of any pixel.</summary>
    public static float Difference(float[] a, float[] b)
    {
        var differences = new float[a.Length];
        TensorPrimitives.Subtract(a, b, differences);
        return Math.Abs(TensorPrimitives.MaxMagnitude(differences));
    }

    public void Dispose()
    {
        Renderer.Dispose();
        _inputs.OfType<IDisposable>().ToList().ForEach(input => input.Dispose());
    }

    private static SceneInput InputOf(Type kind) =>
        kind == typeof(AudioInput) ? ExampleTune.Open()
        : kind == typeof(KeyInput) ? new KeyInput { Script = Typing }
        : null;
}
