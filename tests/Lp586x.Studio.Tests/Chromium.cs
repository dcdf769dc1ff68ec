[assembly: AssemblyFixture(typeof(Lp586x.Studio.Tests.Chromium))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Lp586x.Studio.Tests;

/// <summary>The one browser of these tests, started when the first needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright _playwright;
    private IBrowser _browser;

    public async Task<IPage> NewPageAsync(int width, int height)
    {
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = Needs.Program("chromium"),
            Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run"],
        };
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(options);
        SetDefaultExpectTimeout(30_000);
        return await _browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = height } });
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }

        _playwright?.Dispose();
    }
}
