namespace Lp586x.Player;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Scenes and boards. With one board, scenes may name only its regions.",
        Arity = ArgumentArity.OneOrMore,
    };

    public CheckCommand()
        : base("check", "Checks scenes and boards. For a board, prints its currents, bus load and highest frame rate.",
            "check my.scene panel.board") => this.AddAll(_files);

    public override int Run(ParseResult line, Host host)
    {
        var files = line.GetRequiredValue(_files);
        var (maps, hasOneBoard, status) = (new List<PixelMap>(), files.Count(IsBoard) == 1, 0);
        foreach (var file in files.OrderByDescending(IsBoard))
        {
            var map = hasOneBoard ? maps.FirstOrDefault() : null;
            status = Math.Max(status, Cli.Guard(host, () => IsBoard(FileArgument.Checked(file)) ? CheckBoard(file, maps, host) : CheckScene(file, map, host)));
        }

        return status;
    }

    private static bool IsBoard(string file) => Path.GetExtension(file).Equals(".board", StringComparison.OrdinalIgnoreCase);

    private static int CheckBoard(string file, List<PixelMap> maps, Host host)
    {
        var board = BoardFile.Load(file);
        board.Warnings.ToList().ForEach(warning => host.Error.WriteLine(new Diagnostic(file, warning) { IsWarning = true }));
        host.Out.WriteLine($"{file}: ok, {BoardReport.Size(board.Map)}");
        BoardReport.Lines(board).ToList().ForEach(text => host.Out.WriteLine($"  {text}"));
        maps.Add(board.Map);
        return 0;
    }

    private static int CheckScene(string file, PixelMap? map, Host host)
    {
        var scene = SceneFile.Load(file, new SceneOptions { Map = map, OnWarning = host.Error.WriteLine });
        var settable = scene.Parameters.Count == 0 ? "" : $", with {string.Join(", ", scene.Parameters.Select(parameter => parameter.Name))} to set";
        host.Out.WriteLine($"{file}: ok{settable}");
        return 0;
    }
}
