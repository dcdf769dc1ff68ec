namespace Lp586x.Driver;

/// <summary>The LP586x's register map.</summary>
internal static class MatrixRegisters
{
    public const int ChipEnable = 0x000;

    /// <summary>Dev_initial and Dev_config1 to 3.</summary>
    public const int Configuration = 0x001, ConfigurationLength = 4;

    /// <summary>The global PWM factor, then those of dot groups 1 to 3.</summary>
    public const int Brightness = 0x005;

    /// <summary>CC for the three colour groups.</summary>
    public const int ColorCurrent = 0x009;

    /// <summary>Two bits a dot, starting afresh on each line.</summary>
    public const int DotGroup = 0x00C, GroupBytesPerLine = 5;

    /// <summary>One bit a dot, starting afresh on each line.</summary>
    public const int DotOn = 0x043, DotOpen = 0x065, DotShort = 0x086, FlagBytesPerLine = 3;

    /// <summary>LOD_clear, then LSD_clear.</summary>
    public const int ClearFaults = 0x0A7;

    public const int Reset = 0x0A9;

    public const int DotCurrent = 0x100;

    public const int Pwm = 0x200;

    public const byte ClearCommand = 0x0F, ResetCommand = 0xFF, DotCurrentAtReset = 0x80;

    /// <summary>Where a dot's bit is in a bank of flags.</summary>
    public static (int Offset, int Mask) FlagOf(int index)
    {
        var (line, slot) = Math.DivRem(index, MatrixPart.SlotsPerLine);
        return (FlagBytesPerLine * line + slot / 8, 1 << slot % 8);
    }

    /// <summary>Where a dot's two bits are in the bank of groups.</summary>
    public static (int Offset, int Shift) GroupOf(int index)
    {
        var (line, slot) = Math.DivRem(index, MatrixPart.SlotsPerLine);
        return (GroupBytesPerLine * line + slot / 4, 2 * (slot % 4));
    }
}
