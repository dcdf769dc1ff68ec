using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>"chip name = kind(...)" or "output name = kind(...)", with what it may refer to.</summary>
/// <param name="Name">The device's name, as written.</param>
/// <param name="Call">Its kind and arguments.</param>
/// <param name="Buses">The board's buses.</param>
/// <param name="Folder">The folder that paths are relative to.</param>
internal sealed record DeviceStatement(string Name, Call Call, BoardNames<BoardBus> Buses, string Folder);

/// <summary>Every kind of chip and output that a board file can name. A new kind is one more entry.</summary>
internal static class DeviceKinds
{
    private static readonly Kind[] All =
    [
        .. MatrixPart.All.Select(part => new Kind("chip", part.Name.ToLowerInvariant(), statement => MatrixReader.Read(part, statement))),
        .. AnimatedPart.All.Select(part => new Kind("chip", part.Name.ToLowerInvariant(), statement => AnimatedReader.Read(part, statement))),
        new("output", "ddp", OutputReader.Ddp),
        new("output", "sacn", OutputReader.Sacn),
        new("output", "artnet", OutputReader.ArtNet),
    ];

    public static BoardDevice Read(Definition definition, BoardNames<BoardBus> buses, string folder)
    {
        var keyword = definition.Keyword.Key;
        var names = All.Where(kind => kind.Keyword == keyword).Select(kind => kind.Name);
        if (definition.Value is not Call call)
        {
            throw definition.Value.Place.Error(
                $"expected the kind of {keyword} and its options in brackets; the kinds are {string.Join(", ", names)}");
        }

        return Array.Find(All, kind => kind.Name == call.Callee.Key) switch
        {
            // One letter tells a part from another that draws 2.5 times the current, so the nearest name is not offered alone.
            null => throw call.Callee.Place.Error(
                $"'{call.Callee.Place.Text}' is not a kind of {keyword}; the kinds are {string.Join(", ", names)}"),
            var kind when kind.Keyword != keyword => throw definition.Keyword.Place.Error($"write '{kind.Keyword}' here for {kind.Name}"),
            var kind => kind.Read(new DeviceStatement(definition.Name.Place.Text, call, buses, folder)),
        };
    }

    private sealed record Kind(string Keyword, string Name, Func<DeviceStatement, BoardDevice> Read);
}
