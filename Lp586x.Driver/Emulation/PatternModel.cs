namespace Lp586x.Driver.Emulation;

/// <summary>Plays one LED's 26 bytes of pattern. A repeat code of n plays n + 1 times, each pause comes once, and then the LED is dark.</summary>
internal static class PatternModel
{
    public const int Length = 0x1A, Idle = 7;

    private static readonly int[] Times = [0, 90, 180, 360, 540, 800, 1070, 1520, 2060, 2500, 3040, 4020, 5010, 5990, 7060, 8050];

    /// <summary>The PWM value at a time after Start, and the step: 0 for the start pause, 1 to 3 for the units, 4 for the end pause.</summary>
    public static (int Pwm, int Step) At(ReadOnlySpan<byte> block, double milliseconds)
    {
        var time = milliseconds - Times[block[0] >> 4];
        if (time < 0)
        {
            return (block[2], 0);
        }

        var round = 0.0;
        for (var unit = 0; unit < Units(block); unit++)
        {
            round += Repeated(Unit(block, unit));
        }

        var all = (block[1] & 15) == 15 && round > 0 ? double.PositiveInfinity : round * (1 + (block[1] & 15));
        if (time >= all)
        {
            return time < all + Times[block[0] & 15] ? (Unit(block, Units(block) - 1)[4], 4) : (0, Idle);
        }

        time %= round;
        var playing = 0;
        for (; time >= Repeated(Unit(block, playing)); playing++)
        {
            time -= Repeated(Unit(block, playing));
        }

        return (Level(Unit(block, playing), time), 1 + playing);
    }

    /// <summary>Whether something repeats for ever and takes no time.</summary>
    public static bool Spins(ReadOnlySpan<byte> block)
    {
        var total = 0;
        for (var unit = 0; unit < Units(block); unit++)
        {
            total += Once(Unit(block, unit));
            if ((Unit(block, unit)[7] & 3) == 3)
            {
                return Once(Unit(block, unit)) == 0;
            }
        }

        return total == 0 && (block[1] & 15) == 15;
    }

    private static int Units(ReadOnlySpan<byte> block) => Math.Min(3, 1 + (block[1] >> 4 & 3));

    private static ReadOnlySpan<byte> Unit(ReadOnlySpan<byte> block, int unit) => block.Slice(2 + 8 * unit, 8);

    private static int Time(ReadOnlySpan<byte> unit, int ramp) => Times[unit[5 + ramp / 2] >> 4 * (ramp % 2) & 15];

    private static int Once(ReadOnlySpan<byte> unit) => Time(unit, 0) + Time(unit, 1) + Time(unit, 2) + Time(unit, 3);

    private static double Repeated(ReadOnlySpan<byte> unit) =>
        (unit[7] & 3) == 3 && Once(unit) > 0 ? double.PositiveInfinity : Once(unit) * (1 + (unit[7] & 3));

    private static int Level(ReadOnlySpan<byte> unit, double time)
    {
        time %= Once(unit);
        var ramp = 0;
        for (; time >= Time(unit, ramp); ramp++)
        {
            time -= Time(unit, ramp);
        }

        return (int)Math.Round(double.Lerp(unit[ramp], unit[ramp + 1], time / Time(unit, ramp)));
    }
}
