namespace Lp586x.Driver;

/// <summary>The LP581x's register map. Each bank has a place for every LED: 0 to 3 are the direct ones, and 4 to 15 are A0 to D2.</summary>
internal static class AnimatedRegisters
{
    public const int Leds = 16;

    public const int ChipEnable = 0x000;
    public const int Supply = 0x001;
    public const int Mode = 0x002;
    public const int ScanOrder = 0x003;
    public const int AutonomousMask = 0x004;
    public const int ExponentialMask = 0x006;
    public const int Phases = 0x008;
    public const int Timing = 0x00C;
    public const int Protection = 0x00D;
    public const int EnabledMask = 0x020;
    public const int FaultClear = 0x022;
    public const int ManualCurrents = 0x030;
    public const int ManualPwm = 0x040;
    public const int EngineCurrents = 0x050;
    public const int Patterns = 0x080;
    public const int Status = 0x300;
    public const int EnginePwm = 0x305;
    public const int EngineSteps = 0x315;

    /// <summary>From <see cref="ChipEnable"/> to <see cref="Protection"/>.</summary>
    public const int ConfigurationLength = Protection + 1;

    /// <summary><see cref="Status"/>, then the masks of open and of shorted LEDs.</summary>
    public const int StatusLength = 5;

    public const byte ConfigurationErrorBit = 1, ThermalBit = 2, AllFaults = 7, FaultActionBits = 0x0C;

    /// <summary>Each command is a key, written to a register of its own.</summary>
    public static readonly (int Register, byte Key)
        UpdateCommand = (0x010, 0x55),
        StartCommand = (0x011, 0xFF),
        StopCommand = (0x012, 0xAA),
        PauseCommand = (0x013, 0x33),
        ContinueCommand = (0x014, 0xCC),
        ResetCommand = (0x023, 0x66);
}
