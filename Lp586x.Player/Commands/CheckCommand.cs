namespace Lp586x.Player;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Scenes and boards.", Arity = ArgumentArity.OneOrMore };

    public CheckCommand()
        : base("check", "Checks scenes and boards. For a board, prints its currents, bus load and highest frame rate.",
            "check my.scene panel.board") => this.AddAll(_files);

    public override int Run(ParseResult line, Host host) =>
        line.GetRequiredValue(_files).Max(file => Cli.Guard(host, () => IsBoard(FileArgument.Checked(file)) ? CheckBoard(file, host) : CheckScene(file, host)));

    private static bool IsBoard(string file) => Path.GetExtension(file).Equals(".board", StringComparison.OrdinalIgnoreCase);

    private static int CheckBoard(string file, Host host)
    {
        var board = BoardFile.Load(file);
        board.Warnings.ToList().ForEach(warning => host.Error.WriteLine(new Diagnostic(file, warning) { IsWarning = true }));
        host.Out.WriteLine($"{file}: ok, {BoardReport.Size(board.Map)}");
        BoardReport.Lines(board).ToList().ForEach(text => host.Out.WriteLine($"  {text}"));
        return 0;
    }

    private static int CheckScene(string file, Host host)
    {
        var scene = SceneFile.Load(file, new SceneOptions { OnWarning = host.Error.WriteLine });
        var settable = scene.Parameters.Count == 0 ? "" : $", with {string.Join(", ", scene.Parameters.Select(parameter => parameter.Name))} to set";
        host.Out.WriteLine($"{file}: ok{settable}");
        return 0;
    }
}
