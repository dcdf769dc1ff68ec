using System.Diagnostics;

namespace Lp586x.Testing;

internal static class Rerun
{
    /// <summary>Runs some of this program's tests in a new process, with one of the runtime's processor features switched off.</summary>
    public static void Without(string feature, params string[] filter)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath, filter) { RedirectStandardOutput = true };
        start.Environment[feature] = "0";
        using var tests = Process.Start(start);
        var report = tests.StandardOutput.ReadToEnd();
        tests.WaitForExit();
        Assert.True(tests.ExitCode == 0, report);
        Assert.Matches("Total: [1-9]", report);
    }
}
