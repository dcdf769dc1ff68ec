namespace Lp586x.Effects;

/// <summary>The names and functions of the scene language, for C#. Write <c>using static Lp586x.Effects.Fx;</c> and a scene reads as it does in a file.</summary>
public static partial class Fx
{
    /// <summary>Time in seconds.</summary>
    public static Signal T { get; } = Signal.Leaf(Op.Time);

    /// <summary>0 to 1 from left to right.</summary>
    public static Signal X { get; } = Signal.Leaf(Op.X);

    /// <summary>0 to 1 from top to bottom.</summary>
    public static Signal Y { get; } = Signal.Leaf(Op.Y);

    /// <summary>Pixels from the leftmost one.</summary>
    public static Signal Col { get; } = Signal.Leaf(Op.Col);

    /// <summary>Pixels from the topmost one.</summary>
    public static Signal Row { get; } = Signal.Leaf(Op.Row);

    /// <summary>The pixel's number, from 0. Transforms do not change it.</summary>
    public static Signal PixelIndex { get; } = Signal.Leaf(Op.Index);

    /// <summary>The number of pixels.</summary>
    public static Signal Count { get; } = Signal.Leaf(Op.Count);

    /// <summary>The map's width in pixels.</summary>
    public static Signal Width { get; } = Signal.Leaf(Op.Width);

    /// <summary>The map's height in pixels.</summary>
    public static Signal Height { get; } = Signal.Leaf(Op.Height);

    /// <summary>The size of one pixel on the scale of <see cref="U"/>, <see cref="V"/> and <see cref="Radius"/>.</summary>
    public static Signal Pitch => 2 / Max(Width, Height);

    /// <summary>Rightwards from the centre, true to aspect: the map's longer side runs from -1 to 1.</summary>
    public static Signal U => (X - 0.5) * (Width * Pitch);

    /// <summary>Downwards from the centre, on the same scale as <see cref="U"/>.</summary>
    public static Signal V => (Y - 0.5) * (Height * Pitch);

    /// <summary>The distance from the centre, on the same scale as <see cref="U"/>.</summary>
    public static Signal Radius => Hypot(U, V);

    /// <summary>Radians clockwise from the right, -π to π.</summary>
    public static Signal Angle => Atan2(V, U);

    /// <summary>0 to 1 clockwise from the top, like a clock's hand.</summary>
    /// <remarks>A pixel that rounding puts a hair before the top, such as the first of a ring, is at 0 and not at 1.</remarks>
    public static Signal Turn => Max(0, Fract(Angle / Math.Tau + 0.250001) - 0.000001);

    /// <summary>1 on the map's region with this name, or on the pixels with this name, and 0 elsewhere.</summary>
    public static Signal Region(string name) => Signal.Leaf(Op.Region, name);
}
