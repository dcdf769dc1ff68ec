using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads tile and pixel statements into a board.</summary>
internal sealed class PixelReader(BoardBuilder builder, BoardNames<BoardDevice> devices)
{
    /// <summary>How far from the origin a pixel may be, which keeps any board within the span of a map.</summary>
    public const int MaxDistance = 65_536;

    private static readonly (string Name, Channel Channel)[] Channels = [.. Enum.GetValues<Channel>().Select(channel => (channel.Word(), channel))];

    private static readonly string[] PixelNames = ["name", "at", .. Channels.Select(channel => channel.Name), "size", "rotate"];

    private static readonly (string, Channel[])[] Orders =
    [
        .. "rgb rbg grb gbr brg bgr".Split(' ').Select(order => (order, order.Select(letter => (Channel)"rgb".IndexOf(letter)).ToArray())),
        ("mono", [Channel.Mono]),
    ];

    public void ReadTile(Directive command)
    {
        var arguments =
            new BoardArguments(command.Keyword, command.Arguments, 1, "chip", "at", "order", "rotate", "mirror", "serpentine", "from", "size");
        var device = arguments.Need("chip", devices.Names.FirstOrDefault() ?? "the name from a chip statement");
        var mirror = arguments["mirror"]?.Choice(("x", (true, false)), ("y", (false, true)), ("off", (false, false))) ?? default;
        var tile = new Tile(devices.Find(device))
        {
            At = arguments["at"]?.Pair("a cell, as (x, y)", item => item.Whole(-MaxDistance, MaxDistance)) ?? default,
            Order = arguments["order"]?.Choice(Orders) ?? Orders[0].Item2,
            QuarterTurns = arguments["rotate"] is { } angle ? QuarterTurns(angle) : 0,
            MirrorX = mirror.Item1,
            MirrorY = mirror.Item2,
            IsSerpentine = arguments["serpentine"]?.Switch() ?? false,
            From = arguments["from"]?.Pair("(column, line)", item => item.Whole(0, MaxDistance)) ?? default,
            Size = arguments["size"]?.Pair("(columns, lines)", item => item.Whole(1, MaxDistance)),
        };
        device.Place.Blame(() => builder.Add(tile));
    }

    public void ReadPixel(Directive command)
    {
        var arguments = new BoardArguments(command.Keyword, command.Arguments, 1, PixelNames);
        var (x, y) = arguments.Need("at", "(0, 0)").Pair("a place, as (x, y)", item => item.Number(Unit.None, -MaxDistance, MaxDistance));
        var pixel = new Pixel(x, y, arguments["name"]?.Text("A")) { Cap = ReadCap(arguments) };
        if (arguments["mono"] is { } mono && (arguments["red"] ?? arguments["green"] ?? arguments["blue"]) is not null)
        {
            throw mono.Place.Error("a pixel is either mono or has colours; make the mono LED a pixel of its own, at the same place");
        }

        var handle = 0;
        arguments.Place.Blame(() => handle = builder.Add(pixel));
        foreach (var (name, channel) in Channels)
        {
            foreach (var item in arguments[name]?.Items() ?? [])
            {
                var (device, dot) = ReadDot(item);
                item.Place.Blame(() => builder.Connect(handle, channel, device, dot));
            }
        }
    }

    private static int QuarterTurns(Expression angle)
    {
        var turns = angle.Number(Unit.Angle) / (Math.PI / 2);
        return Math.Abs(turns - Math.Round(turns)) < 1e-6 && Math.Abs(turns) < 100
            ? (int)Math.Round(turns) & 3
            : throw angle.Place.Error("a tile turns by 0deg, 90deg, 180deg or 270deg");
    }

    private static KeyCap? ReadCap(BoardArguments arguments)
    {
        var size = arguments["size"]?.Pair("the key cap's size, as (width, height)", item => item.Number(Unit.None, 0.01, 1000));
        var degrees = arguments["rotate"] is { } angle
            ? Math.Round(double.RadiansToDegrees(angle.Number(Unit.Angle) % Math.Tau), 9)
            : (double?)null;
        return size is null && degrees is null ? null : new KeyCap(size?.Item1 ?? 1, size?.Item2 ?? 1, degrees ?? 0);
    }

    private (BoardDevice, Dot) ReadDot(Expression value)
    {
        if (value is not Call call)
        {
            throw value.Place.Error($"expected a dot as chip(line, sink), such as {devices.Names.FirstOrDefault() ?? "pad"}(0, 2)");
        }

        var device = devices.Find(call.Callee);
        var arguments = new BoardArguments(call, positional: 2, "line", "sink");
        return (device, new Dot(arguments.Need("line", "0").Whole(0, int.MaxValue), arguments.Need("sink", "0").Whole(0, int.MaxValue)));
    }
}
