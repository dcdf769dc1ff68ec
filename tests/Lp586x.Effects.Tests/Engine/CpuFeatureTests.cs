using System.Diagnostics;

namespace Lp586x.Effects.Tests;

public class CpuFeatureTests
{
    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void The_back_ends_pass_with_a_feature_switched_off(string feature)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath, ["-class", typeof(BackEndTests).FullName]) { RedirectStandardOutput = true };
        start.Environment[feature] = "0";
        using var tests = Process.Start(start);
        var report = tests.StandardOutput.ReadToEnd();
        tests.WaitForExit();
        Assert.True(tests.ExitCode == 0, report);
        Assert.Matches("Total: [1-9]", report);
    }
}
