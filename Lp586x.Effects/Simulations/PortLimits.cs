namespace Lp586x.Effects;

internal static class PortLimits
{
    /// <summary>The frame's number, brought into a range. NaN, which would stay in a simulation for good, counts as 0.</summary>
    public static double Within(this Port port, double min, double max) => Math.Clamp(double.IsNaN(port.Value) ? 0 : port.Value, min, max);

    /// <summary>A phase, kept to where a double still counts in ones.</summary>
    public static double AsPhase(this Port port) => port.Within(-1e15, 1e15);
}
