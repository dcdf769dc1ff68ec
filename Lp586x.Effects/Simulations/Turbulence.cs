using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>A tall picture of smooth noise from -1 to 1 that repeats downwards, for scrolling through a fire.</summary>
internal sealed unsafe class Turbulence
{
    private const int Eddies = 23;

    private readonly Raster _noise;

    /// <summary>The larger of its two sizes of eddy is this many cells wide and high.</summary>
    public Turbulence(int seed, int width, double eddyWidth, double eddyHeight)
    {
        _noise = new Raster(width, (int)(Eddies * eddyHeight));
        AddOctave(seed, eddyWidth, Eddies, 0.65f);
        AddOctave(~seed, eddyWidth / 2.1, 2 * Eddies + 1, 0.35f);
        _noise.WrapBorder();
    }

    /// <summary>The noise at any distance down, in cells.</summary>
    public Line At(double row)
    {
        row -= Math.Floor(row / _noise.Height) * _noise.Height;
        var above = Math.Clamp((int)row, 0, _noise.Height - 1);
        return new Line(_noise[above], _noise[above + 1], (float)(row - above));
    }

    private static float Ease(double share) => (float)(share * share * (3 - 2 * share));

    private void AddOctave(int seed, double eddyWidth, int lines, float weight)
    {
        // Each line of the lattice is shifted by its own amount, or flames would stand in fixed columns.
        var lattice = new float[lines, _noise.Width];
        for (var line = 0; line < lines; line++)
        {
            for (var x = 0; x < _noise.Width; x++)
            {
                var place = x / eddyWidth + Dice.Roll(seed, line, -1);
                var (left, right) = (Dice.Roll(seed, line, (int)place), Dice.Roll(seed, line, (int)place + 1));
                lattice[line, x] = weight * (2 * float.Lerp((float)left, (float)right, Ease(place % 1)) - 1);
            }
        }

        for (var y = 0; y < _noise.Height; y++)
        {
            var place = (double)y * lines / _noise.Height;
            var (above, below, share) = ((int)place, ((int)place + 1) % lines, Ease(place % 1));
            var row = _noise.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] += float.Lerp(lattice[above, x], lattice[below, x], share);
            }
        }
    }

    /// <summary>A row that lies between two of the picture's.</summary>
    internal readonly struct Line(float* above, float* below, float share)
    {
        public Vector<float> this[int x]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Vector.Load(above + x) + (Vector.Load(below + x) - Vector.Load(above + x)) * share;
        }
    }
}
