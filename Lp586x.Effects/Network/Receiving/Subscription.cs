using System.Net;
using System.Net.Sockets;

namespace Lp586x.Effects;

/// <summary>
/// One layer's hold on a stream. The layers of a process share ports and streams, so a scene that is reloaded keeps its picture,
/// and a port closes with its last layer.
/// </summary>
internal sealed class Subscription : IDisposable
{
    /// <summary>The most different streams in a process, since each holds frames, and each port a thread.</summary>
    public const int MaxStreams = 64;

    private static readonly List<Subscription> Open = [];

    private readonly (int Pixels, Universes? Universes) _shape;

    /// <param name="place">Where to listen.</param>
    /// <param name="pixels">How many pixels the stream has.</param>
    /// <param name="universes">Those of an sACN stream; null for DDP.</param>
    /// <param name="multicast">The local address of the network on which to join their groups, if any.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public Subscription(IPEndPoint place, int pixels, Universes? universes, IPAddress? multicast)
    {
        var protocol = universes is null ? "DDP" : "sACN";
        _shape = (pixels, universes);
        lock (Open)
        {
            var neighbours = Open.FindAll(other => other.Listener.Place.Equals(place) && other.Listener.Protocol == protocol);
            Stream = neighbours.Find(other => other._shape == _shape)?.Stream ?? NewStream();
            try
            {
                Listener = neighbours.FirstOrDefault()?.Listener ?? new Listener(protocol, place);
                Open.Add(this);
                Relist();
                for (var i = 0; multicast is not null && i < universes?.Count; i++)
                {
                    Listener.Join(SacnPacket.GroupOf(universes.Value.First + i), multicast);
                }
            }
            catch (SocketException refusal)
            {
                var advice = Listener is not null ? $"its groups cannot be joined on {multicast}; name an address of this computer" : Advice(refusal, place);
                Dispose();
                throw new IOException($"cannot listen for {protocol} on {place}: {advice}", refusal);
            }
        }
    }

    public Listener Listener { get; }

    public PixelStream Stream { get; }

    public void Dispose()
    {
        lock (Open)
        {
            if (Open.Remove(this) && Relist() == 0)
            {
                Listener.Dispose();
            }
        }
    }

    private static string Advice(SocketException refusal, IPEndPoint place) => refusal.SocketErrorCode switch
    {
        SocketError.AddressAlreadyInUse when Open.Find(other => other.Listener.Place.Port == place.Port)?.Listener is { } own =>
            $"this program listens for {own.Protocol} on {own.Place} already; choose another port, or start it again to change the address",
        SocketError.AddressAlreadyInUse => "another program has that port; stop it, or choose another port",
        SocketError.AddressNotAvailable => "that is not an address of this computer; name the one that the sender sends to, or \"0.0.0.0\" for all",
        _ => refusal.Message,
    };

    private PixelStream NewStream() =>
        Open.DistinctBy(other => other.Stream).Count() >= MaxStreams ? throw new InvalidDataException($"At most {MaxStreams} streams can be received at once.")
        : _shape.Universes is { } universes ? new SacnStream(universes)
        : new DdpStream(_shape.Pixels);

    private int Relist() => (Listener.Streams = [.. Open.Where(other => other.Listener == Listener).Select(other => other.Stream).Distinct()]).Length;
}
