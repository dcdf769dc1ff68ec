namespace Lp586x.Player;

internal sealed class RenderCommand : Subcommand
{
    private const double DefaultSeconds = 4, DefaultGifRate = 25;

    private readonly SceneArguments _scene = new();
    private readonly Target _target = new();
    private readonly InputArguments _inputs = new();
    private readonly Option<string> _output = FileArgument.Output("OUT.gif|.png|.csv");

    public RenderCommand()
        : base("render", "Writes a scene to a GIF, a PNG or a CSV file.",
            "render plasma -o plasma.gif --size 32x16 --duration 5s", "render my.scene -o still.png --start 2.5s", "render my.scene -o frames.csv --frames 10 --fps 60")
    {
        _scene.AddTo(this);
        this.AddAll(_output);
        _target.AddTo(this);
        _scene.AddTimingTo(this);
        _inputs.AddTo(this);
    }

    public override int Run(ParseResult line, Host host)
    {
        var path = line.GetRequiredValue(_output);
        var format = Path.GetExtension(path).ToLowerInvariant() is (".gif" or ".png" or ".csv") and var extension
            ? extension
            : throw new UsageException($"the output must end in .gif, .png or .csv, and '{path}' does not");
        var (stand, timing) = (_target.Read(line), _scene.Timing(line));
        var scene = _scene.Load(line, stand.Map, host);
        using var inputs = _inputs.Open(line, scene, stand.Map, isLive: false, host.Error.WriteLine);
        FileArgument.NotAnInput(path, [.. scene.Files, .. stand.Files, .. inputs.Files]);

        var rate = timing.FrameRate ?? (format == ".gif" ? DefaultGifRate : PlaybackOptions.DefaultFrameRate);
        var seconds = timing.Duration?.TotalSeconds ?? (format == ".png" ? 0 : (scene.Duration - timing.Start)?.TotalSeconds ?? DefaultSeconds);
        var count = timing.Frames ?? (long)Math.Max(1, Math.Ceiling(seconds * rate - 1e-6));
        if (count > int.MaxValue)
        {
            throw new UsageException($"that is more than {int.MaxValue} frames; shorten --duration");
        }

        if (format == ".gif" && rate > FrameExport.MaxGifRate)
        {
            host.Error.WriteLine($"lp586x: warning: viewers slow down a GIF of more than {FrameExport.MaxGifRate} frames a second; give a lower --fps");
        }

        using var renderer = new Renderer(scene, stand.Map, _scene.Rendering(line, isLive: false) with { Inputs = inputs.All }) { Brightness = _scene.Brightness(line) };
        using var progress = new Progress(host.Error, count);
        var frames = Enumerable.Range(0, (int)count).Select(number =>
        {
            host.Stop.ThrowIfCancellationRequested();
            progress.Reach(number);
            return renderer.Render(timing.Start.TotalSeconds + number / rate);
        });
        AtomicFile.Write(path, format switch
        {
            ".gif" => stream => FrameExport.WriteGif(stream, new LedPainter(stand.Map), frames, rate),
            ".png" => stream => FrameExport.WritePng(stream, new LedPainter(stand.Map, count > 1 ? 260 : 720), frames, count),
            _ => stream => FrameExport.WriteCsv(stream, stand.Map, frames),
        });
        return 0;
    }
}
