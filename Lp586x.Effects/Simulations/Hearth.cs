using System.Numerics;

namespace Lp586x.Effects;

/// <summary>
/// The heat of a fire, with row 0 at its base. Gas enters there, and as it rises, eddies push it sideways and cool it.
/// Everything goes by the distance risen, so a faster fire has the same shapes.
/// </summary>
internal sealed unsafe class Hearth(int seed, int width, int height, double eddyWidth)
{
    // An eddy's height, as a share of the fire's.
    private const double EddyHeight = 0.42;

    // The second picture of noise and the draught overtake the gas, so that tongues change as they rise. The odd ratios keep it from repeating.
    private const double Overtaking = 1.618, DraughtSpeed = 0.707;

    // Eddy widths that the strongest draught moves the gas while it rises by the fire's height.
    private const double Sway = 4;

    private readonly Turbulence _noise = new(seed, width, eddyWidth, EddyHeight * height);
    private readonly Raster _risen = new(width, 1);

    public Raster Before { get; private set; } = new(width, height);

    public Raster Now { get; private set; } = new(width, height);

    /// <summary>How much burns under each column, from 0 to 1.</summary>
    public Plane Fuel { get; } = new(width);

    /// <summary>Distances are in heights of the whole grid.</summary>
    /// <param name="distance">How far the gas has risen since t = 0.</param>
    /// <param name="rise">How far it rises in this step.</param>
    /// <param name="reach">How far it rises before it is cold, on average.</param>
    /// <param name="wind">Eddy widths that it drifts to the right while it rises by 1.</param>
    public void Step(double distance, double rise, double reach, double wind)
    {
        (Before, Now) = (Now, Before);
        var (scroll, cooling) = (distance * height, (float)(rise / reach));
        var (push, drift) = ((float)(rise * eddyWidth * Sway), new Vector<float>((float)(rise * eddyWidth * wind)));
        Feed(scroll);
        for (var y = 0; y < height; y++)
        {
            var risen = Lift(y - rise * height);
            var (first, second, draught) = (_noise.At(y - scroll), _noise.At(y - scroll * Overtaking + 3 * height), _noise.At(y - scroll * DraughtSpeed + 6 * height));
            var into = Now[y];
            for (var x = 0; x < width; x += Vector<float>.Count)
            {
                var shift = Vector.ClampNative(draught[x] * push + drift, -Vector<float>.One, Vector<float>.One);
                var heat = Vector.Load(risen + x);
                var upwind = Vector.ConditionalSelect(Vector.GreaterThan(shift, Vector<float>.Zero), Vector.Load(risen + x - 1), Vector.Load(risen + x + 1));
                var chill = Vector.MaxNative(Vector<float>.One + first[x] * 1.7f + second[x] * 1.3f, new Vector<float>(0.15f));
                Vector.MaxNative(heat + (upwind - heat) * Vector.Abs(shift) - chill * cooling, default).Store(into + x);
            }
        }

        Before.ExtendBorder();
        Now.ExtendBorder();
    }

    private void Feed(double scroll)
    {
        var flicker = _noise.At(-1 - scroll);
        for (var x = 0; x < width; x += Vector<float>.Count)
        {
            var heat = Vector.MinNative(new Vector<float>(0.92f) - flicker[x] * 0.3f, Vector<float>.One);
            (heat * Vector.Load(Fuel.Pointer + x)).Store(Before[-1] + x);
        }
    }

    /// <summary>The last step's heat at this row, with the cells at both ends repeated beyond them.</summary>
    private float* Lift(double row)
    {
        row = Math.Max(-1, row);
        var below = (int)Math.Floor(row);
        var source = new Turbulence.Line(Before[below], Before[below + 1], (float)(row - below));
        var risen = _risen[0];
        for (var x = 0; x < width; x += Vector<float>.Count)
        {
            source[x].Store(risen + x);
        }

        (risen[-1], risen[width]) = (risen[0], risen[width - 1]);
        return risen;
    }
}
