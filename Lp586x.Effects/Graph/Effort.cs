namespace Lp586x.Effects;

/// <summary>Counts the nodes that this thread has made or visited, so that the work done for one file can be capped.</summary>
internal static class Effort
{
    [ThreadStatic]
    private static long _spent;

    public static long Spent => _spent;

    public static void Spend(int nodes) => _spent += nodes;
}
