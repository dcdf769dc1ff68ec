using System.Net;
using System.Net.Sockets;

namespace Lp586x.Effects;

/// <summary>A socket and the addresses that an output sends to. Making one and sending may both wait, and throw <see cref="SocketException"/>.</summary>
internal sealed class UdpLink : IDisposable
{
    // Packets for a host that does not answer ARP fill the socket's buffer, and a send then waits.
    private const int PatienceMilliseconds = 250;

    private readonly Socket _socket;
    private readonly SocketAddress[] _addresses;

    public UdpLink(Destination destination)
    {
        var addresses = destination.Host is { } host ? [Resolve(host)] : destination.Groups;
        _addresses = [.. addresses.Select(address => new IPEndPoint(address, destination.Port).Serialize())];
        _socket = new Socket(addresses[0].AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            (_socket.SendTimeout, _socket.EnableBroadcast) = (PatienceMilliseconds, _socket.AddressFamily == AddressFamily.InterNetwork);
            if (destination.From is { } from)
            {
                _socket.Bind(new IPEndPoint(from, 0));
                if (destination.Host is null)
                {
                    _socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastInterface, from.GetAddressBytes());
                }
            }
        }
        catch
        {
            _socket.Dispose();
            throw;
        }
    }

    /// <summary>Sends the packet with this index in its frame.</summary>
    public void Send(ReadOnlySpan<byte> packet, int index) => _socket.SendTo(packet, SocketFlags.None, _addresses[index % _addresses.Length]);

    public void Dispose() => _socket.Dispose();

    // Few pixel controllers listen on IPv6, even where their name has such an address.
    private static IPAddress Resolve(string host) => IPAddress.TryParse(host, out var address)
        ? address
        : Dns.GetHostAddresses(host).MinBy(found => found.AddressFamily != AddressFamily.InterNetwork) ?? throw new SocketException((int)SocketError.NoData);
}
