using System.Diagnostics;
using System.Text;

namespace Lp586x.Player.Tests;

/// <summary>Runs the lp586x command.</summary>
internal static class Tool
{
    public sealed record Result(int Status, string Out, string Error, string Screen = "");

    /// <summary>In this process, with a pipe for a screen.</summary>
    public static Result Run(params string[] args) => Run(ColorDepth.Stream, CancellationToken.None, args);

    public static Result Run(ColorDepth depth, CancellationToken stop, params string[] args)
    {
        var (output, error, screen) = (new StringWriter(), new StringWriter(), new MemoryStream());
        var status = Cli.Run(args, new Host(output, TextWriter.Synchronized(error), () => new Screen(screen, depth, () => (80, 24)), stop));
        return new Result(status, output.ToString(), error.ToString(), Encoding.UTF8.GetString(screen.ToArray()));
    }

    /// <summary>How to start it as a process of its own, with its three streams redirected.</summary>
    public static ProcessStartInfo StartInfo(params string[] args) => new(Path.Combine(AppContext.BaseDirectory, "lp586x"), args)
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    /// <summary>Runs a process to its end, or for at most a minute.</summary>
    public static Result Finish(Process process)
    {
        using (process)
        {
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(TimeSpan.FromMinutes(1)))
            {
                process.Kill();
                Assert.Fail("The command did not end.");
            }

            return new Result(process.ExitCode, output.Result, error.Result);
        }
    }
}
