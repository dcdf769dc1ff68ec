using System.Net;

namespace Lp586x.Player;

internal sealed class StudioCommand : Subcommand
{
    private readonly SceneArguments _scene = new();
    private readonly Target _target = new();
    private readonly InputArguments _inputs = new(commandPressesKeys: true);
    private readonly Option<long?> _port = Quantity.Count("--port", $"The port to listen on (default {Access.UsualPort}; 0 takes any free one).", 0, 65_535);
    private readonly Option<string> _listen = new("--listen")
    {
        HelpName = "ADDRESS",
        Description = "The address to listen on (default 127.0.0.1). Beyond loopback, it needs --token-file.",
    };

    private readonly Option<string> _tokenFile = new("--token-file") { HelpName = "FILE", Description = "Demands the token in this file of every client." };
    private readonly Option<string[]> _hosts = new("--allow-host") { HelpName = "NAME", Description = "Another name that this computer is reached by. May be repeated." };

    public StudioCommand()
        : base("studio", "Serves a page for editing a scene while it plays, and an HTTP API that steers it.",
            "studio", "studio my.scene --board panel.board", "studio show.scene --listen 0.0.0.0 --token-file token.txt")
    {
        _scene.File.Arity = ArgumentArity.ZeroOrOne;
        _scene.AddTo(this);
        this.AddAll(_port, _listen, _tokenFile, _hosts);
        _target.AddTo(this);
        _scene.AddEndlessTimingTo(this);
        _inputs.AddTo(this);
        _target.AddDrivingTo(this);
        Options.Single(option => option.Name == "--fast").Hidden = true;
    }

    public override int Run(ParseResult line, Host host)
    {
        var access = ReadAccess(line);
        var (stand, timing) = (_target.Read(line), _scene.Timing(line));
        if (stand.Clock != Driver.Clock.Real)
        {
            throw new UsageException("the studio runs in real time; leave out --fast");
        }

        var document = SceneDocument.Open(line.GetValue(_scene.File) is { } file ? FileArgument.Checked(file) : null);
        var reading = _scene.Reading(line, stand.Map, host.Error.WriteLine) with { ConfinedTo = document.Folder };
        var first = Take.First(document, reading, host.Error.WriteLine);
        using var inputs = _inputs.Open(line, first.Scene, stand.Map, isLive: true, host.Error.WriteLine);
        var output = stand.Open(timing.FrameRate, host.Error.WriteLine, [document.Saved.Path, line.GetValue(_tokenFile), .. first.Scene.Files, .. inputs.Files]);
        using var closing = output as IDisposable;
        using var tap = new FrameTap(output);
        using var playback = new Playback(first.Scene, tap, timing with { Rendering = _scene.Rendering(line) with { Inputs = inputs.All } });
        playback.Brightness = _scene.Brightness(line);
        var show = new LiveShow(playback, document, first);
        using var server = StudioServer.Start(access, new Rig(show, tap, stand.Board, inputs.All), host.Error.WriteLine);
        host.Out.WriteLine($"The studio is at {server.Address}");
        host.Out.WriteLine(access.NeedsToken ? "It asks for the token. Ctrl+C ends it." : "Ctrl+C ends it.");
        show.Run(host.Stop);
        return 0;
    }

    private Access ReadAccess(ParseResult line)
    {
        var written = line.GetValue(_listen) ?? "localhost";
        var address = written.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback
            : IPAddress.TryParse(written, out var parsed) && written.AsSpan().ContainsAny('.', ':') ? parsed
            : throw new UsageException($"--listen takes one of this computer's IP addresses, or 0.0.0.0 for all of them, not '{written}'");
        var token = line.GetValue(_tokenFile) is { } path ? TextFile.Read(FileArgument.Checked(path), 4096).Text.Trim() : null;
        return new Access(new IPEndPoint(address, (int)(line.GetValue(_port) ?? Access.UsualPort)), token, line.GetValue(_hosts) ?? []);
    }
}
