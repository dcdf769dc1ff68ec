using System.Globalization;
using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>The options that say which pixels a scene is drawn on, and where its frames go.</summary>
internal sealed class Target
{
    public static readonly string LayoutHelp =
        $"A QMK, keyboard-layout-editor, WLED, Pixelblaze or CSV file, or one of {string.Join(", ", BuiltInLayouts.Names)}.";

    private readonly Option<string> _size = new("--size") { HelpName = "WxH", Description = "A plain grid, such as 32x16." };
    private readonly Option<string> _layout = new("--layout") { HelpName = "L", Description = LayoutHelp };
    private readonly Option<string> _board = DrivingArguments.BoardOption();
    private readonly DrivingArguments _driving = new();

    /// <summary>Adds the options that choose the pixels.</summary>
    public void AddTo(Command command) => command.AddAll(_board, _layout, _size);

    /// <summary>Adds the options of a command that drives chips.</summary>
    public void AddDrivingTo(Command command) => _driving.AddTo(command);

    /// <summary>Reads the board, the layout or the size. It touches no hardware yet.</summary>
    public Stand Read(ParseResult line)
    {
        if (new[] { _board, _layout, _size }.Where(option => line.GetValue(option) is not null).ToList() is [var one, var other, ..])
        {
            throw new UsageException($"give {one.Name} or {other.Name}, not both");
        }

        if (line.GetValue(_size) is { } size)
        {
            return new Stand(Grid(size), [], null, _driving.Read(line, null));
        }

        if (line.GetValue(_layout) is { } name)
        {
            var layout = LayoutFile.Read(FileArgument.Checked(name), line.InvocationConfiguration.Error.WriteLine);
            return new Stand(layout.Map, layout.Files, null, _driving.Read(line, null));
        }

        var file = line.GetValue(_board);
        var board = file is null ? Board.Default : BoardFile.Load(FileArgument.Checked(file));
        return new Stand(board.Map, file is null ? [] : [file, .. board.Files], board, _driving.Read(line, board));
    }

    private static PixelMap Grid(string size) =>
        size.Split('x', 'X', '×').Select(side => int.TryParse(side, CultureInfo.InvariantCulture, out var length) ? length : 0).ToArray()
            is [> 0 and var width, > 0 and var height] && (long)width * height <= PixelMap.MaxPixels
            ? PixelMap.Grid(width, height)
            : throw new UsageException($"--size takes a width and a height such as 32x16, with at most {PixelMap.MaxPixels} pixels, not '{size}'");
}

/// <summary>What the options of <see cref="Target"/> have chosen.</summary>
/// <param name="Map">The pixels.</param>
/// <param name="Files">The files that were read for them.</param>
/// <param name="Board">What lights them, if anything does.</param>
/// <param name="Driving">How to open it.</param>
internal sealed record Stand(PixelMap Map, IReadOnlyList<string> Files, Board? Board, Driving Driving)
{
    /// <summary>The clock that the output will wait on.</summary>
    public Clock Clock => Driving.Options.Clock;

    /// <summary>Opens the output, which may be disposable.</summary>
    /// <param name="frameRate">The rate that the user asked for, if any.</param>
    /// <param name="report">Gets the board's messages.</param>
    /// <param name="inputs">The command's other files, which a trace must not overwrite.</param>
    public FrameOutput Open(double? frameRate = null, Action<string>? report = null, IEnumerable<string?>? inputs = null) =>
        Board is null ? new Nowhere(Map, Clock) : Board.Open(Driving.Begin([.. Files, .. inputs ?? []], report) with { FrameRate = frameRate });

    private sealed class Nowhere(PixelMap map, Clock clock) : FrameOutput
    {
        public override PixelMap Map => map;

        public override Clock Clock => clock;

        public override void Show(Frame frame)
        {
        }
    }
}
