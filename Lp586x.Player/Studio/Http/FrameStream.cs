using System.Diagnostics;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;

namespace Lp586x.Player;

/// <summary>
/// The WebSocket of frames. Each message from the client is answered with the next frame, so a slow client gets fewer frames and never
/// stale ones. The status goes before a frame, as text, often enough for meters.
/// </summary>
internal static class FrameStream
{
    private const string Protocol = "lp586x";

    private static readonly TimeSpan StatusInterval = TimeSpan.FromMilliseconds(40);

    public static async Task ServeAsync(HttpContext http, Rig rig, CancellationToken stopping)
    {
        if (!http.WebSockets.IsWebSocketRequest)
        {
            throw new Refusal(400, "this route is a WebSocket");
        }

        using var end = CancellationTokenSource.CreateLinkedTokenSource(stopping, http.RequestAborted);
        using var socket = await AcceptAsync(http);
        var (request, lastStatus) = (new byte[64], 0L);
        try
        {
            ValueWebSocketReceiveResult asked;
            while ((asked = await socket.ReceiveAsync(request.AsMemory(), end.Token)) is { MessageType: not WebSocketMessageType.Close, EndOfMessage: true })
            {
                var frame = await rig.Tap.NextAsync().WaitAsync(end.Token);
                if (Stopwatch.GetElapsedTime(lastStatus) >= StatusInterval)
                {
                    lastStatus = Stopwatch.GetTimestamp();
                    await socket.SendAsync(Exchange.Json(ShowViews.Status(rig)), WebSocketMessageType.Text, endOfMessage: true, end.Token);
                }

                await socket.SendAsync(frame, WebSocketMessageType.Binary, endOfMessage: true, end.Token);
            }

            await socket.CloseOutputAsync(asked.EndOfMessage ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.MessageTooBig, null, end.Token);
        }
        catch (Exception gone) when (gone is WebSocketException or OperationCanceledException)
        {
            // The page was closed, or the studio is ending.
        }
    }

    private static async Task<WebSocket> AcceptAsync(HttpContext http)
    {
        try
        {
            return await http.WebSockets.AcceptWebSocketAsync(http.WebSockets.WebSocketRequestedProtocols.Contains(Protocol) ? Protocol : null);
        }
        catch (InvalidOperationException)
        {
            throw new Refusal(503, "the studio has as many viewers as it takes; close one");
        }
    }
}
