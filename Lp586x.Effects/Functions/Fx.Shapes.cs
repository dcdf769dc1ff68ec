namespace Lp586x.Effects;

// A shape gives the share of each pixel that it covers, so it glides between pixels. Places are in x and y; round sizes and
// soft edges are on the scale of Radius.
public static partial class Fx
{
    /// <summary>A disc, at the centre unless a place is given, with an edge that fades over one pixel and <paramref name="soft"/> more.</summary>
    public static Signal Circle(Signal radius, Signal? x = null, Signal? y = null, Signal? soft = null) =>
        Band(Distance(x ?? 0.5, y ?? 0.5), radius, Pitch + (soft ?? 0));

    /// <summary>The outline of a circle, one pixel thick unless told otherwise.</summary>
    public static Signal Ring(Signal radius, Signal? thickness = null, Signal? x = null, Signal? y = null, Signal? soft = null) =>
        Band(Distance(x ?? 0.5, y ?? 0.5) - radius, (thickness ?? Pitch) / 2, Pitch + (soft ?? 0));

    /// <summary>A rectangle by its top left corner and its size, all in x and y.</summary>
    public static Signal Rect(Signal left, Signal top, Signal width, Signal height, Signal? soft = null)
    {
        var edge = 1 + (soft ?? 0) / Pitch;
        return Band(X - (left + width / 2), width / 2, edge / Width) * Band(Y - (top + height / 2), height / 2, edge / Height);
    }

    /// <summary>A line between two places, one pixel thick unless told otherwise.</summary>
    public static Signal Line(Signal x1, Signal y1, Signal x2, Signal y2, Signal? thickness = null, Signal? soft = null)
    {
        var (across, down) = (Width * Pitch, Height * Pitch);
        var (du, dv) = ((x2 - x1) * across, (y2 - y1) * down);
        var along = Saturate(((X - x1) * (across * du) + (Y - y1) * (down * dv)) * (1 / Max(1e-12, du * du + dv * dv)));
        return Band(Distance(Mix(x1, x2, along), Mix(y1, y2, along)), (thickness ?? Pitch) / 2, Pitch + (soft ?? 0));
    }

    /// <summary>A square of this many pixels a side (1 if not given) that gives the same total light wherever it is.</summary>
    public static Signal Dot(Signal x, Signal y, Signal? size = null) =>
        Band((X - x) * Width, (size ?? 1) / 2, 1) * Band((Y - y) * Height, (size ?? 1) / 2, 1);

    /// <summary>The distance to a place given in x and y, on the scale of <see cref="Radius"/>.</summary>
    public static Signal Distance(Signal x, Signal y) => Hypot((X - x) * (Width * Pitch), (Y - y) * (Height * Pitch));

    // The share of a window of width `edge` around `offset` that lies between -half and half.
    private static Signal Band(Signal offset, Signal half, Signal edge) =>
        Max(0, Min(Min(1, 2 * half / edge), (half + edge / 2 - Abs(offset)) * (1 / edge)));
}
