using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>Every effect stays finite, and every ambient one gives light, on any map and with any setting.</summary>
public class HealthTests
{
    // About a fifth of full brightness to the eye.
    private const float Visible = 0.03f;

    private static readonly PixelMap Panel = PixelMap.Grid(6, 11), Keyboard = BuiltInLayouts.Find("ansi-tkl");

    private static readonly PixelMap[] Maps =
    [
        PixelMap.Grid(1, 1), PixelMap.Grid(2, 2), PixelMap.Grid(30, 1), PixelMap.Grid(1, 30), PixelMap.Grid(5, 5),
        Panel, Keyboard, BuiltInLayouts.Find("ring:12"), PixelMap.Grid(256, 256),
    ];

    [Theory]
    [InlineData("layer sqrt(x - 0.5)")]
    [InlineData("layer 1 / (col - 2)")]
    public void The_probe_sees_what_is_not_finite(string source)
    {
        using var rig = new EffectRig(Probe(SceneFile.Parse(source)), Panel);
        Assert.False(Watch(rig, start: 0, needsLight: false).IsFinite);
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void An_effect_is_finite_and_lit_on_maps_of_every_size_and_shape(string name)
    {
        var (probe, isAmbient) = (Probe(EffectRig.Load(name)), EffectRig.IsAmbient(EffectLibrary.Find(name)));
        Assert.All(Maps, map =>
        {
            using var rig = new EffectRig(probe, map);
            Check(Watch(rig, start: 0, isAmbient, map.Count > 1000 ? 1 : 4), $"{map.Count} pixels, {map.Width:0.#} wide");
        });
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void An_effect_is_finite_and_lit_at_the_ends_of_its_ranges(string name)
    {
        var (probe, isAmbient) = (Probe(EffectRig.Load(name)), EffectRig.IsAmbient(EffectLibrary.Find(name)));
        var numbers = probe.Parameters.OfType<NumberParameter>().ToList();
        using var rig = new EffectRig(probe, isAmbient ? Panel : Keyboard);
        foreach (var number in numbers)
        {
            foreach (var end in new[] { number.Min, number.Max })
            {
                // No density and no level rightly give no light.
                Try($"{number.Name} = {end}", isAmbient && (end, number.Name) is not (0, "density" or "level"), (number, end));
            }
        }

        Try("all at their least", needsLight: false, [.. numbers.Select(number => (number, number.Min))]);
        Try("all at their greatest", needsLight: false, [.. numbers.Select(number => (number, number.Max))]);

        void Try(string what, bool needsLight, params (NumberParameter Number, double Value)[] settings)
        {
            numbers.ForEach(number => rig.Renderer.Set(number.Name, number.Default));
            Array.ForEach(settings, setting => rig.Renderer.Set(setting.Number.Name, setting.Value));
            Check(Watch(rig, start: 0, needsLight), what);
        }
    }

    [Theory]
    [MemberData(nameof(EffectRig.Ambient), MemberType = typeof(EffectRig))]
    public void An_effect_is_finite_and_lit_after_a_year(string name)
    {
        using var rig = new EffectRig(Probe(EffectRig.Load(name)), Panel);
        Check(Watch(rig, TimeSpan.FromDays(365).TotalSeconds, needsLight: true), "a year on");
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void A_frame_allocates_nothing(string name)
    {
        using var rig = new EffectRig(EffectRig.Load(name), Keyboard);
        Assert.Equal(0, Allocations.During(20, frame => rig.Renderer.Render(frame / 30.0)));
    }

    // The output would hide a fault by making it dark, so this looks before it: red where a channel is not finite, green for the light.
    private static Scene Probe(Scene scene)
    {
        var light = EffectRig.LightOf(scene);
        var size = light.Channels.Select(Fx.Abs).Aggregate((sum, channel) => sum + channel);
        return new Scene(new Light(1 - (size < 1e9), light.Premultiplied().Take(3).Aggregate(Fx.Max), 0));
    }

    // Watches some frames, and then up to a minute more for an effect that lights a pixel only now and then.
    private static (bool IsFinite, bool IsLit) Watch(EffectRig rig, double start, bool needsLight, int frames = 8)
    {
        var (isFinite, isLit) = (true, !needsLight);
        for (var n = 0; n < frames || (!isLit && n < 250); n++)
        {
            var frame = rig.Renderer.Render(start + 0.2371 * n);
            isFinite &= !frame.Red.ContainsAnyExcept(0);
            isLit |= frame.Green.ContainsAnyInRange(Visible, 1);
        }

        return (isFinite, isLit);
    }

    private static void Check((bool IsFinite, bool IsLit) seen, string where)
    {
        Assert.True(seen.IsFinite, $"not finite with {where}");
        Assert.True(seen.IsLit, $"dark with {where}");
    }
}
