using System.Diagnostics;

namespace Lp586x.Testing;

internal static class Eventually
{
    /// <summary>Waits for another thread or process to make something true, and fails if it never does.</summary>
    public static void True(Func<bool> condition, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string what = "")
    {
        for (var start = Stopwatch.GetTimestamp(); !condition(); Thread.Sleep(5))
        {
            Assert.True(Stopwatch.GetElapsedTime(start) < TimeSpan.FromSeconds(60), $"This never came true: {what}");
        }
    }
}
