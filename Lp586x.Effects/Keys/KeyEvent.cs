namespace Lp586x.Effects;

/// <summary>A key going down or up.</summary>
/// <param name="Time">In the seconds that inputs count in.</param>
/// <param name="Key">A key's plain name or a pixel's name; null where <paramref name="Pixel"/> says which.</param>
/// <param name="IsDown">Whether it is a press.</param>
/// <param name="Pixel">The index of a pixel that was clicked.</param>
internal readonly record struct KeyEvent(double Time, string? Key, bool IsDown, int Pixel = -1)
{
    // A field, so that a span can be laid over it.
    public readonly int Pixel = Pixel;
}
