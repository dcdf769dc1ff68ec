using System.Net;

namespace Lp586x.Effects;

/// <summary>Pixels on another controller, row by row with three bytes each.</summary>
internal sealed class NetworkDevice(string name, (int Width, int Height) size) : BoardDevice(name)
{
    public override int Lines => size.Height;

    public override int Sinks => 3 * size.Width;

    /// <summary>Such as "DDP" or "sACN universes 1 to 4".</summary>
    public required string Protocol { get; init; }

    public required Destination Destination { get; init; }

    public required Func<Packer> NewPacker { get; init; }

    public StreamCurve Curve { get; init; } = StreamCurve.Linear;

    public override string Summary
    {
        get
        {
            var packets = NewPacker().PacketsPerFrame;
            return $"{Protocol} to {Destination}, {size.Width} x {size.Height}, {Curve}, {packets} {(packets == 1 ? "packet" : "packets")} a frame";
        }
    }

    public override DevicePort Open(BoardSession session) => new NetworkPort(this, session.Options);
}

/// <summary>Where an output's packets go.</summary>
/// <param name="Host">A name or an address; null for multicast.</param>
/// <param name="Port">The UDP port.</param>
internal sealed record Destination(string? Host, int Port)
{
    /// <summary>With no host, the multicast group of each packet of a frame.</summary>
    public IReadOnlyList<IPAddress> Groups { get; init; } = [];

    /// <summary>The local address to send from, which also chooses the network for multicast.</summary>
    public IPAddress? From { get; init; }

    public override string ToString() => $"{Host ?? "multicast"} port {Port}";
}
