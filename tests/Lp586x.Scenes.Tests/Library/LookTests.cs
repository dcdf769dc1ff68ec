using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class LookTests
{
    private const double Year = 365 * 86_400;

    private static readonly PixelMap Panel = PixelMap.Grid(6, 11);

    [Theory]
    [MemberData(nameof(EffectRig.Ambient), MemberType = typeof(EffectRig))]
    public void An_effect_moves_unless_it_is_declared_still(string name)
    {
        var scene = EffectRig.Load(name);
        foreach (var (map, start) in new[] { (Panel, 0), (Panel, Year), (PixelMap.Grid(30, 1), 0), (BuiltInLayouts.Find("ring:24"), 0) })
        {
            var film = EffectRig.Film(scene, map, start);
            var change = film.Max(frame => EffectRig.Difference(frame, film[0]));
            Assert.True(EffectLibrary.Find(name).IsStill ? change == 0 : change > 0.02, $"it changes by {change} on {map.Count} pixels from {start} s");
        }
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void No_pixel_computes_with_a_number_that_grows_with_time(string name) => Assert.False(CoarsensWithTime(EffectRig.Load(name)));

    [Fact]
    public void A_number_that_would_outgrow_a_float_is_noticed() => Assert.True(CoarsensWithTime(SceneFile.Parse("layer wave(abs(x - t))")));

    [Theory]
    [MemberData(nameof(EffectRig.Ambient), MemberType = typeof(EffectRig))]
    public void A_change_of_speed_causes_no_jump(string name)
    {
        var scene = EffectRig.Load(name);
        if (scene.Parameters.OfType<NumberParameter>().FirstOrDefault(number => number.Name == "speed") is { } speed)
        {
            using var rig = new EffectRig(scene, Panel);
            Assert.InRange(EffectRig.Difference(After(speed.Default), After(1.1 * speed.Default)), 0, 0.1);

            float[] After(double newSpeed)
            {
                rig.Renderer.Set("speed", speed.Default);
                rig.Renderer.Render(100);
                rig.Renderer.Set("speed", newSpeed);
                return rig.Renderer.Render(100.02).Copy();
            }
        }
    }

    [Fact]
    public void No_two_effects_differ_only_in_colour()
    {
        var keyboard = BuiltInLayouts.Find("ansi-tkl");
        var looks = EffectLibrary.All.Select(effect => (effect.Name, Shades: Shades(EffectRig.Film(EffectRig.Load(effect.Name), keyboard)))).ToList();
        var alike = looks.SelectMany((one, n) => looks.Skip(n + 1)
            .Where(other => EffectRig.Difference(one.Shades, other.Shades) < 0.2)
            .Select(other => $"{one.Name} and {other.Name}"));
        Assert.Empty(alike);
    }

    [Theory]
    [MemberData(nameof(EffectRig.Ambient), MemberType = typeof(EffectRig))]
    public void A_palette_that_does_not_wrap_never_sticks_at_its_end(string name)
    {
        if (EffectLibrary.Find(name) is { IsStill: false } effect && effect.Parameters.Any(parameter => parameter.Name.Key == "colors"))
        {
            // Red and blue are the ends, so green shows only between them. A countdown rightly stays at its end.
            var film = EffectRig.Film(EffectRig.Load(name, ("colors", "palette(red, lime, lime, blue)")), Panel, name == "countdown" ? 5 : Year);
            Assert.Contains(film, frame => frame.AsSpan(Panel.Count, Panel.Count).ContainsAnyInRange(0.05f, 1));
        }
    }

    [Theory]
    [InlineData("alert")]
    [InlineData("band")]
    [InlineData("bouncing_balls")]
    [InlineData("confetti")]
    [InlineData("digital_rain")]
    [InlineData("meteor")]
    [InlineData("scanner")]
    [InlineData("sparkle")]
    [InlineData("spinner")]
    [InlineData("starfield")]
    [InlineData("twinkle")]
    public void An_overlay_leaves_what_lies_below_where_it_is_unlit(string name)
    {
        var (alone, over) = (EffectRig.Film(EffectRig.Load(name), Panel), EffectRig.Film(SceneFile.Parse($"layer 0.5\nlayer {name}"), Panel));
        var unlit = Enumerable.Range(0, alone.Length).SelectMany(n => Enumerable.Range(0, Panel.Count)
            .Where(i => alone[n][i] + alone[n][i + Panel.Count] + alone[n][i + 2 * Panel.Count] == 0).Select(i => over[n][i])).ToList();
        Assert.NotEmpty(unlit);
        Assert.All(unlit, red => Assert.Equal(0.5, red, 1e-3));
    }

    // A whole-frame number is a double, but a pixel's is a float, which after a year holds the time only to two seconds.
    private static bool CoarsensWithTime(Scene scene)
    {
        var unbounded = new HashSet<Signal>();
        foreach (var node in Walk.InOrder(Lowering.Apply(EffectRig.LightOf(scene).Channels, sparePlanes: 0)))
        {
            if (node.Grows && node.Op != Op.Min && (node.Inputs.Any(unbounded.Contains) || !node.Inputs.Any(input => input.Grows)))
            {
                unbounded.Add(node);
            }
        }

        return unbounded.Any(node => node.IsPerPixel);
    }

    // Each pixel's luminance and its strongest channel, as shares of the greatest, so that another colour or level alone is no difference.
    private static float[] Shades(float[][] film)
    {
        var count = film[0].Length / 3;
        return [.. Shares((r, g, b) => 0.21f * r + 0.72f * g + 0.07f * b), .. Shares((r, g, b) => Math.Max(r, Math.Max(g, b)))];

        IEnumerable<float> Shares(Func<float, float, float, float> shade)
        {
            var shades = film.SelectMany(frame => Enumerable.Range(0, count).Select(i => shade(frame[i], frame[i + count], frame[i + 2 * count]))).ToList();
            var greatest = Math.Max(1e-6f, shades.Max());
            return shades.Select(each => each / greatest);
        }
    }
}
