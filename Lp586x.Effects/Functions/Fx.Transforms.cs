namespace Lp586x.Effects;

// A transform gives each pixel another place and evaluates the layer there, so nothing is resampled and slow motion glides.
public static partial class Fx
{
    /// <summary>The layer as it is at another place. Every other transform is a case of this one.</summary>
    public static Light Warp(Light layer, Signal x, Signal y)
    {
        var (col, row) = (x == X ? Col : x * Width - 0.5, y == Y ? Row : y * Height - 0.5);
        return Light.Of(Walk.Rewrite(layer.Channels, (node, inputs) => node.Op switch
        {
            Op.X => x,
            Op.Y => y,
            Op.Col => col,
            Op.Row => row,
            _ => node.With(inputs),
        }));
    }

    /// <summary>The layer moved right and down, by shares of the map's width and height.</summary>
    public static Light Move(Light layer, Signal right, Signal down) => Warp(layer, X - right, Y - down);

    /// <summary>The layer enlarged about the centre; by the same factor both ways unless <paramref name="down"/> is given.</summary>
    public static Light Scale(Light layer, Signal across, Signal? down = null) =>
        Warp(layer, (X - 0.5) * (1 / across) + 0.5, (Y - 0.5) * (1 / (down ?? across)) + 0.5);

    /// <summary>The layer turned clockwise about the centre, true to aspect.</summary>
    public static Light Rotate(Light layer, Signal radians)
    {
        var (u, v, cos, sin) = (U, V, Cos(radians), Sin(radians));
        return WarpCentred(layer, u * cos + v * sin, v * cos - u * sin);
    }

    /// <summary>The layer with its left half reflected onto its right, its top half onto its bottom, or both.</summary>
    public static Light Mirror(Light layer, bool across = true, bool down = false) =>
        Warp(layer, across ? 0.5 - Abs(X - 0.5) : X, down ? 0.5 - Abs(Y - 0.5) : Y);

    /// <summary>The layer shrunk and repeated; as often down as across unless <paramref name="down"/> is given.</summary>
    public static Light Tile(Light layer, Signal across, Signal? down = null) => Warp(layer, Fract(X * across), Fract(Y * (down ?? across)));

    /// <summary>The wedge of the layer that starts to the right of the centre, mirrored all the way round this many times.</summary>
    public static Light Kaleidoscope(Light layer, Signal segments)
    {
        var (radius, folded) = (Radius, Triangle(Angle * (segments / Math.Tau)) * (Math.PI / segments));
        return WarpCentred(layer, radius * Cos(folded), radius * Sin(folded));
    }

    private static Light WarpCentred(Light layer, Signal u, Signal v) => Warp(layer, u * (1 / (Width * Pitch)) + 0.5, v * (1 / (Height * Pitch)) + 0.5);
}
