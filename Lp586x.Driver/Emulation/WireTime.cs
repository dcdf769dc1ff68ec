namespace Lp586x.Driver.Emulation;

internal static class WireTime
{
    /// <summary>Moves a virtual clock on by the length of a transfer. In real time an emulated transfer is instant.</summary>
    public static void Spend(Clock clock, int clocks, int hertz) =>
        (clock as VirtualClock)?.Wait(new TimeSpan((clocks * TimeSpan.TicksPerSecond + hertz - 1) / hertz));
}
