using System.CommandLine.Help;

namespace Lp586x.Player;

/// <summary>Parses the command line, runs the command, and turns failures into messages and exit statuses.</summary>
internal static class Cli
{
    public const int BadInput = 1, HardwareOrIo = 2;

    public static RootCommand Commands()
    {
        var root = new RootCommand("Plays scenes, pictures and music on TI LP586x and LP581x LED drivers.")
        {
            new PlayCommand(),
            new RenderCommand(),
            new CheckCommand(),
            new EffectsCommand(),
            new DiagnoseCommand(),
            new IdentifyCommand(),
            new ImportCommand(),
            new StudioCommand(),
            new BakeCommand(),
            new AnalyzeCommand(),
            new DevicesCommand(),
            new BenchCommand(),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    public static int Run(string[] args, Host host)
    {
        var line = Commands().Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = line.CommandResult.Command;
        (line.InvocationConfiguration.Output, line.InvocationConfiguration.Error) = (host.Out, host.Error);
        if (line.Errors.Count > 0)
        {
            var names = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(each => each.Name));
            host.Error.WriteLine(line.UnmatchedTokens is [var token, ..]
                ? $"lp586x: error: unexpected '{token}'{Spelling.Suggest(token, names)}"
                : $"lp586x: error: {line.Errors[0].Message}");
            host.Error.WriteLine($"See 'lp586x {(command is Subcommand ? command.Name + " " : "")}--help'.");
            return BadInput;
        }

        return line.Action is null && command is Subcommand subcommand
            ? Guard(host, () => subcommand.Run(line, host))
            : Math.Max(line.Invoke(line.InvocationConfiguration), args is [] ? BadInput : 0);
    }

    /// <summary>Runs some work, and reports its failure without a stack trace. Returns the exit status.</summary>
    public static int Guard(Host host, Func<int> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (StatusOf(failure) is { } status)
        {
            host.Error.WriteLine(Describe(failure));
            return status;
        }
    }

    public static string Describe(Exception failure) => failure switch
    {
        SourceException => failure.Message,
        OperationCanceledException => "lp586x: interrupted; nothing was written",
        OutOfMemoryException => "lp586x: error: there is not enough memory; try a smaller scene, picture or map",
        _ => $"lp586x: error: {failure.Message}",
    };

    private static int? StatusOf(Exception failure) => failure switch
    {
        SourceException or UsageException or InvalidDataException => BadInput,
        IOException or UnauthorizedAccessException or OperationCanceledException or OutOfMemoryException => HardwareOrIo,
        _ => null,
    };
}
