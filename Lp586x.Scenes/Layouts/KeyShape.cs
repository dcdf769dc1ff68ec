namespace Lp586x.Scenes;

/// <summary>A key as keyboard files give it, in key units: by its top left corner, before it is turned clockwise about a pivot.</summary>
internal readonly record struct KeyShape(double Left, double Top, double Width, double Height, double Degrees, double PivotX, double PivotY)
{
    /// <summary>The farthest place and the largest size that a key may have.</summary>
    public const double MaxUnits = 1000;

    /// <summary>From an object with these names for the seven numbers, of which only the first two must be there.</summary>
    public static KeyShape Read(Json key, params string[] names) => new(
        Offset(key.Need(names[0])), Offset(key.Need(names[1])), Size(key[names[2]]), Size(key[names[3]]),
        Offset(key[names[4]]), Offset(key[names[5]]), Offset(key[names[6]]));

    public static double Offset(Json? value) => value?.Number(-MaxUnits, MaxUnits) ?? 0;

    /// <summary>The editor takes a size of 0 as none.</summary>
    public static double Size(Json? value) => value?.Number(0, MaxUnits) is > 0 and var size ? size : 1;

    /// <summary>The LED under the key's middle or, if the key has several, under the middle of one of its parts from left to right.</summary>
    public Pixel Led(string? name, int part = 0, int parts = 1)
    {
        var (sin, cos) = double.SinCosPi(Degrees / 180);
        var (x, y) = (Left + Width * (part + 0.5) / parts - PivotX, Top + Height / 2 - PivotY);
        return new Pixel(PivotX + x * cos - y * sin, PivotY + x * sin + y * cos, name) { Cap = new KeyCap(Width / parts, Height, Degrees) };
    }
}
