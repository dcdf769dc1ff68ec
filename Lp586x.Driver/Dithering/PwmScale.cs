namespace Lp586x.Driver;

/// <summary>How a chip turns a PWM code into duty. Either way, the levels given to the driver are linear light.</summary>
public enum PwmScale
{
    /// <summary>Duty is proportional to the code.</summary>
    Linear,

    /// <summary>The chip applies its own curve, and is sent perceptual codes. TI gives that curve only as a graph, so it is approximate.</summary>
    Exponential,
}
