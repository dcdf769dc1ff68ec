namespace Lp586x.Effects;

/// <summary>One picture: linear light from 0 to 1 for each pixel of a map, one plane a colour.</summary>
public sealed class Frame
{
    /// <summary>A dark frame.</summary>
    public Frame(PixelMap map)
    {
        Map = map;
        Planes = [new(map.Count), new(map.Count), new(map.Count)];
    }

    /// <summary>The pixels that this frame is for.</summary>
    public PixelMap Map { get; }

    /// <summary>Red, by pixel index.</summary>
    public Span<float> Red => Planes[0].Span;

    /// <summary>Green, by pixel index.</summary>
    public Span<float> Green => Planes[1].Span;

    /// <summary>Blue, by pixel index.</summary>
    public Span<float> Blue => Planes[2].Span;

    internal Plane[] Planes { get; }

    internal void CopyTo(Frame other)
    {
        for (var channel = 0; channel < Planes.Length; channel++)
        {
            Planes[channel].Span.CopyTo(other.Planes[channel].Span);
        }
    }
}
