using static System.FormattableString;

namespace Lp586x.Player;

internal sealed class BakeCommand : Subcommand
{
    private readonly SceneArguments _scene = new();
    private readonly Option<string> _board = DrivingArguments.BoardOption(isRequired: true);
    private readonly DrivingArguments _driving = new();

    private readonly Option<double?> _period = Quantity.Option(
        "--period", "T", "The time after which the scene repeats.", Unit.Time, BakedLoop.LeastSeconds, BakedLoop.MostSeconds);

    private readonly Option<double?> _tolerance = Quantity.Option(
        "--tolerance", "P", "The largest error to accept, as a share of full scale (default 10%).", Unit.Percent, 0.001, 1);

    public BakeCommand()
        : base("bake", "Stores one period of a scene in the engine of an LP581x, which then plays it with the host asleep.",
            "bake breath.scene --board status.board --period 3s", "bake rainbow --set speed=0.2Hz --board status.board --period 5s --emulate")
    {
        _period.Required = true;
        _scene.AddTo(this);
        this.AddAll(_board, _period, _tolerance);
        _scene.AddStartAndBrightnessTo(this);
        _driving.AddTo(this, canHold: false);
    }

    public override int Run(ParseResult line, Host host)
    {
        var file = FileArgument.Checked(line.GetRequiredValue(_board));
        var board = BoardFile.Load(file);
        var (driving, scene) = (_driving.Read(line, board), _scene.Load(line, board.Map, host));
        var period = TimeSpan.FromMilliseconds(Math.Round(line.GetRequiredValue(_period)!.Value * 1000, 3));
        var options = new BakeOptions { Start = _scene.Timing(line).Start, Brightness = _scene.Brightness(line), Rendering = _scene.Rendering(line) };
        var loop = BakedLoop.Fit(scene, board, period, options with { Tolerance = line.GetValue(_tolerance) ?? options.Tolerance }, host.Stop);
        foreach (var warning in loop.Warnings)
        {
            host.Error.WriteLine($"lp586x: warning: {warning}");
        }

        loop.Store(driving.Begin([file, .. board.Files, .. scene.Files], host.Error.WriteLine));
        Report(loop, period, isEmulated: driving.Options.Emulate || !board.HasHardware, host.Out);
        return 0;
    }

    private static void Report(BakedLoop loop, TimeSpan asked, bool isEmulated, TextWriter output)
    {
        var moving = loop.Leds.Count(led => led.Moves);
        output.WriteLine(Invariant($"period: {loop.Period.TotalSeconds:0.00#} s ({loop.Period / asked - 1:+0.0%;-0.0%;0%} from {asked.TotalSeconds:0.###} s)"));
        output.WriteLine(Invariant($"largest error: {loop.Error:0.0%} of full scale{(loop.Error < 0.0005 ? "" : $" ({loop.WorstPlace})")}")
            + (loop.JumpShift > TimeSpan.Zero ? Invariant($", apart from jumps, which come up to {loop.JumpShift.TotalMilliseconds:0} ms early or late") : ""));
        output.WriteLine($"stored and started{(isEmulated ? " in the emulator" : "")}; LEDs: {moving} moving, {loop.Leds.Count - moving} still");
    }
}
