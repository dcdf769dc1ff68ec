using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lp586x.Player;

/// <summary>The routes. Bodies are plain text, written as in a scene, and replies are JSON. Those under /page serve the page alone and may change.</summary>
internal sealed class Api(Rig rig, CancellationToken stopping)
{
    private readonly LiveShow _show = rig.Show;
    private readonly Playback _playback = rig.Show.Playback;
    private readonly Thumbnails _thumbnails = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/status", http => http.ReplyAsync(ShowViews.Status(rig)));
        routes.MapPut("/api/brightness", Steer(async http => _playback.Brightness = await http.NumberAsync(Unit.Percent, 1)));
        routes.MapPut("/api/paused", Steer(async http => _playback.IsPaused = await http.ChoiceAsync("true", "false")));
        routes.MapPut("/api/time", Steer(async http => _playback.Time = TimeSpan.FromSeconds(await http.NumberAsync(Unit.Time, SceneArguments.MaxSeconds))));
        routes.MapPut("/api/parameters/{name}", Steer(async http => _show.Set(http.Route("name"), await http.ValueAsync())));
        routes.MapDelete("/api/parameters/{name}", http =>
        {
            _show.Set(http.Route("name"), null);
            return http.ReplyAsync(ShowViews.Status(rig));
        });

        routes.MapGet("/api/scene", http => ReplyAsync(http, _show.State));
        routes.MapPut("/api/scene", async http => await LoadAsync(http, await http.TextAsync(SceneBinder.MaxFileBytes)));
        routes.MapGet("/api/effects", http => http.ReplyAsync(FixedViews.Effects()));
        routes.MapPut("/api/effect", async http => await ReplyAsync(http, _show.Try(Effect((await http.ValueAsync()).Trim()))));
        routes.MapDelete("/api/effect", http => ReplyAsync(http, _show.Try(null)));

        routes.MapGet("/api/file", http => http.ReplyAsync(new { Name = Path.GetFileName(_show.Document.Saved.Path), Revision = _show.Document.RevisionOnDisk() }));
        routes.MapPut("/api/file", SaveAsync);
        routes.MapPost("/api/reload", http => LoadAsync(http, _show.Document.Reload()));

        routes.MapGet("/api/layout", http => http.ReplyAsync(FixedViews.Layout(rig)));
        routes.MapGet("/api/pixels/{index}", http => http.ReplyAsync(FixedViews.Pixel(rig, PixelOf(http))));
        routes.MapPut("/api/pixels/{index}/key", http => MoveKeyAsync(http, PixelOf(http), rig.Keys.Press, rig.Keys.Release));
        routes.MapPut("/api/keys/{name}", http => MoveKeyAsync(http, http.Route("name"), rig.Keys.Press, rig.Keys.Release));
        routes.MapGet("/api/frames", http => FrameStream.ServeAsync(http, rig, stopping));

        routes.MapGet("/page/language", http => http.ReplyAsync(FixedViews.Language()));
        routes.MapGet("/page/thumbnails/{name}", async http =>
            await http.ReplyAsync(await _thumbnails.OfAsync(Effect(http.Route("name"))), "application/octet-stream"));
    }

    private static BuiltInEffect Effect(string name) => EffectLibrary.Find(name)
        ?? throw new Refusal(404, $"there is no effect '{name}'" + Spelling.Suggest(name, EffectLibrary.Names, "; GET /api/effects lists them"));

    private static async Task MoveKeyAsync<TKey>(HttpContext http, TKey key, Action<TKey> press, Action<TKey> release)
    {
        (await http.ChoiceAsync("down", "up") ? press : release)(key);
        http.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    /// <summary>A change that is answered with the status.</summary>
    private RequestDelegate Steer(RequestDelegate change) => async http =>
    {
        await change(http);
        await http.ReplyAsync(ShowViews.Status(rig));
    };

    private int PixelOf(HttpContext http) =>
        int.TryParse(http.Route("index"), NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < rig.Tap.Map.Count
        ? index
        : throw new Refusal(404, $"the pixels are numbered from 0 to {rig.Tap.Map.Count - 1}");

    private Task ReplyAsync(HttpContext http, ShowState state) => http.ReplyAsync(ShowViews.Scene(_show, state));

    private Task LoadAsync(HttpContext http, string text)
    {
        var state = _show.Load(text);
        http.Response.StatusCode = state.Problems.Any(problem => problem.Severity == "error") ? 422 : 200;
        return ReplyAsync(http, state);
    }

    private async Task SaveAsync(HttpContext http)
    {
        var text = await http.TextAsync(SceneBinder.MaxFileBytes);
        var revision = ((string?)http.Request.Headers.IfMatch)?.Trim('"');
        await http.ReplyAsync(ShowViews.File(_show.Document.Save(text, revision, http.Request.Query["name"])));
    }
}
