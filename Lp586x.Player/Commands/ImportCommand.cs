using System.Text;

namespace Lp586x.Player;

internal sealed class ImportCommand : Subcommand
{
    private readonly Argument<string> _layout = new("LAYOUT") { Description = Target.LayoutHelp };
    private readonly Option<string> _output = FileArgument.Output("OUT.board");

    public ImportCommand()
        : base("import", "Writes a board file from another tool's layout, for you to finish.",
            "import keyboard.json -o keyboard.board", "import leds.csv -o panel.board", "import ring:24 -o ring.board") => this.AddAll(_layout, _output);

    public override int Run(ParseResult line, Host host)
    {
        var name = FileArgument.Checked(line.GetRequiredValue(_layout));
        var layout = LayoutFile.Read(name, host.Error.WriteLine);
        var path = FileArgument.NotAnInput(line.GetRequiredValue(_output), layout.Files);
        if (!Path.GetExtension(path).Equals(".board", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"the output must end in .board, and '{path}' does not");
        }

        var text = BoardWriter.Write(layout, name);
        host.Stop.ThrowIfCancellationRequested();
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        host.Out.WriteLine($"{path}: {layout.Map.Count} LEDs{(layout.Wiring is null ? "; the wiring is a guess, so check it" : "")}");
        return 0;
    }
}
