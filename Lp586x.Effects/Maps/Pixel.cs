namespace Lp586x.Effects;

/// <summary>Where a pixel is. One unit is the usual distance between neighbours: a grid cell, or one key.</summary>
/// <param name="X">The centre, rightwards.</param>
/// <param name="Y">The centre, downwards.</param>
/// <param name="Name">What scenes, keys and fault reports call it.</param>
public readonly record struct Pixel(double X, double Y, string? Name = null)
{
    /// <summary>The key cap over this pixel, if it has one. Only previews use it.</summary>
    internal KeyCap? Cap { get; init; }
}

/// <summary>A key cap's size in key units, and its clockwise turn about its centre in degrees.</summary>
internal readonly record struct KeyCap(double Width, double Height, double Degrees = 0);
