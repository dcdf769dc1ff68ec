using System.Diagnostics;

namespace Lp586x.Player;

internal sealed class BenchCommand : Subcommand
{
    private const int DefaultFrames = 1000;

    // The runtime optimises a method only after it has been called for a while.
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(400);

    private readonly SceneArguments _scene = new();
    private readonly Target _target = new();
    private readonly Option<long?> _frames = Quantity.Count("--frames", $"How many frames to time (default {DefaultFrames}).", 1, int.MaxValue);

    public BenchCommand()
        : base("bench", "Renders a scene on one thread, unpaced, and prints the time for a pixel.", "bench plasma --size 128x128 --frames 2000")
    {
        _scene.AddTo(this);
        _target.AddTo(this);
        this.AddAll(_frames);
    }

    public override int Run(ParseResult line, Host host)
    {
        var map = _target.Read(line).Map;
        var options = _scene.Rendering(line) with { MaxThreads = 1, Fusing = Fusing.AtOnce };
        using var renderer = new Renderer(_scene.Load(line, map, host), map, options);
        var frame = 0L;
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < WarmUp;)
        {
            renderer.Render(frame++ / PlaybackOptions.DefaultFrameRate);
        }

        var (first, last, start) = (frame, frame + (line.GetValue(_frames) ?? DefaultFrames), Stopwatch.GetTimestamp());
        do
        {
            renderer.Render(frame++ / PlaybackOptions.DefaultFrameRate);
        }
        while (frame < last && !host.Stop.IsCancellationRequested);

        var each = Stopwatch.GetElapsedTime(start).TotalNanoseconds / (frame - first);
        host.Out.WriteLine(FormattableString.Invariant(
            $"{each / map.Count:0.000} ns a pixel, {each / 1000:0.0} us a frame ({map.Count} pixels, {frame - first} frames, {options.VectorBits}-bit vectors)"));
        return 0;
    }
}
