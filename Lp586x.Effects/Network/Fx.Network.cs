using System.Net;
using System.Net.Sockets;

namespace Lp586x.Effects;

// A renderer of these lights opens the port, and throws IOException if it cannot.
public static partial class Fx
{
    /// <summary>What a DDP sender shows, and transparent while there is none.</summary>
    public static Light Ddp(StreamOptions? options = null) => new StreamStage(options ?? new StreamOptions(), Sacn: null).Show();

    /// <summary>What an sACN sender shows. Each universe is transparent while it has no sender.</summary>
    /// <param name="options">Where to listen.</param>
    /// <param name="universe">The first of as many universes as the pixels need.</param>
    /// <param name="channels">The bytes that are used of each, from 3 to 512.</param>
    /// <param name="multicast">
    /// This computer's address on the network whose multicast is wanted too. <see cref="StreamOptions.Address"/> must then be <see cref="IPAddress.Any"/>.
    /// </param>
    public static Light Sacn(StreamOptions? options = null, int universe = 1, int channels = Universes.UsualChannels, IPAddress? multicast = null)
    {
        options ??= new StreamOptions();
        if (universe is < 1 or > SacnPacket.LastUniverse || channels is < 3 or > Universes.MaxChannels)
        {
            throw new ArgumentException($"Universes run from 1 to {SacnPacket.LastUniverse}, and have from 3 to {Universes.MaxChannels} channels.");
        }

        return multicast is null || (options.Address.Equals(IPAddress.Any) && multicast.AddressFamily == AddressFamily.InterNetwork)
            ? new StreamStage(options, (universe, channels, multicast)).Show()
            : throw new ArgumentException("Multicast is IPv4, and reaches only a layer that listens on \"0.0.0.0\"; give that address too.");
    }
}
