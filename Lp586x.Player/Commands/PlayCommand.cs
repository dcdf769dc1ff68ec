namespace Lp586x.Player;

internal sealed class PlayCommand : Subcommand
{
    private readonly SceneArguments _scene = new();
    private readonly Target _target = new();
    private readonly InputArguments _inputs = new();
    private readonly Option<bool> _watch = new("--watch") { Description = "Reloads the scene whenever it, or a file that it names, is saved." };
    private readonly Option<bool> _noPreview = new("--no-preview") { Description = "Draws nothing in the terminal." };

    public PlayCommand()
        : base("play", "Plays a scene on a board, and shows it in the terminal.",
            "play plasma", "play rainbow --size 32x16 --set speed=1Hz", "play my.scene --board panel.board --watch", "play cat.gif --brightness 40%")
    {
        _scene.AddTo(this);
        _target.AddTo(this);
        _scene.AddTimingTo(this);
        _inputs.AddTo(this);
        _target.AddDrivingTo(this);
        this.AddAll(_watch, _noPreview);
    }

    public override int Run(ParseResult line, Host host)
    {
        var (stand, timing) = (_target.Read(line), _scene.Timing(line));
        var scene = _scene.Load(line, stand.Map, host);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(host.Stop);
        using var preview = line.GetValue(_noPreview) ? null : new TerminalPreview(stand.Map, host.OpenScreen(), host.Error, stop.Cancel);
        Action<string> report = preview is null ? host.Error.WriteLine : preview.Report;
        using var inputs = _inputs.Open(line, scene, stand.Map, isLive: stand.Clock == Driver.Clock.Real, report);
        var output = stand.Open(timing.FrameRate, report, [.. scene.Files, .. inputs.Files]);
        using var closing = output as IDisposable;
        using var playback = new Playback(
            scene, preview is null ? output : new PreviewedOutput(output, preview), timing with { Rendering = _scene.Rendering(line) with { Inputs = inputs.All } });
        playback.Brightness = _scene.Brightness(line);
        var file = line.GetRequiredValue(_scene.File);
        using var watcher = line.GetValue(_watch)
            ? new SceneWatcher(file, playback, failure => report(failure is null ? $"{file}: reloaded" : Cli.Describe(failure)), _scene.Reading(line, stand.Map, report))
            : null;
        host.BeforeShow?.Invoke();
        playback.Run(stop.Token);
        return 0;
    }
}
