using System.Numerics;

namespace Lp586x.Driver.Emulation;

/// <summary>The facts that the emulated LP581x goes by. They are kept apart from the driver's, so that each checks the other.</summary>
internal sealed class AnimatedDatasheet(string part)
{
    public int Leds { get; } = part is "LP5812" or "LP5813" ? 16 : 4;

    public bool HasBoost { get; } = part is "LP5811" or "LP5813";

    public static void Reset(Span<byte> registers)
    {
        registers.Clear();
        (registers[0x003], registers[0x00D]) = (0xE4, 0x08);
    }

    public static bool IsIn(ReadOnlySpan<byte> registers, int mask, int led) => (registers[mask + led / 8] >> led % 8 & 1) != 0;

    public static int Scans(ReadOnlySpan<byte> configuration) => LedMode(configuration) is var mode and > 4 ? mode - 4 : LedMode(configuration);

    /// <summary>Whether the drive mode lights this LED.</summary>
    public static bool Drives(ReadOnlySpan<byte> configuration, int led)
    {
        var direct = DirectOutputs(configuration);
        if (led < 4)
        {
            return (direct >> led & 1) != 0;
        }

        var (anode, k) = Math.DivRem(led - 4, 3);
        return (ScannedOutputs(configuration) >> anode & 1) != 0 && (direct >> (anode + 1 + k) % 4 & 1) == 0;
    }

    /// <summary>The name that the drive mode gives an LED.</summary>
    public static Dot DotOf(ReadOnlySpan<byte> configuration, int led) =>
        led >= 4 ? new Dot((led - 4) / 3, (led - 4) % 3) : LedMode(configuration) == 0 ? new Dot(0, led) : new Dot(led, 0);

    public bool IsValid(ReadOnlySpan<byte> configuration)
    {
        var (mode, scanned, direct) = (LedMode(configuration), ScannedOutputs(configuration), DirectOutputs(configuration));
        return mode == 0 || (Leds == 16 && BitOperations.PopCount((uint)scanned) == Scans(configuration)
            && (mode <= 4 || (BitOperations.IsPow2(direct) && (direct & scanned) == 0)));
    }

    /// <summary>Whether the register stores what is written. Commands are not counted.</summary>
    public bool IsWritable(int register) => register switch
    {
        0x000 or 0x001 or 0x002 or 0x004 or 0x006 or 0x008 or 0x00C or 0x00D or 0x020 => true,
        <= 0x00B or 0x021 => Leds == 16,
        >= 0x030 and <= 0x05F => register % 16 < Leds,
        _ => register >= 0x080 && register < 0x080 + 0x1A * Leds,
    };

    private static int LedMode(ReadOnlySpan<byte> configuration) => configuration[2] >> 4 & 7;

    private static int DirectOutputs(ReadOnlySpan<byte> configuration) => LedMode(configuration) switch
    {
        0 => 15,
        <= 4 => 0,
        _ => configuration[2] & 15,
    };

    private static int ScannedOutputs(ReadOnlySpan<byte> configuration)
    {
        var outputs = 0;
        for (var step = 0; step < Scans(configuration); step++)
        {
            outputs |= 1 << (configuration[3] >> 2 * step & 3);
        }

        return outputs;
    }
}
