using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>A stretch of the spectrum.</summary>
internal readonly struct BandWindow
{
    private readonly int _low, _high;
    private readonly float _pastLow, _pastHigh;

    /// <summary>The stretch of <paramref name="width"/> around <paramref name="x"/>, both from 0 to 1.</summary>
    public BandWindow(float x, float width)
    {
        (_low, _pastLow) = Place(x - Math.Abs(width) / 2);
        (_high, _pastHigh) = Place(x + Math.Abs(width) / 2);
    }

    /// <summary>The highest point of the spectrum's outline within the stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Loudest(ReadOnlySpan<float> bands)
    {
        var loudest = float.MaxNative(float.Lerp(bands[_low], bands[_low + 1], _pastLow), float.Lerp(bands[_high], bands[_high + 1], _pastHigh));
        for (var band = _low + 1; band <= _high; band++)
        {
            loudest = float.MaxNative(loudest, bands[band]);
        }

        return loudest;
    }

    // NaN counts as 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Below, float Past) Place(float x)
    {
        var place = x > 0 ? float.MinNative(x, 1) * (AudioBands.Count - 1) : 0;
        var below = Math.Min((int)place, AudioBands.Count - 2);
        return (below, place - below);
    }
}
