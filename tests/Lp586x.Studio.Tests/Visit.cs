namespace Lp586x.Studio.Tests;

/// <summary>A studio and a page that is open on it. It fails its test if a script throws or the page asks anything of another address.</summary>
internal sealed class Visit : IAsyncDisposable
{
    /// <summary>A script's function: which of red, green and blue are bright at the centre of the picture, as in "101".</summary>
    public const string Centre = """
        () => {
          const canvas = document.getElementById('leds');
          const { data } = canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
          return [...data.subarray(0, 3)].map(level => +(level > 200)).join('');
        }
        """;

    private readonly List<string> _faults = [];

    private Visit(RunningStudio studio, IPage page)
    {
        (Studio, Page) = (studio, page);
        page.PageError += (_, error) => _faults.Add(error);
        page.Console += (_, message) => _faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) => _faults.AddRange(request.Url.StartsWith($"{studio.Address}", StringComparison.Ordinal) ? [] : [request.Url]);
    }

    public RunningStudio Studio { get; set; }

    public IPage Page { get; }

    public ILocator Editor => Page.GetByLabel("Scene text");

    public static async Task<Visit> StartAsync(Chromium chromium, Func<RunningStudio> start, int width = 1100, int height = 700)
    {
        var page = await chromium.NewPageAsync(width, height);
        var visit = new Visit(start(), page);
        await page.GotoAsync($"{visit.Studio.Address}");
        return visit;
    }

    /// <summary>A live page on a scene, which is drawn on one pixel unless the options say otherwise.</summary>
    public static async Task<Visit> StartAsync(Chromium chromium, string scene, params string[] options)
    {
        var visit = await StartAsync(chromium, () => new RunningStudio(scene, options is [] ? ["--size", "1x1"] : options));
        await visit.IsLiveAsync();
        return visit;
    }

    public Task IsLiveAsync() => Expect(Page.Locator("#link")).ToHaveTextAsync("Live");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Slider(string name) => Page.GetByRole(AriaRole.Slider, new() { Name = name, Exact = true });

    /// <summary>Waits until the centre of the picture has these channels lit: "100" is red.</summary>
    public async Task ShowsAsync(string channels)
    {
        for (var tries = 0; tries < 600 && await Page.EvaluateAsync<string>(Centre) != channels; tries++)
        {
            await Task.Delay(50);
        }

        Assert.Equal(channels, await Page.EvaluateAsync<string>(Centre));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Studio.Dispose();
        Assert.Empty(_faults);
    }
}
