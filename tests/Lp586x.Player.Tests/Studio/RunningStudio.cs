using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace Lp586x.Player.Tests;

/// <summary>"lp586x studio" in this process, on a free port of loopback, with a folder of its own.</summary>
internal sealed class RunningStudio : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly CancellationTokenSource _stop = new();
    private readonly StringWriter _error = new();
    private readonly AddressCatcher _out = new();
    private readonly Task<int> _run;

    /// <param name="scene">The text of my.scene, which is the command's FILE.</param>
    /// <param name="options">More of the command line.</param>
    public RunningStudio(string scene, params string[] options)
        : this(folder => [folder.Write("scenes/my.scene", scene), .. options])
    {
    }

    public RunningStudio(Func<TempFolder, string[]> arguments, int port = 0)
    {
        string[] args = ["studio", .. arguments(Folder), "--port", $"{port}"];
        var host = new Host(_out, TextWriter.Synchronized(_error), () => throw new InvalidOperationException("The studio draws no preview."), _stop.Token);
        _run = Task.Factory.StartNew(() => Cli.Run(args, host), TaskCreationOptions.LongRunning);
        Assert.True(Task.WaitAny([_out.Address.Task, _run], Patience) == 0, $"The studio did not start: {_error}{_run.Exception}");
        Address = _out.Address.Task.Result;
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = Patience };
    }

    public TempFolder Folder { get; } = new();

    public string ScenePath => Folder.PathOf("scenes/my.scene");

    public Uri Address { get; }

    public HttpClient Http { get; }

    /// <summary>All that the command has printed.</summary>
    public string Printed => $"{_out}{_error}";

    public Task<Reply> Get(string route) => Send(HttpMethod.Get, route);

    public Task<Reply> Put(string route, string body, params (string Name, string Value)[] headers) =>
        Send(HttpMethod.Put, route, new ByteArrayContent(Encoding.UTF8.GetBytes(body)), headers);

    public async Task<Reply> Send(HttpMethod method, string route, HttpContent body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, route) { Content = body };
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using var response = await Http.SendAsync(request);
        var isJson = response.Content.Headers.ContentType?.MediaType == "application/json";
        return new Reply((int)response.StatusCode, isJson ? JsonNode.Parse(await response.Content.ReadAsStringAsync()) : null);
    }

    public async Task<ClientWebSocket> OpenFrames(Action<ClientWebSocketOptions> prepare = null)
    {
        var socket = new ClientWebSocket();
        socket.Options.Proxy = null;
        prepare?.Invoke(socket.Options);
        await socket.ConnectAsync(new UriBuilder(Address) { Scheme = "ws", Path = "api/frames" }.Uri, default).WaitAsync(Patience);
        return socket;
    }

    /// <summary>A frame that was begun after this call, as "rrggbb" for each pixel.</summary>
    public async Task<string[]> Frame()
    {
        using var socket = await OpenFrames();
        var bytes = new MemoryStream();
        for (var (frames, buffer) = (0, new byte[1 << 16]); frames < 2; frames++)
        {
            bytes.SetLength(0);
            await socket.SendAsync(Array.Empty<byte>(), WebSocketMessageType.Text, endOfMessage: true, default);
            WebSocketReceiveResult part;
            do
            {
                part = await socket.ReceiveAsync(buffer, default).WaitAsync(Patience);
                bytes.Write(buffer, 0, part.MessageType == WebSocketMessageType.Binary ? part.Count : 0);
            }
            while (part is not { MessageType: WebSocketMessageType.Binary, EndOfMessage: true });
        }

        return [.. bytes.ToArray().Chunk(3).Select(Convert.ToHexStringLower)];
    }

    public void Dispose()
    {
        _stop.Cancel();
        Assert.True(_run.Wait(Patience) && _run.Result == 0, $"The studio did not end well: {_error}");
        Array.ForEach<IDisposable>([Http, Folder, _stop, _error, _out], each => each.Dispose());
    }

    public sealed record Reply(int Status, JsonNode Json)
    {
        public string Error => (string)Json["error"];

        public JsonNode this[string name] => Json[name];
    }

    private sealed class AddressCatcher : StringWriter
    {
        public TaskCompletionSource<Uri> Address { get; } = new();

        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            if (value.IndexOf("http://", StringComparison.Ordinal) is >= 0 and var start)
            {
                Address.SetResult(new Uri(value[start..]));
            }
        }
    }
}
