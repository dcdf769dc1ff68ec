using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>Lays a device out as a grid: a row for each line, and a column for each pixel's sinks. It is mirrored first, then turned.</summary>
internal sealed record Tile(BoardDevice Device)
{
    /// <summary>The board's cell for the top left corner of the tile as it ends up.</summary>
    public (int X, int Y) At { get; init; }

    /// <summary>What the sinks of one pixel show, in turn: three colours, or only <see cref="Channel.Mono"/>.</summary>
    public IReadOnlyList<Channel> Order { get; init; } = [Channel.Red, Channel.Green, Channel.Blue];

    /// <summary>Clockwise, 0 to 3.</summary>
    public int QuarterTurns { get; init; }

    public bool MirrorX { get; init; }

    public bool MirrorY { get; init; }

    /// <summary>Whether every second line runs backwards.</summary>
    public bool IsSerpentine { get; init; }

    /// <summary>The first column and line of the device that the tile takes.</summary>
    public (int Column, int Line) From { get; init; }

    /// <summary>How many of them it takes; unless given, all the rest.</summary>
    public (int Columns, int Lines)? Size { get; init; }

    public (int Columns, int Lines) Available => (Device.Sinks / Order.Count - From.Column, Device.Lines - From.Line);

    /// <summary>Each pixel's cell on the board, and its first dot.</summary>
    public IEnumerable<(int X, int Y, Dot First)> Cells()
    {
        var (width, height) = Size ?? Available;
        for (var line = 0; line < height; line++)
        {
            for (var column = 0; column < width; column++)
            {
                var x = MirrorX ^ (IsSerpentine && line % 2 == 1) ? width - 1 - column : column;
                var y = MirrorY ? height - 1 - line : line;
                (x, y) = QuarterTurns switch
                {
                    0 => (x, y),
                    1 => (height - 1 - y, x),
                    2 => (width - 1 - x, height - 1 - y),
                    _ => (y, width - 1 - x),
                };
                yield return (At.X + x, At.Y + y, new Dot(From.Line + line, (From.Column + column) * Order.Count));
            }
        }
    }
}
