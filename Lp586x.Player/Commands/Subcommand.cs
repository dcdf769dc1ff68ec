using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Lp586x.Player;

/// <summary>One of the commands after "lp586x", whose help ends with examples.</summary>
internal abstract class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Returns the exit status. <see cref="Cli"/> turns exceptions into messages.</summary>
    public abstract int Run(ParseResult line, Host host);
}

internal sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var status = help.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in (command as Subcommand)?.Examples ?? command.Subcommands.OfType<Subcommand>().Select(each => each.Examples[0]))
        {
            output.WriteLine($"  lp586x {example}");
        }

        return status;
    }
}
