using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class KeySignalTests
{
    private static readonly PixelMap Map = PixelMap.Of([new(0, 0, "KC_ESC"), new(1, 0, "A"), new(4, 4, "Caps"), new(2, 0, "Knob")]);

    [Fact]
    public void A_press_shows_in_the_next_frame_and_lasts_until_its_release()
    {
        using var keys = new KeyInput();
        using var renderer = Start(new Light(KeyHeld(), KeyAge() / 10, KeyHeld("Esc")), keys);
        Assert.Equal([0, 0, 0, 0], renderer.Render(1).Red.ToArray());
        keys.Press("escape");
        keys.Press("knob");
        Assert.Equal([1, 0, 0, 1], renderer.Render(2).Red.ToArray());
        Assert.Equal([1, 1, 1, 1], renderer.Render(60).Blue.ToArray());
        keys.Press("A");
        keys.Release("Esc");
        Assert.Equal([0, 1, 0, 1], renderer.Render(61).Red.ToArray());
        Near.All([1, 0.25, 1, 1], renderer.Render(63.5).Green.ToArray(), 1e-6);
    }

    [Fact]
    public void A_tap_between_two_slow_frames_is_seen_even_in_a_scene_that_takes_steps()
    {
        using var keys = new KeyInput();
        using var renderer = Start(new Light(KeyHeld(), Trail(KeyHeld(), 1), 0), keys);
        renderer.Render(0);
        keys.Press(1);
        keys.Release(1);
        Assert.Equal([0, 1, 0, 0], renderer.Render(0.5).Red.ToArray());
        Assert.Equal([0, 0, 0, 0], renderer.Render(0.6).Red.ToArray());
    }

    [Fact]
    public void Recent_presses_give_their_ages_and_distances_and_skip_keys_that_the_map_lacks()
    {
        using var renderer = Start(new Light(PressDistance(2) / 10, PressAge(2) / 10, PressAge(3) / 3600), Script((1, "A"), (2, "Esc"), (2.5, "Q")));
        var frame = renderer.Render(3);
        Near.All([0.1, 0, 0.5, 0.1], frame.Red.ToArray(), 1e-6);
        Near.All([0.2, 1], [frame.Green[0], frame.Blue[0]], 1e-6);
    }

    [Fact]
    public void Heat_adds_up_spreads_and_cools_at_a_steady_rate()
    {
        using var renderer = Start(KeyHeat(0.4, 2, 10), Script((0, "A"), (1, "A")));

        // The key has 2 * 0.4, and a neighbour half of that at half the spread. Both lose 0.1 a second, but stop at 0.
        Near.All([0.05, 0.65, 0, 0.05], renderer.Render(1.5).Red.ToArray(), 1e-6);
        Assert.Equal([0, 0, 0, 0], renderer.Render(9).Red.ToArray());
    }

    [Fact]
    public void A_lock_switches_with_its_key_and_can_be_set()
    {
        using var keys = new KeyInput();
        using var renderer = Start(new Light(KeyLocked(), KeyLocked("Num Lock"), 0), keys);
        keys.Press("KC_CAPS");
        keys.SetLock("numlock", true);
        Assert.Equal([0, 0, 1, 0], renderer.Render(0).Red.ToArray());
        keys.Press("Caps Lock");
        var frame = renderer.Render(1);
        Assert.Equal([0, 1], new[] { frame.Red[2], frame.Green[2] });
        Assert.Throws<ArgumentException>(() => keys.SetLock("A", true));
    }

    [Fact]
    public void A_script_gives_the_same_frame_at_any_rate_and_after_any_jump()
    {
        var light = new Light(KeyHeat(0.3, 2, 5), PressAge(2) / 10 + KeyLocked() / 2, KeyAge() / 10);
        float[] At(params IEnumerable<double> times)
        {
            using var renderer = Start(light, Script((0.31, "A"), (0.77, "Caps Lock"), (1.5, "Esc"), (2.5, "Caps Lock")));
            var frame = times.Select(renderer.Render).ToList()[^1];
            return [.. frame.Red, .. frame.Green, .. frame.Blue];
        }

        Near.All(At(2), At(Enumerable.Range(0, 481).Select(n => n / 240.0)), 1e-4);
        Near.All(At(2), At(0, 30, 2), 1e-6);
    }

    [Fact]
    public void A_flood_of_presses_leaves_no_key_stuck()
    {
        using var keys = new KeyInput();
        using var renderer = Start(KeyHeld(), keys);
        keys.Press("A");
        renderer.Render(0);
        keys.Release("A");
        Parallel.For(0, 2 * KeyInput.Capacity, _ => keys.Press("Esc"));
        Assert.Equal([1, 0, 0, 0], renderer.Render(1).Red.ToArray());
    }

    [Fact]
    public void A_scene_loaded_later_knows_recent_presses_but_old_ones_are_wiped()
    {
        using var keys = new KeyInput();
        using var first = Start(0, keys);
        keys.Press("A");
        first.Render(0);
        keys.Press("Esc");
        first.Render(9);
        first.Render(11);
        using var second = Start(KeyAge() < 100, keys);
        Assert.Equal([1, 0, 0, 0], second.Render(12).Red.ToArray());
    }

    [Fact]
    public void Presses_and_their_frames_allocate_nothing()
    {
        using var keys = new KeyInput();
        using var renderer = Start(new Light(KeyHeld() + KeyAge("A"), KeyHeat(0.2, 2, 5) + KeyLocked(), PressDistance(3)), keys);
        Assert.Equal(0, Allocations.During(300, n =>
        {
            keys.Press(n % 2 == 0 ? "KC_CAPS" : "knob");
            keys.Release("Caps Lock");
            renderer.Render(n / 60.0);
        }));
    }

    private static KeyInput Script(params (double Time, string Key)[] presses) =>
        new() { Script = [.. presses.Select(press => new KeyEvent(press.Time, press.Key, IsDown: true))] };

    private static Renderer Start(Light light, KeyInput keys) => new(new Scene(light), Map, new RenderOptions { Inputs = [keys], Fusing = Fusing.Never });
}
