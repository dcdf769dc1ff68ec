namespace Lp586x.Effects;

/// <summary>Random numbers without a memory: the same arguments give the same number, in any order of asking.</summary>
internal static class Dice
{
    /// <summary>From 0 up to 1.</summary>
    public static double Roll(int seed, long a, long b = 0) => (Stir(Stir(Stir((uint)seed) + (ulong)a) + (ulong)b) >> 11) * (1.0 / (1L << 53));

    // The SplitMix64 finaliser.
    private static ulong Stir(ulong bits)
    {
        bits += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
