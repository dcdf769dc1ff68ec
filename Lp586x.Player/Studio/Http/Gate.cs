using System.Buffers.Text;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Lp586x.Player;

/// <summary>What every request passes through: it is checked on the way in, and a failure becomes a JSON error on the way out.</summary>
internal sealed class Gate(Access access, Action<string> report)
{
    private const string Bearer = "Bearer ", TokenProtocol = "token.";

    public async Task PassAsync(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
        (headers.XContentTypeOptions, headers.CacheControl, headers["Cross-Origin-Resource-Policy"]) = ("nosniff", "no-store", "same-origin");
        try
        {
            Check(http);
            await next(http);
            if (!http.Response.HasStarted && http.Response.StatusCode is 404 or 405)
            {
                throw new Refusal(http.Response.StatusCode, headers.Allow.Count > 0 ? $"this route takes {headers.Allow}" : "there is no such route");
            }
        }
        catch (Exception failure) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            (http.Response.StatusCode, var error) = Describe(failure);
            await http.ReplyAsync(new { error });
        }
    }

    // A page cannot give a WebSocket headers, and an address ends up in logs, so there the token comes as a subprotocol.
    private static string? TokenOf(HttpContext http) =>
        http.Request.Headers.Authorization.ToString() is var header && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? header[Bearer.Length..].Trim()
            : http.WebSockets.WebSocketRequestedProtocols.FirstOrDefault(each => each.StartsWith(TokenProtocol, StringComparison.Ordinal))
                ?[TokenProtocol.Length..] is { } encoded && Base64Url.IsValid(encoded)
                ? Encoding.UTF8.GetString(Base64Url.DecodeFromChars(encoded))
                : null;

    private void Check(HttpContext http)
    {
        var request = http.Request;
        if (!access.AllowsHost(request.Host.Host))
        {
            throw new Refusal(403, "the studio is not known by this host name; use its address, or start it with --allow-host NAME");
        }

        // Anyone may follow a link to the page, which holds nothing of the user's.
        var isPage = PageFiles.Has(request.Path);
        var isOwnOrigin = request.Headers.Origin.Count == 0
            || (request.Headers.Origin.ToString().Split("://") is ["http" or "https", var host] && host.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
        if (!isOwnOrigin || (!isPage && request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "same-origin" or "none")))
        {
            throw new Refusal(403, "the studio takes no requests from other web pages");
        }

        if (!isPage && !access.AllowsToken(TokenOf(http)))
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
            throw new Refusal(401, "this needs the studio's token, as 'Authorization: Bearer TOKEN'");
        }
    }

    private (int Status, string Error) Describe(Exception failure)
    {
        switch (failure)
        {
            case Refusal refusal:
                return (refusal.Status, refusal.Message);
            case BadHttpRequestException bad:
                return (bad.StatusCode, bad.Message);
            case SourceException errors:
                return (422, string.Join('\n', errors.Diagnostics.Select(error => error.Message)));
            case InvalidDataException:
                return (422, failure.Message);
            case IOException or UnauthorizedAccessException:
                return (500, failure.Message);
            default:
                report(Cli.Describe(failure));
                return (500, "the studio failed; its terminal says how");
        }
    }
}
