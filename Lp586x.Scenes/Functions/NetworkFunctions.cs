using System.Net;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class NetworkFunctions
{
    public static readonly Function[] All =
    [
        new("ddp", "What a DDP sender shows, and transparent while there is none. It listens on `address`, which is one of this computer's.",
            [.. Common(DdpPacket.Port)], a => Fx.Ddp(Options(a))),
        new("sacn", "The same for sACN, from `universe` on. `multicast` is this computer's address on the network whose multicast is wanted.",
            [.. Common(SacnPacket.Port), Number("universe", 1), Number("channels", Universes.UsualChannels), Text("multicast").Optional()],
            a => Fx.Sacn(Options(a), a[5].Whole(1, SacnPacket.LastUniverse), a[6].Whole(3, Universes.MaxChannels), a[7].IsMissing ? null : Address(a[7], a))),
    ];

    private static Slot[] Common(int port) =>
    [
        Text("address").Or(new TextValue("127.0.0.1"), "\"127.0.0.1\""),
        Number("port", port),
        Any("size").Optional(),
        Any("curve").Or(new TextValue("linear"), "linear") with { Kind = SlotKind.Choice, Choices = ["linear", "srgb"], TakesNumber = true },
        Number("timeout", PixelStream.LossSeconds, Unit.Time).Within(0.01, 86_400),
    ];

    private static StreamOptions Options(Arguments a) => new()
    {
        Address = Address(a[0], a),
        Port = a[1].Whole(1, IPEndPoint.MaxPort),
        Size = a[2].IsMissing ? null : a[2].Items switch
        {
            [var length] => (length.Whole(1, PixelMap.MaxPixels), 1),
            [var width, var height] => (width.Whole(1, PixelMap.MaxPixels), height.Whole(1, PixelMap.MaxPixels)),
            _ => throw a[2].Mismatch("(width, height), or the length of a strip"),
        },
        Curve = a[3].Value switch
        {
            TextValue { Text: "linear" } => StreamCurve.Linear,
            TextValue { Text: "srgb" } => StreamCurve.Srgb,
            NumberValue => StreamCurve.Gamma(a[3].Constant),
            _ => throw a[3].Mismatch("linear, srgb or a gamma such as 2.2"),
        },
        Timeout = TimeSpan.FromSeconds(a[4].Constant),
    };

    private static IPAddress Address(Given given, Arguments a) =>
        NetworkAddress.Local(given.Text, given.Place) is var address && (a.Options.ConfinedTo is null || IPAddress.IsLoopback(address))
            ? address
            : throw given.Place.Error("a scene in the studio may listen only on this computer's own \"127.0.0.1\"; use 'lp586x play' for other addresses");
}
