using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class WaveFunctions
{
    private const int MaxOctaves = 6;

    public static readonly Function[] All =
    [
        new("wave", "`0.5 + 0.5 sin 2πx`.", [Turns("x")], a => Wave(a[0].Number)),
        new("saw", "Rises from 0 to 1, with period 1.", [Turns("x")], a => Fract(a[0].Number)),
        new("triangle", "Rises from 0 to 1 and falls back, with period 1.", [Turns("x")], a => Triangle(a[0].Number)),
        new("pulse", "1 for the first part of each period of 1, and then 0.", [Turns("x"), Number("width", 0.5)], a => Pulse(a[0].Number, a[1].Number)),
        new("noise", "Smooth noise from 0 to 1, with features about 1 apart. Each further octave adds finer detail. Time is quickest as `z`.",
            [Number("x"), Number("y", 0), Number("z", 0), Number("octaves", 1)], Octaves),
        new("random", "0 up to 1, the same for the same whole parts of its arguments and the same seed.",
            [Number("a"), Number("b", 0), Number("c", 0)], a => RandomOf(a[0].Number, a[1].Number, a[2].Number)),
    ];

    private static Value Octaves(Arguments a)
    {
        var octaves = a[3].Whole(1, MaxOctaves);
        if (octaves == 1)
        {
            return Noise(a[0].Number, a[1].Number, a[2].Number);
        }

        // Each octave is shifted, so that their lattices do not line up, and the sum keeps the spread of one.
        Signal sum = 0;
        var power = 0.0;
        for (var octave = 0; octave < octaves; octave++)
        {
            var (scale, shift) = (1 << octave, 7.31 * octave);
            sum += (Noise(a[0].Number * scale + shift, a[1].Number * scale + shift, a[2].Number * scale) - 0.5) / scale;
            power += 1.0 / (scale * scale);
        }

        return Saturate(sum * (1 / Math.Sqrt(power)) + 0.5);
    }
}
