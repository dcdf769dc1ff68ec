namespace Lp586x.Driver;

/// <summary>One LED's place on a chip.</summary>
/// <param name="Line">The scan line, from 0.</param>
/// <param name="Sink">The current sink, from 0, as numbered in the datasheet's pin table.</param>
public readonly record struct Dot(int Line, int Sink);

/// <summary>What is wrong with an LED.</summary>
public enum LedFault
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>No current flows: the LED is broken, missing, reversed or short of supply voltage.</summary>
    Open,

    /// <summary>The current goes round the LED.</summary>
    Shorted,
}

/// <summary>A fault that a chip found.</summary>
/// <param name="Dot">Where it is.</param>
/// <param name="Fault">What it is.</param>
public readonly record struct DotFault(Dot Dot, LedFault Fault);
