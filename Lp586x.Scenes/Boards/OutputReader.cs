using System.Net;
using System.Net.Sockets;

namespace Lp586x.Scenes;

/// <summary>Reads "output name = ddp(...)", "sacn(...)" and "artnet(...)".</summary>
internal static class OutputReader
{
    private static readonly string[] Common = ["host", "size", "port", "curve", "from"];

    public static BoardDevice Ddp(DeviceStatement statement)
    {
        var arguments = new BoardArguments(statement.Call, 1, Common);
        var size = Size(arguments);
        return Device(statement, arguments, "DDP", Unicast(arguments, DdpPacket.Port), () => new DdpPacker(3 * size.Width * size.Height));
    }

    public static BoardDevice Sacn(DeviceStatement statement)
    {
        var arguments = new BoardArguments(statement.Call, 1, [.. Common, "universe", "channels", "sync", "priority"]);
        var universes = ReadUniverses(arguments, 1, SacnPacket.LastUniverse);
        var priority = arguments["priority"]?.Whole(0, SacnPacket.MaxPriority) ?? SacnPacket.UsualPriority;
        var sync = arguments["sync"] switch
        {
            null => universes.First,
            Name or TextLiteral => arguments["sync"]!.Switch() ? universes.First : 0,
            var number => number.Whole(1, SacnPacket.LastUniverse),
        };
        var isMulticast = arguments["host"] is Name { Key: "multicast" }
            || (arguments["host"] is TextLiteral host && host.Value.Equals("multicast", StringComparison.OrdinalIgnoreCase));
        var destination = !isMulticast ? Unicast(arguments, SacnPacket.Port) : To(null, arguments, SacnPacket.Port) with
        {
            Groups = [.. Enumerable.Range(universes.First, universes.Count).Append(sync).Select(SacnPacket.GroupOf)],
        };
        return Device(statement, arguments, $"sACN {universes}", destination, () => new SacnPacker(universes, sync, priority, statement.Name));
    }

    public static BoardDevice ArtNet(DeviceStatement statement)
    {
        var arguments = new BoardArguments(statement.Call, 1, [.. Common, "universe", "channels", "sync"]);
        var (universes, syncs) = (ReadUniverses(arguments, 0, ArtNetPacket.LastUniverse), arguments["sync"]?.Switch() ?? true);
        return Device(statement, arguments, $"Art-Net {universes}", Unicast(arguments, ArtNetPacket.Port), () => new ArtNetPacker(universes, syncs));
    }

    private static NetworkDevice Device(DeviceStatement statement, BoardArguments arguments, string protocol, Destination destination, Func<Packer> packer) =>
        new(statement.Name, Size(arguments))
        {
            Protocol = protocol,
            Destination = destination,
            NewPacker = packer,
            Curve = arguments["curve"] switch
            {
                null => StreamCurve.Linear,
                Name or TextLiteral => arguments["curve"]!.Choice(("linear", StreamCurve.Linear), ("srgb", StreamCurve.Srgb)),
                var gamma => StreamCurve.Gamma(gamma.Number(Unit.None, StreamCurve.MinGamma, StreamCurve.MaxGamma)),
            },
        };

    private static Destination Unicast(BoardArguments arguments, int port)
    {
        var host = arguments.Need("host", "\"192.168.1.50\"");
        return To(NetworkAddress.Host(host.Text("192.168.1.50"), host.Place), arguments, port);
    }

    private static Destination To(string? host, BoardArguments arguments, int port)
    {
        var from = arguments["from"] is { } local ? NetworkAddress.Local(local.Text("192.168.1.20"), local.Place) : null;
        var family = IPAddress.TryParse(host, out var address) ? address.AddressFamily : AddressFamily.InterNetwork;
        return from is null || from.AddressFamily == family
            ? new Destination(host, arguments["port"]?.Whole(1, IPEndPoint.MaxPort) ?? port) { From = from }
            : throw arguments["from"]!.Place.Error($"expected an {(family == AddressFamily.InterNetwork ? "IPv4" : "IPv6")} address, to suit the host");
    }

    private static (int Width, int Height) Size(BoardArguments arguments)
    {
        var value = arguments.Need("size", "(32, 16)");
        var (width, height) = value is Bundle ? value.Pair("(width, height), or the length of a strip", Side) : (Side(value), 1);
        return (long)width * height <= PixelMap.MaxPixels ? (width, height) : throw value.Place.Error($"an output has at most {PixelMap.MaxPixels} pixels");

        static int Side(Expression side) => side.Whole(1, PixelReader.MaxDistance);
    }

    private static Universes ReadUniverses(BoardArguments arguments, int lowest, int highest)
    {
        var (width, height) = Size(arguments);
        var universes = new Universes(
            arguments["universe"]?.Whole(lowest, highest) ?? lowest,
            arguments["channels"]?.Whole(3, Universes.MaxChannels) ?? Universes.UsualChannels,
            3 * width * height);
        return universes.Last <= highest
            ? universes
            : throw (arguments["universe"]?.Place ?? arguments.Place).Error($"this would need {universes}, and the last is {highest}; start lower, or use more channels");
    }
}
