using System.Text.RegularExpressions;

namespace Lp586x.Studio.Tests;

public class ControlTests(Chromium chromium)
{
    [Fact]
    public async Task Sliders_and_pickers_set_params_which_survive_an_edit_and_can_be_written_into_the_text()
    {
        const string Scene = "param tint = red\nparam turn = 0deg in 0deg..90deg\nlayer tint * sin(turn)";
        await using var visit = await Visit.StartAsync(chromium, Scene);
        await visit.Slider("turn").PressAsync("End");
        await visit.Page.GetByLabel("tint", new() { Exact = true }).FillAsync("#00ffff");
        await visit.ShowsAsync("011");
        await visit.Editor.FillAsync(Scene + " + red");
        await visit.ShowsAsync("111");
        await visit.Button("Write into the text").ClickAsync();
        await Expect(visit.Editor).ToHaveValueAsync("param tint = #00ffff\nparam turn = 90deg in 0deg..90deg\nlayer tint * sin(turn) + red");

        await visit.Studio.Put("api/parameters/turn", "30deg");
        await Expect(visit.Page.GetByLabel("turn, exactly")).ToHaveValueAsync("30");
        await visit.Button("Reset turn").ClickAsync();
        await Expect(visit.Page.GetByLabel("turn, exactly")).ToHaveValueAsync("90");
    }

    [Fact]
    public async Task Time_can_be_paused_and_scrubbed_and_the_lights_dimmed()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer t == 42.5 ? lime : red");
        await visit.Button("Pause").ClickAsync();
        await visit.Slider("Time").FillAsync("42.5");
        await visit.ShowsAsync("010");
        await Expect(visit.Page.Locator("#clock")).ToHaveTextAsync("0:42.5");
        await visit.Slider("Brightness").PressAsync("Home");
        await visit.ShowsAsync("000");
        await visit.Slider("Brightness").PressAsync("End");
        await visit.Button("Play").ClickAsync();
        await visit.ShowsAsync("100");
    }

    [Fact]
    public async Task Typing_on_a_keyboards_picture_presses_its_keys()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red\nlayer lime, opacity: key.held(\"Q\")", "--layout", "ansi-tkl");
        await visit.Page.Locator("#stage").FocusAsync();
        await visit.Page.Keyboard.DownAsync("q");
        await FrameHasAsync(visit, "00ff00");
        await visit.Editor.FocusAsync();
        await FrameHasAsync(visit, "ff0000");
    }

    [Fact]
    public async Task Clicking_a_pixel_presses_it()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer key.held * blue", "--size", "3x3");
        await visit.Page.Locator("#stage").HoverAsync();
        await visit.Page.Mouse.DownAsync();
        await visit.ShowsAsync("001");
        await visit.Page.Mouse.UpAsync();
        await visit.ShowsAsync("000");
    }

    [Fact]
    public async Task The_gauges_and_the_probe_tell_of_the_board()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer white", "--emulate");
        await Expect(visit.Page.Locator(".gauges")).ToHaveTextAsync(new Regex(@"[1-9]\d* fps\s*Bus load\d+%\s*Supply[1-9]\d* mA"));
        foreach (var key in new[] { "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight" })
        {
            await visit.Page.Locator("#stage").PressAsync(key);
        }

        // A tile has a row for each line, and three sinks to a column.
        await Expect(visit.Page.Locator("#probe")).ToContainTextAsync("matrix · line 2 · sink 3matrix · line 2 · sink 4matrix · line 2 · sink 5");
    }

    [Fact]
    public async Task The_meters_show_a_low_note_as_bass()
    {
        const int Rate = 8000, Samples = 120 * Rate;
        byte[] wav =
        [
            .. "RIFF"u8, .. BitConverter.GetBytes(36 + Samples), .. "WAVEfmt "u8, 16, 0, 0, 0, 1, 0, 1, 0, .. BitConverter.GetBytes(Rate),
            .. BitConverter.GetBytes(Rate), 1, 0, 8, 0, .. "data"u8, .. BitConverter.GetBytes(Samples),
            .. Enumerable.Range(0, Samples).Select(n => (byte)Math.Round(128 + 100 * double.SinPi(2.0 * 80 * n / Rate) * double.SinPi(1.0 * n / Rate))),
        ];
        await using var visit = await Visit.StartAsync(
            chromium, () => new RunningStudio(folder => [folder.Write("a.scene", "layer audio.bass"), "--audio", folder.Write("low.wav", wav), "--audio-mute"]));
        await Expect(visit.Page.Locator("#audio")).ToBeVisibleAsync();
        await visit.Page.WaitForFunctionAsync("""
            () => (([bass, treble]) => bass > 50 && treble < 20)(['bass', 'treble'].map(name => document.querySelector(`[data-meter=${name}]`).ariaValueNow))
            """);
    }

    [Fact]
    public async Task Tab_goes_round_the_whole_page_and_an_effect_can_be_tried_by_keyboard()
    {
        await using var visit = await Visit.StartAsync(chromium, "param level = 1 in 0..1\nlayer level");
        var stops = new List<string>();
        while (stops.Count < 30 && !stops.Contains("card"))
        {
            await visit.Page.Keyboard.PressAsync("Tab");
            stops.Add(await visit.Page.EvaluateAsync<string>("() => (({ id, ariaLabel, className }) => id || ariaLabel || className)(document.activeElement)"));
        }

        Assert.Empty(new[] { "stage", "pause", "time", "brightness", "save", "Scene text", "param-0", "search", "card" }.Except(stops));
        await visit.Page.Keyboard.PressAsync("ArrowRight");
        await visit.Page.Keyboard.PressAsync("Enter");
        await Expect(visit.Page.Locator("#trial-tab")).ToHaveTextAsync(await visit.Page.Locator(".card").Nth(1).InnerTextAsync());
    }

    [Fact]
    public async Task Every_control_fits_a_narrow_window()
    {
        await using var visit = await Visit.StartAsync(chromium, () => new RunningStudio(folder => [folder.PathOf("a rather long name for a new one.scene")]), 320, 640);
        await visit.IsLiveAsync();
        Assert.Empty(await visit.Page.EvaluateAsync<string[]>("""
            () => [...document.querySelectorAll('button, input, select, canvas, dd')]
              .filter(each => each.checkVisibility() && (({ left, right, width }) => left < 0 || right > 320 || width < 20)(each.getBoundingClientRect()))
              .map(each => each.outerHTML)
            """));
    }

    [Fact]
    public async Task The_page_asks_for_the_token()
    {
        const string Token = "correct/horse+battery=staple?";
        await using var visit = await Visit.StartAsync(
            chromium, () => new RunningStudio(folder => [folder.Write("a.scene", "layer lime"), "--size", "1x1", "--token-file", folder.Write("token", Token)]));
        foreach (var token in new[] { "wrong", Token })
        {
            await visit.Page.Locator("#ask-input").FillAsync(token);
            await visit.Button("Connect").ClickAsync();
            await Expect(visit.Page.Locator("#ask")).ToContainTextAsync("That is not the token.");
        }

        await visit.ShowsAsync("010");
    }

    private static async Task FrameHasAsync(Visit visit, string color)
    {
        for (var tries = 0; tries < 600 && (await visit.Studio.Frame())[0] != color; tries++)
        {
            await Task.Delay(50);
        }

        Assert.Equal(color, (await visit.Studio.Frame())[0]);
    }
}
