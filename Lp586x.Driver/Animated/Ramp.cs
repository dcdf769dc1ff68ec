namespace Lp586x.Driver;

/// <summary>A straight change of an LED's PWM. A ramp to the level it starts at is a hold, and one with no time is a jump.</summary>
/// <param name="To">The PWM code that it ends at.</param>
/// <param name="Time">How long it takes.</param>
public readonly record struct Ramp(byte To, RampTime Time);

/// <summary>The sixteen times that the engine has. They are typical values.</summary>
public enum RampTime
{
    /// <summary>No time.</summary>
    None,

    /// <summary>90 ms.</summary>
    Ms90,

    /// <summary>180 ms.</summary>
    Ms180,

    /// <summary>360 ms.</summary>
    Ms360,

    /// <summary>540 ms.</summary>
    Ms540,

    /// <summary>800 ms.</summary>
    Ms800,

    /// <summary>1070 ms.</summary>
    Ms1070,

    /// <summary>1520 ms.</summary>
    Ms1520,

    /// <summary>2060 ms.</summary>
    Ms2060,

    /// <summary>2500 ms.</summary>
    Ms2500,

    /// <summary>3040 ms.</summary>
    Ms3040,

    /// <summary>4020 ms.</summary>
    Ms4020,

    /// <summary>5010 ms.</summary>
    Ms5010,

    /// <summary>5990 ms.</summary>
    Ms5990,

    /// <summary>7060 ms.</summary>
    Ms7060,

    /// <summary>8050 ms.</summary>
    Ms8050,
}

internal static class RampTimes
{
    /// <summary>By code.</summary>
    public static readonly int[] InMilliseconds = [0, 90, 180, 360, 540, 800, 1070, 1520, 2060, 2500, 3040, 4020, 5010, 5990, 7060, 8050];

    public static int Milliseconds(this RampTime time) => InMilliseconds[(int)time];

    public static RampTime Checked(this RampTime time) =>
        Enum.IsDefined(time) ? time : throw new ArgumentOutOfRangeException(nameof(time), "A ramp time must be one of its named values.");
}
