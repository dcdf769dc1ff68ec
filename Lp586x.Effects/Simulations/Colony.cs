using System.Numerics;

namespace Lp586x.Effects;

/// <summary>The cells of an automaton, one generation at a time.</summary>
internal sealed unsafe class Colony(AutomatonRule rule, int width, int height, bool wraps)
{
    // A colony has stalled when its population has repeated, with a period up to this, for twice that period or LeastRepeats generations.
    // Counting heads finds a lone glider too, which a comparison of boards would see only after it had gone all the way round.
    private const int LongestPeriod = 30, LeastRepeats = 12;

    // 0 is empty, 1 is alive, and higher states are dying.
    private readonly Raster _states = new(width, height);
    private readonly Raster _alive = new(width, height);
    private readonly int[] _populations = new int[LongestPeriod], _repeats = new int[LongestPeriod];

    /// <summary>Whether it has died out or only repeats itself.</summary>
    public bool IsOver { get; private set; }

    public void Sow(int seed, long generation, double density)
    {
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                _states[y][x] = Dice.Roll(seed, generation, y * width + x) < density ? 1 : 0;
            }
        }

        Array.Fill(_populations, -1);
        Count();
    }

    public void Advance()
    {
        var (table, one) = (new Vector<int>(rule.Births | (rule.Survivals << 9)), Vector<float>.One);
        for (var y = 0; y < height; y++)
        {
            float* above = _alive[y - 1], here = _alive[y], below = _alive[y + 1], states = _states[y];
            for (var x = 0; x < width; x += Vector<float>.Count)
            {
                // The cell itself counts nine, and the sum picks a bit of the table: it becomes a float's exponent, and that a power of two.
                var sum = Three(above + x) + Three(here + x) + Three(below + x) + Vector.Load(here + x) * 8;
                var bit = Vector.ConvertToInt32Native(Vector.AsVectorSingle((Vector.ConvertToInt32Native(sum) + new Vector<int>(127)) << 23));
                var state = Vector.Load(states + x);
                var lives = Vector.GreaterThan(bit & table, Vector<int>.Zero) & Vector.LessThanOrEqual(state, one);
                var decays = Vector.GreaterThan(state, Vector<float>.Zero) & Vector.LessThan(state, new Vector<float>(rule.States - 1));
                Vector.ConditionalSelect(lives, one, Vector.ConditionalSelect(decays, state + one, default)).Store(states + x);
            }
        }

        Count();

        static Vector<float> Three(float* cells) => Vector.Load(cells - 1) + Vector.Load(cells) + Vector.Load(cells + 1);
    }

    /// <summary>1 for a live cell, less for a dying one, and at least <paramref name="glow"/> times what the cell had before.</summary>
    public void Shade(Raster before, float glow, Raster into)
    {
        var faintest = new Vector<float>(1e-4f);
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x += Vector<float>.Count)
            {
                var (state, left) = (Vector.Load(_states[y] + x), Vector.Load(before[y] + x) * glow);
                var own = (new Vector<float>(rule.States) - state) / (rule.States - 1);
                Vector.MaxNative(
                    Vector.ConditionalSelect(Vector.GreaterThan(state, Vector<float>.Zero), own, default),
                    Vector.ConditionalSelect(Vector.GreaterThan(left, faintest), left, default)).Store(into[y] + x);
            }
        }

        // What lay past the last column is no cell.
        for (var y = 0; y < height; y++)
        {
            into[y][width] = 0;
        }

        if (wraps)
        {
            into.WrapBorder();
        }
    }

    private void Count()
    {
        var sums = Vector<float>.Zero;
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x += Vector<float>.Count)
            {
                var isCell = Vector.LessThan(Vector<int>.Indices, new Vector<int>(width - x));
                var alive = Vector.ConditionalSelect(isCell & Vector.Equals(Vector.Load(_states[y] + x), Vector<float>.One), Vector<float>.One, default);
                alive.Store(_alive[y] + x);
                sums += alive;
            }
        }

        if (wraps)
        {
            _alive.WrapBorder();
        }

        var population = (int)Vector.Sum(sums);
        IsOver = population == 0;
        for (var period = LongestPeriod; period > 0; period--)
        {
            _repeats[period - 1] = population == _populations[period - 1] ? _repeats[period - 1] + 1 : 0;
            _populations[period - 1] = period > 1 ? _populations[period - 2] : population;
            IsOver |= _repeats[period - 1] >= Math.Max(LeastRepeats, 2 * period);
        }
    }
}
