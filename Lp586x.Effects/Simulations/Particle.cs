using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>Places are in pixels from the map's top left corner, and times in seconds.</summary>
internal struct Particle
{
    public Vector2 Place, Velocity;
    public float Age, Life, Size;

    /// <summary>Random numbers from 0 to 1, for its colour and for its swaying.</summary>
    public float Shade, Quirk;
}

/// <summary>What gravity, drag and the walls do to a particle in a given time. Between bounces it is the exact solution.</summary>
internal readonly struct Flight
{
    private readonly float _seconds, _kept, _coasted, _bounce;
    private readonly Vector2 _gained, _fallen, _low, _high;

    /// <summary>A negative <paramref name="bounce"/> means that there are no walls.</summary>
    public Flight(double seconds, Vector2 gravity, double drag, double bounce, Vector2 mapSize)
    {
        var (kept, isFree) = (Math.Exp(-drag * seconds), drag < 1e-3);
        var coasted = isFree ? seconds : (1 - kept) / drag;
        (_seconds, _kept, _coasted, _bounce) = ((float)seconds, (float)kept, (float)coasted, (float)bounce);
        (_gained, _fallen) = (gravity * _coasted, gravity * (float)(isFree ? seconds * seconds / 2 : (seconds - coasted) / drag));

        // The walls run through the outermost pixels, so that a particle which lies on the floor is fully seen.
        (_low, _high) = (new Vector2(0.5f), mapSize - new Vector2(0.5f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(ref Particle particle)
    {
        particle.Age += _seconds;
        var place = particle.Place + particle.Velocity * _coasted + _fallen;
        var velocity = particle.Velocity * _kept + _gained;
        if (_bounce >= 0 && Vector2.ClampNative(place, _low, _high) is var wall && wall != place)
        {
            var beyond = place - wall;
            velocity *= new Vector2(beyond.X * velocity.X > 0 ? -_bounce : 1, beyond.Y * velocity.Y > 0 ? -_bounce : 1);
            place = Vector2.ClampNative(wall - beyond * _bounce, _low, _high);
        }

        particle.Place = place;
        particle.Velocity = velocity;
    }
}
