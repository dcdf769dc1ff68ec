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
        var boards = Array.FindAll(files, IsBoard);
        PixelMap? map = null;
        var status = boards.Select(file => Cli.Guard(host, () =>
        {
            map = CheckBoard(file, host);
            return 0;
        })).DefaultIfEmpty().Max();
        return files.Except(boards).Select(file => Cli.Guard(host, () => CheckScene(file, boards.Length == 1 ? map : null, host))).Append(status).Max();
    }

    private static bool IsBoard(string file) => Path.GetExtension(file).Equals(".board", StringComparison.OrdinalIgnoreCase);

    private static PixelMap CheckBoard(string file, Host host)
    {
        var board = BoardFile.Load(FileArgument.Checked(file));
        board.Warnings.ToList().ForEach(warning => host.Error.WriteLine(new Diagnostic(file, warning) { IsWarning = true }));
        host.Out.WriteLine($"{file}: ok, {BoardReport.Size(board.Map)}");
        BoardReport.Lines(board).ToList().ForEach(text => host.Out.WriteLine($"  {text}"));
        return board.Map;
    }

    private static int CheckScene(string file, PixelMap? map, Host host)
    {
        var scene = SceneFile.Load(FileArgument.Checked(file), new SceneOptions { Map = map, OnWarning = host.Error.WriteLine });
        var settable = scene.Parameters.Count == 0 ? "" : $", with {string.Join(", ", scene.Parameters.Select(parameter => parameter.Name))} to set";
        host.Out.WriteLine($"{file}: ok{settable}");
        return 0;
    }
}
