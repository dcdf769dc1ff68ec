namespace Lp586x.Driver;

/// <summary>Measures how often frames really come, which a slow bus or a busy host may put far below what was asked for.</summary>
internal sealed class RateMeter
{
    // A few dropped frames must not change the depth of dithering.
    private const double Tolerance = 0.9;

    private static readonly TimeSpan Window = TimeSpan.FromMilliseconds(500);

    private TimeSpan? _since;
    private int _frames;
    private double? _measured;

    /// <summary>Counts a frame. Returns <paramref name="planned"/> unless frames come clearly slower, and 0 if nothing is known yet.</summary>
    public double Count(TimeSpan now, double? planned)
    {
        if (_since is null || now - _since >= Window)
        {
            _measured = _frames / (now - _since)?.TotalSeconds;
            (_since, _frames) = (now, 0);
        }

        _frames++;
        return (_measured < planned * Tolerance ? _measured : planned ?? _measured) ?? 0;
    }
}
