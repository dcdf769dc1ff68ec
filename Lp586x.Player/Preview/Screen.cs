using Microsoft.Win32.SafeHandles;

namespace Lp586x.Player;

internal enum ColorDepth
{
    /// <summary>A pipe, a file or a dumb terminal: letters only, one picture after another.</summary>
    Stream,

    /// <summary>A terminal that moves its cursor, but should show no colour.</summary>
    None,
    Indexed,
    True,
}

/// <summary>Where the preview is drawn, and what it can show.</summary>
internal sealed record Screen(Stream Stream, ColorDepth Depth, Func<(int Columns, int Rows)> Size)
{
    private static readonly (int, int) UsualSize = (80, 24);

    public static Screen OfProcess()
    {
        var depth = DepthOf(Console.IsOutputRedirected, Environment.GetEnvironmentVariable);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = System.Text.Encoding.UTF8;
        }

        return new Screen(OpenOutput(), depth, () => depth != ColorDepth.Stream && Console.WindowWidth > 0 ? (Console.WindowWidth, Console.WindowHeight) : UsualSize);
    }

    public static ColorDepth DepthOf(bool isRedirected, Func<string, string?> variable) =>
        isRedirected ? ColorDepth.Stream
        : variable("WT_SESSION") is null && variable("TERM") is null or "" or "dumb" ? ColorDepth.Stream
        : !string.IsNullOrEmpty(variable("NO_COLOR")) || variable("TERM")?.StartsWith("vt", StringComparison.Ordinal) == true ? ColorDepth.None
        : variable("COLORTERM") is "truecolor" or "24bit" || variable("WT_SESSION") is not null ? ColorDepth.True
        : ColorDepth.Indexed;

    // The console's own stream hides a closed pipe, and 'lp586x play … | head' would never end.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
            {
                return pipe;
            }

            pipe.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
