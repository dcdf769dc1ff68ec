namespace Lp586x.Driver;

/// <summary>How a level between two PWM steps is shown.</summary>
public enum Dither
{
    /// <summary>Alternates between the two steps, but only as finely as keeps every dot's pattern at 30 Hz or faster.</summary>
    Auto,

    /// <summary>Alternates as finely as 1/256 of a step. The dimmest dots may be seen to blink.</summary>
    Full,

    /// <summary>Lowers the dot's current to reach the level, without blinking. For a chip with no VSYNC wire.</summary>
    Current,

    /// <summary>Rounds to the nearest step.</summary>
    Off,
}
