using System.Text.RegularExpressions;

namespace Lp586x.Studio.Tests;

public class EditingTests(Chromium chromium, ITestOutputHelper output)
{
    [Fact]
    public async Task An_error_is_marked_at_its_place_while_the_last_good_scene_plays_on()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red");
        await visit.ShowsAsync("100");
        await visit.Editor.FillAsync("// 🙂\nlayer mix(lime, bleu, 0.5)");
        await Expect(visit.Page.Locator(".line:nth-child(2).error .marked")).ToHaveTextAsync("bleu");
        await Expect(visit.Page.Locator("#own-editor .keyword")).ToHaveTextAsync("layer");
        await visit.ShowsAsync("100");

        await visit.Page.Locator("#problems button").ClickAsync();
        await visit.Page.Keyboard.TypeAsync("lime");
        await visit.ShowsAsync("010");
        await Expect(visit.Page.Locator(".marked, #problems li")).ToHaveCountAsync(0);
    }

    // The times are for the manual. They run from the key's event to the drawing of the changed frame on the canvas.
    [Fact]
    public async Task Each_keystroke_changes_the_frame()
    {
        const string Timer = $$"""
            red => { window.took = new Promise(done => addEventListener('keydown', ({ timeStamp }) => {
              const look = () => (({{Visit.Centre}})()[0] === red ? done(performance.now() - timeStamp) : requestAnimationFrame(look));
              look();
            }, { once: true })); }
            """;
        var scene = File.ReadAllText(Repository.PathOf("examples/aurora.scene")) + "layer red, opacity: 0";
        await using var visit = await Visit.StartAsync(chromium, scene, "--size", "33x17");
        await visit.Editor.PressAsync("Control+End");
        var times = new List<double>();
        for (var n = 1; n <= 20; n++)
        {
            await visit.Page.Keyboard.PressAsync("Shift+ArrowLeft");
            await visit.Page.EvaluateAsync(Timer, $"{n % 2}");
            await visit.Page.Keyboard.PressAsync($"{n % 2}");
            times.Add(await visit.Page.EvaluateAsync<double>("() => window.took").WaitAsync(TimeSpan.FromSeconds(30)));
            Assert.Equal(n % 2 == 1, (await visit.Studio.Frame())[0] == "ff0000");
        }

        output.WriteLine($"Keystroke to frame: first {times[0]:0} ms, median {times.Order().ElementAt(times.Count / 2):0} ms, worst {times.Max():0} ms");
    }

    [Fact]
    public async Task Saving_writes_the_file_but_not_over_a_change_made_elsewhere()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red");
        await visit.Editor.FillAsync("layer lime");
        await Expect(visit.Page.Locator("#unsaved")).ToBeVisibleAsync();
        await visit.Editor.PressAsync("Control+s");
        await Expect(visit.Page.Locator("#unsaved")).ToBeHiddenAsync();
        Assert.Equal("layer lime", File.ReadAllText(visit.Studio.ScenePath));

        await visit.Editor.FillAsync("layer blue");
        File.WriteAllText(visit.Studio.ScenePath, "layer yellow");
        await Expect(visit.Page.Locator("#notices")).ToContainTextAsync("changed elsewhere");
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.Locator("#notices")).ToContainTextAsync("Nothing was saved");
        await visit.Button("Save mine as…").ClickAsync();
        await visit.Page.Keyboard.TypeAsync("mine\n");
        await Expect(visit.Page.Locator("#file-name")).ToHaveTextAsync("mine.scene");
        Assert.Equal("layer yellow", File.ReadAllText(visit.Studio.ScenePath));
        Assert.Equal("layer blue", File.ReadAllText(visit.Studio.Folder.PathOf("scenes/mine.scene")));
    }

    [Fact]
    public async Task The_page_follows_another_editor_and_a_script_unless_it_has_unsaved_text()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red");
        File.WriteAllText(visit.Studio.ScenePath, "layer lime");
        await Expect(visit.Editor).ToHaveValueAsync("layer lime");
        await visit.Studio.Put("api/scene", "layer blue");
        await Expect(visit.Editor).ToHaveValueAsync("layer blue");

        await visit.Editor.FillAsync("layer yellow");
        await visit.ShowsAsync("110");
        await visit.Studio.Put("api/scene", "layer cyan");
        await visit.Button("Play mine").ClickAsync();
        await visit.ShowsAsync("110");
    }

    [Fact]
    public async Task Trying_an_effect_loses_no_unsaved_text_even_across_a_reload()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red");
        visit.Page.Dialog += async (_, leaving) => await leaving.AcceptAsync();
        await visit.Editor.FillAsync("layer lime // unsaved");
        await visit.Page.GetByLabel("Search the effects").FillAsync("rainbow");
        await visit.Button("rainbow").ClickAsync();
        await visit.Slider("saturation").PressAsync("Home");
        await visit.ShowsAsync("111");

        await visit.Page.ReloadAsync();
        await visit.Button("Add as a layer").ClickAsync();
        await Expect(visit.Editor).ToHaveValueAsync("layer lime // unsaved\nlayer rainbow(saturation: 0%)\n");
        await visit.Editor.PressAsync("Control+z");
        await Expect(visit.Editor).ToHaveValueAsync("layer lime // unsaved");
        await visit.ShowsAsync("010");
    }

    [Fact]
    public async Task An_effect_joins_a_show_or_is_copied_with_its_moved_values()
    {
        await using var visit = await Visit.StartAsync(chromium, "show {\n  play red, for: 5s\n}");
        await visit.Page.GetByLabel("Search the effects").FillAsync("rainbow");
        foreach (var (button, expected) in new[] { ("Add as a layer", @"\{\n  play rainbow\(saturation: 0%\), for: 30s\n  play red"), ("Edit a copy", "saturation = 0%") })
        {
            await Expect(visit.Button("rainbow")).ToHaveAttributeAsync("aria-pressed", "false");
            await visit.Button("rainbow").ClickAsync();
            await visit.Slider("saturation").PressAsync("Home");
            await visit.Button(button).ClickAsync();
            await Expect(visit.Editor).ToHaveValueAsync(new Regex(expected));
            await visit.ShowsAsync("111");
        }
    }

    [Fact]
    public async Task Commenting_lines_twice_brings_them_back()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red\nlayer blue");
        await visit.Editor.PressAsync("Control+a");
        await visit.Editor.PressAsync("Control+/");
        await Expect(visit.Editor).ToHaveValueAsync("// layer red\n// layer blue");
        await visit.Editor.PressAsync("Control+/");
        await Expect(visit.Editor).ToHaveValueAsync("layer red\nlayer blue");
    }

    [Fact]
    public async Task Unsaved_text_outlives_the_studio()
    {
        await using var visit = await Visit.StartAsync(chromium, "layer red");
        await visit.Editor.FillAsync("layer lime");
        visit.Studio.Dispose();
        await Expect(visit.Page.Locator("#link")).ToHaveTextAsync("Not connected");
        visit.Studio = new RunningStudio(folder => [folder.Write("other.scene", "layer blue"), "--size", "3x3"], visit.Studio.Address.Port);
        await Expect(visit.Page.Locator("#notices")).ToContainTextAsync("The studio now has other.scene");
        await visit.Button("Play mine").ClickAsync();
        await visit.ShowsAsync("010");
    }

    [Fact]
    public async Task Markup_in_a_scene_or_a_files_name_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        const string Scene = $"param a = \"{Markup}\" // {Markup}\nlayer red";
        await using var visit = await Visit.StartAsync(chromium, () => new RunningStudio(folder => [folder.Write($"{Markup}.scene", Scene)]));
        await Expect(visit.Page.Locator("#params")).ToContainTextAsync(Markup);
        await visit.Editor.FillAsync($"use \"{Markup}\"");
        foreach (var place in new[] { "#problems", "#file-name", "#own-editor .line" })
        {
            await Expect(visit.Page.Locator(place)).ToContainTextAsync(Markup);
        }

        await Expect(visit.Page.Locator("main img")).ToHaveCountAsync(0);
    }
}
