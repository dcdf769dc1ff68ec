using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>The options of every command that drives chips.</summary>
internal sealed class DrivingArguments
{
    private readonly Option<bool> _emulate = new("--emulate") { Description = "Puts emulated chips in place of the board's buses." };
    private readonly Option<bool> _fast = new("--fast") { Description = "Runs emulated chips on a virtual clock, quickly and repeatably." };
    private readonly Option<string> _trace = new("--trace") { HelpName = "OUT", Description = "Writes every transfer and pin edge to a file." };
    private readonly Option<bool> _hold = new("--hold") { Description = "Leaves the last frame lit on exit." };

    public static Option<string> BoardOption(bool isRequired = false) =>
        new("--board") { HelpName = "B", Description = "A board file: chips, buses and wiring.", Required = isRequired };

    public void AddTo(Command command, bool canHold = true) =>
        command.AddAll([_emulate, _fast, _trace, .. canHold ? [_hold] : Array.Empty<Symbol>()]);

    /// <param name="line">The command line.</param>
    /// <param name="board">The board, or null for pixels with no chips behind them.</param>
    public Driving Read(ParseResult line, Board? board)
    {
        var (emulate, fast, trace) = (line.GetValue(_emulate), line.GetValue(_fast), line.GetValue(_trace));
        return fast && !emulate && board is { HasHardware: true }
            ? throw new UsageException("real chips need real time; add --emulate, or leave out --fast")
            : trace is not null && board is null ? throw new UsageException("--trace needs chips to trace; give --board, or no size or layout")
            : new Driving(
                new BoardOptions { Emulate = emulate, Clock = fast ? new VirtualClock() : Clock.Real, Hold = line.GetValue(_hold) }, trace);
    }
}

/// <summary>What <see cref="DrivingArguments"/> have chosen.</summary>
internal sealed record Driving(BoardOptions Options, string? TracePath)
{
    /// <summary>The options for one opening of a board, which closes the trace. A trace is a log: it is kept even if the run fails.</summary>
    /// <param name="inputs">The files that the trace must not overwrite.</param>
    /// <param name="report">Gets the board's messages.</param>
    public BoardOptions Begin(IEnumerable<string?> inputs, Action<string>? report) => Options with
    {
        Log = message => report?.Invoke($"lp586x: warning: {message}"),
        Trace = TracePath is null ? null : CreateTrace(FileArgument.NotAnInput(FileArgument.Checked(TracePath), inputs)),
        ClosesTrace = true,
    };

    private static StreamWriter CreateTrace(string path) => new(new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite));
}
