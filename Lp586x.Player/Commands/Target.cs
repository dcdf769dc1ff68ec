using System.Globalization;
using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>The options that say which pixels a scene is drawn on, and where its frames go.</summary>
internal sealed class Target
{
    private readonly Option<string> _size = new("--size") { HelpName = "WxH", Description = "A plain grid, such as 32x16." };
    private readonly Option<bool> _fast = new("--fast") { Description = "Runs on a virtual clock, quickly and repeatably." };

    /// <summary>Adds the options that choose the pixels.</summary>
    public void AddTo(Command command) => command.AddAll(_size);

    /// <summary>Adds the options of a command that drives chips.</summary>
    public void AddDrivingTo(Command command) => command.AddAll(_fast);

    /// <summary>Reads the board, the layout or the size. It touches no hardware yet.</summary>
    public Stand Read(ParseResult line) =>
        new(line.GetValue(_size) is { } size ? Grid(size) : PixelMap.Grid(6, 11), [], line.GetValue(_fast) ? new VirtualClock() : Clock.Real);

    private static PixelMap Grid(string size) =>
        size.Split('x', 'X', '×').Select(side => int.TryParse(side, CultureInfo.InvariantCulture, out var length) ? length : 0).ToArray()
            is [> 0 and var width, > 0 and var height] && (long)width * height <= PixelMap.MaxPixels
            ? PixelMap.Grid(width, height)
            : throw new UsageException($"--size takes a width and a height such as 32x16, with at most {PixelMap.MaxPixels} pixels, not '{size}'");
}

/// <summary>What the options of <see cref="Target"/> have chosen.</summary>
/// <param name="Map">The pixels.</param>
/// <param name="Files">The files that were read for them.</param>
/// <param name="Clock">The clock that the output will wait on.</param>
internal sealed record Stand(PixelMap Map, IReadOnlyList<string> Files, Clock Clock)
{
    /// <summary>Opens the output, which may be disposable.</summary>
    public FrameOutput Open() => new Nowhere(Map, Clock);

    private sealed class Nowhere(PixelMap map, Clock clock) : FrameOutput
    {
        public override PixelMap Map => map;

        public override Clock Clock => clock;

        public override void Show(Frame frame)
        {
        }
    }
}
