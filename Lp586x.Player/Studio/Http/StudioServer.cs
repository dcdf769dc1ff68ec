using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Lp586x.Player;

/// <summary>Kestrel with the studio's routes. It has no logger and reads no configuration, so only the command line decides where it listens.</summary>
internal sealed class StudioServer : IDisposable
{
    private const int MaxConnections = 128, MaxStreams = 16;

    private readonly WebApplication _app;

    private StudioServer(WebApplication app, IPAddress address)
    {
        _app = app;
        var name = address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any) ? Environment.MachineName : address.ToString();
        Address = new UriBuilder("http", name, new Uri(app.Urls.Single()).Port).Uri;
    }

    public Uri Address { get; }

    /// <exception cref="IOException">It cannot listen there.</exception>
    public static StudioServer Start(Access access, Rig rig, Action<string> report)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CommandLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(access.EndPoint);
            kestrel.AddServerHeader = false;
            (kestrel.Limits.MaxConcurrentConnections, kestrel.Limits.MaxConcurrentUpgradedConnections) = (MaxConnections, MaxStreams);

            // Each route has a lower limit of its own. This one also counts the framing of a chunked body.
            kestrel.Limits.MaxRequestBodySize = 2 * SceneBinder.MaxFileBytes;
        });
        var app = builder.Build();
        app.UseWebSockets(new WebSocketOptions { KeepAliveInterval = TimeSpan.FromSeconds(20), KeepAliveTimeout = TimeSpan.FromSeconds(60) });
        app.Use(new Gate(access, report).PassAsync);
        app.UseRouting();
        PageFiles.Map(app);
        new Api(rig, app.Lifetime.ApplicationStopping).Map(app);
        try
        {
            app.Start();
            return new StudioServer(app, access.EndPoint.Address);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            throw new IOException(failure.InnerException is AddressInUseException
                ? $"port {access.EndPoint.Port} is in use; end the program that has it, or choose another with --port"
                : $"cannot listen on {access.EndPoint}: {failure.Message}; check --listen and --port", failure);
        }
    }

    public void Dispose()
    {
        _app.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }

    /// <summary>Leaves Ctrl+C to the command, which has LEDs to darken.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
