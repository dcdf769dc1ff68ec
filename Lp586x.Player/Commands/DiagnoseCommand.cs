namespace Lp586x.Player;

internal sealed class DiagnoseCommand : Subcommand
{
    private readonly Option<string> _board = DrivingArguments.BoardOption(isRequired: true);
    private readonly DrivingArguments _driving = new();

    public DiagnoseCommand()
        : base("diagnose", "Finds a board's chips, and reports open and shorted LEDs by pixel. The exit status is 2 if anything is wrong.",
            "diagnose --board panel.board", "diagnose --board panel.board --emulate")
    {
        this.AddAll(_board);
        _driving.AddTo(this, canHold: false);
    }

    public override int Run(ParseResult line, Host host)
    {
        var file = FileArgument.Checked(line.GetRequiredValue(_board));
        var board = BoardFile.Load(file) is { Chips.Count: > 0 } loaded ? loaded : throw new UsageException($"{file} has no chips to diagnose");
        var options = _driving.Read(line, board).Begin([file, .. board.Files], host.Error.WriteLine);
        return Diagnosis.Run(board, options, host.Out.WriteLine, host.Stop) ? 0 : Cli.HardwareOrIo;
    }
}
