namespace Lp586x.Player;

/// <summary>What a command has of the process, so that tests can run it in theirs.</summary>
/// <param name="Out">Results.</param>
/// <param name="Error">Messages.</param>
/// <param name="OpenScreen">Where the preview is drawn.</param>
/// <param name="Stop">Set by Ctrl+C or SIGTERM.</param>
internal sealed record Host(TextWriter Out, TextWriter Error, Func<Screen> OpenScreen, CancellationToken Stop)
{
    /// <summary>Answers to questions.</summary>
    public TextReader In { get => field ?? Console.In; init; }

    /// <summary>Called once, when a scene is loaded and about to play.</summary>
    public Action? BeforeShow { get; init; }
}

/// <summary>The command line asks for something that cannot be done. The message says what to change.</summary>
internal sealed class UsageException(string message) : Exception(message);
