using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class KeyEffectTests
{
    private static readonly PixelMap Keyboard = LayoutFile.Load("ansi-tkl");

    public static TheoryData<string> Effects => [.. EffectLibrary.All.Where(effect => effect.Category == "keys").Select(effect => effect.Name)];

    [Theory]
    [MemberData(nameof(Effects))]
    public void An_effect_leaves_the_backlight_alone_but_for_a_while_from_the_frame_after_a_press(string effect)
    {
        using var keys = new KeyInput();
        using var renderer = Draw.Renderer($"layer 0.25\nlayer {effect}", Keyboard, new RenderOptions { Inputs = [keys] });
        Assert.All(renderer.Render(0).Copy(), value => Assert.Equal(0.25, value, 1e-6));
        keys.Press("Caps Lock");
        keys.Release("Caps Lock");
        Assert.Contains(renderer.Render(0.01).Rgb(Keyboard.Find("Caps Lock")[0]), value => Math.Abs(value - 0.25) > 0.05);
        keys.SetLock("Caps Lock", false);
        Assert.All(renderer.Render(9).Copy(), value => Assert.Equal(0.25, value, 1e-6));
    }

    [Fact]
    public void A_ripple_is_as_far_out_as_its_speed_says_and_older_ones_can_be_left_out()
    {
        string Brightest(string options)
        {
            var keys = KeyScript.Read(new SourceText("keys", "1 tap A\n1.49 tap Pause"), Keyboard);
            using var renderer = Draw.Renderer($"layer ripple(speed: 10{options})", Keyboard, new RenderOptions { Inputs = [keys] });
            var red = renderer.Render(1.5).Red.ToArray();
            return "ASDFGHJKL".Select(letter => $"{letter}").Where(key => red[Keyboard.Find(key)[0]] > 0).MaxBy(key => red[Keyboard.Find(key)[0]]);
        }

        Assert.Equal("H", Brightest(""));
        Assert.Null(Brightest(", presses: 1"));
    }

    [Theory]
    [InlineData("ansi-tkl")]
    [InlineData("iso-105")]
    public void Each_key_of_a_built_in_layout_has_its_own_pixel(string layout)
    {
        var map = LayoutFile.Load(layout);
        Assert.All(Enumerable.Range(0, map.Count), i => Assert.Equal([i], KeyMap.Of(map).PixelsOf(KeyNames.Find(map[i].Name).Name)));
    }

    [Fact]
    public void A_keyboard_without_labels_has_its_keys_where_they_usually_are()
    {
        var keys = KeyMap.Of(PixelMap.Of(Keyboard.Select(pixel => pixel with { Name = null })));
        Assert.All(Enumerable.Range(0, Keyboard.Count), i => Assert.Equal([i], keys.PixelsOf(Keyboard[i].Name)));
    }

    [Fact]
    public void The_example_board_is_the_tenkeyless_layout_with_every_key_wired()
    {
        var board = BoardFile.Load(Repository.PathOf("examples/tenkeyless.board"));
        Assert.Equal(Keyboard, board.Map);
        Assert.All(Enumerable.Range(0, Keyboard.Count), i => Assert.Equal(3, board.WiresOf(i).Count()));
    }

    [Theory]
    [InlineData("key.held(\"Spcae\")", "did you mean 'Space'?")]
    [InlineData("key.locked(\"A\")", "not a lock key")]
    [InlineData("press.age(33)", "from 1 to 32")]
    [InlineData("key.heat(gain: x)", "the same for all pixels")]
    public void A_wrong_argument_is_explained(string call, string message) =>
        Assert.Contains(message, Assert.Single(Draw.Errors($"layer {call}", new SceneOptions { Map = Keyboard })).Message);
}
