namespace Lp586x.Testing;

/// <summary>What a test needs beyond the SDK. Without it the test is skipped with the reason, except in CI, where it fails.</summary>
internal static class Needs
{
    /// <summary>The path of a file or folder in the test data, such as "samples/gif" or "contract/panel.board".</summary>
    public static string Data(string relativePath)
    {
        var root = Environment.GetEnvironmentVariable("LP586X_TEST_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(root), "LP586X_TEST_DATA does not name the folder of third-party test files.");
        return Path.GetFullPath(Path.Combine(root, relativePath));
    }

    /// <summary>The path of a program on PATH.</summary>
    public static string Program(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        That(path is not null, $"{name} is not installed.");
        return path;
    }

    public static void That(bool isThere, string reason)
    {
        Assert.True(isThere || Environment.GetEnvironmentVariable("CI") != "true", $"CI may not skip this test: {reason}");
        Assert.SkipUnless(isThere, reason);
    }
}
