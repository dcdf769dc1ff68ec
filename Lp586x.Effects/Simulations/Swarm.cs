using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>The living particles of one emitter. Each one's luck follows from the number of its burst, and so not from when the run began.</summary>
internal sealed class Swarm(EmitterPorts emitter, int seed, bool shadesByBurst)
{
    /// <summary>While this many are alive, no more are born.</summary>
    public const int Capacity = 4096;

    // A new swarm catches up on its past in steps this long.
    private const double CatchUpSeconds = 1.0 / 30;

    // Each particle takes this many rolls of the dice.
    private const int Rolls = 8;

    // The share of the area by which chance moves a burst from its even place.
    private const double Jitter = 0.4;

    private readonly Particle[] _particles = new Particle[Capacity];
    private readonly Plane _wereHigh = new(emitter.Trigger.Length);
    private bool _wasHigh;
    private int _count;
    private double _bursts;

    public ReadOnlySpan<Particle> Particles => _particles.AsSpan(0, _count);

    public void Step(in Moment moment)
    {
        if (moment.IsFirst)
        {
            CatchUp();
        }
        else
        {
            Advance(Stage.StepSeconds, emitter.Bursts);
        }

        if (emitter.Trigger.Plane is { } triggers)
        {
            WatchPixels(triggers, moment.Step);
            return;
        }

        var isHigh = emitter.Trigger.Value > 0.5;
        if (isHigh && !_wasHigh)
        {
            Emit(TriggeredBurst(moment.Step, 0), emitter.At, 0);
        }

        _wasHigh = isHigh;
    }

    // Far from the numbers of the bursts that the rate sets off.
    private static long TriggeredBurst(long step, int pixel) => long.MinValue + step * PixelMap.MaxPixels + pixel;

    private void WatchPixels(Plane triggers, long step)
    {
        var values = MemoryMarshal.Cast<float, Vector<float>>(triggers.Padded);
        var wereHigh = MemoryMarshal.Cast<float, Vector<int>>(_wereHigh.Padded);
        for (var i = 0; i < values.Length; i++)
        {
            var areHigh = Vector.GreaterThan(values[i], new Vector<float>(0.5f));
            var rising = areHigh & ~wereHigh[i];
            wereHigh[i] = areHigh;
            for (var lane = 0; rising != Vector<int>.Zero && lane < Vector<int>.Count; lane++)
            {
                var pixel = i * Vector<int>.Count + lane;
                if (rising[lane] != 0 && pixel < triggers.Length)
                {
                    Emit(TriggeredBurst(step, pixel), new Vector2((float)emitter.Cols[pixel] + 0.5f, (float)emitter.Rows[pixel] + 0.5f), 0);
                }
            }
        }
    }

    /// <summary>From -0.5 to 0.5. Striding by an irrational share spreads successive bursts evenly, where pure chance would leave clumps.</summary>
    private float Scatter(long burst, int axis)
    {
        var stride = axis == 0 ? 0x9E3779B97F4A7C15 : 0x6A09E667F3BCC909;
        var place = ((ulong)burst * stride >> 11) * (1.0 / (1L << 53)) + Dice.Roll(seed, axis, -4) + Jitter * Dice.Roll(seed, burst, -1 - axis);
        return (float)(place % 1 - 0.5);
    }

    /// <summary>Starts as if the emitter had always been as it is now, so that snow is already falling in the first frame.</summary>
    private void CatchUp()
    {
        _wasHigh = false;
        _wereHigh.Padded.Clear();
        var steps = emitter.Rate > 0 ? (int)(emitter.Life / CatchUpSeconds) + 1 : 0;
        (_count, _bursts) = (0, emitter.Bursts - steps * CatchUpSeconds * emitter.Rate);
        while (--steps >= 0)
        {
            Advance(CatchUpSeconds, emitter.Bursts - steps * CatchUpSeconds * emitter.Rate);
        }
    }

    private void Advance(double seconds, double bursts)
    {
        var flight = emitter.FlightFor(seconds);
        for (var i = _count - 1; i >= 0; i--)
        {
            ref var particle = ref _particles[i];
            flight.Move(ref particle);
            if (particle.Age >= particle.Life)
            {
                particle = _particles[--_count];
            }
        }

        // A burst is born when it was due, between two steps, so that a fast stream has no clumps.
        var first = Math.Max(Math.Floor(_bursts) + 1, Math.Floor(bursts - Capacity));
        for (var burst = first; burst <= bursts && _count < Capacity; burst++)
        {
            Emit((long)burst, emitter.At, seconds * (bursts - burst) / (bursts - _bursts));
        }

        _bursts = bursts;
    }

    private void Emit(long burst, Vector2 place, double age)
    {
        if (_count == Capacity)
        {
            return;
        }

        place += new Vector2(Scatter(burst, 0), Scatter(burst, 1)) * emitter.Area;
        var (flight, members, vary) = (emitter.FlightFor(age), Math.Min(emitter.Burst, Capacity - _count), emitter.Vary);
        for (var member = 0; member < members; member++)
        {
            // Each takes its own slice of the fan, so that even a small burst is round.
            var (sin, cos) = Math.SinCos(emitter.Direction + emitter.Spread * ((member + Roll(0)) / members - 0.5));
            ref var particle = ref _particles[_count++];
            particle = new Particle
            {
                Place = place,
                Velocity = new Vector2((float)cos, (float)sin) * (float)(emitter.Speed * (1 - vary * Roll(1))),
                Life = (float)(emitter.Life * (1 - vary * Roll(2))),
                Size = emitter.Size,
                Shade = (float)(shadesByBurst ? Dice.Roll(seed, burst, -3) : Roll(3)),
                Quirk = (float)Roll(4),
            };
            flight.Move(ref particle);

            double Roll(int which) => Dice.Roll(seed, burst, member * Rolls + which);
        }
    }
}
