namespace Lp586x.Player;

/// <summary>Checks on the files that a command line names.</summary>
internal static class FileArgument
{
    public static Option<string> Output(string helpName) =>
        new("--output", "-o") { HelpName = helpName, Description = "The file to write. It appears whole or not at all.", Required = true };

    public static string Checked(string path) => path.Length > 0 ? path : throw new UsageException("a file name is empty");

    /// <summary>The output's path, unless it is one of the inputs.</summary>
    public static string NotAnInput(string output, IEnumerable<string?> inputs) =>
        inputs.Any(input => !string.IsNullOrEmpty(input) && AtomicFile.IsSameFile(Checked(output), input))
            ? throw new UsageException($"{output} is also an input of this command; choose another name for the output")
            : Checked(output);

    public static void AddAll(this Command command, params Symbol[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                command.Options.Add(option);
            }
            else
            {
                command.Arguments.Add((System.CommandLine.Argument)symbol);
            }
        }
    }
}
