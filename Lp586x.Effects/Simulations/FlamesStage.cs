using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>
/// The heat of a fire. The inputs are the pixels across it and up it, its breadth and height in pixels,
/// the distance risen so far, the flames' height, the wind and the fuel.
/// </summary>
internal sealed record FlamesStage : Stage
{
    public const int LeastRows = 24, MaxRows = 64, MaxColumns = 256;

    // A tongue of flame is a share of the fire's height wide, but at least so many pixels and cells.
    private const double TongueShare = 0.17, TonguePixels = 2.2, TongueCells = 4;

    // A new fire has already burnt for this many steps, in which the gas has risen twice through the map.
    private const int KindlingSteps = 160;
    private const double KindlingRise = 2.0 / KindlingSteps;

    public override bool TakesSteps => true;

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(context);

    private sealed class State : StageState
    {
        private readonly Port _across, _up, _distance, _reach, _wind, _fuel, _result;
        private readonly Hearth _hearth;
        private readonly Raster _shown;
        private readonly RasterSampler _sampler;
        private readonly RasterAxis _columns, _rows;
        private readonly int[] _burners;
        private readonly double _windScale;
        private double _risen;

        public State(StageContext context)
        {
            var inputs = context.Inputs;
            (_across, _up, _distance, _reach, _wind, _fuel, _result) = (inputs[0], inputs[1], inputs[4], inputs[5], inputs[6], inputs[7], context.Results[0]);
            var (breadth, height) = (inputs[2].Value, inputs[3].Value);
            var tongue = Math.Max(TonguePixels, TongueShare * Math.Min(height, 2 * breadth));
            var rows = (int)Math.Clamp(height, LeastRows, MaxRows);
            var columns = (int)Math.Clamp(Math.Ceiling(breadth / tongue * Math.Max(TongueCells, TongueShare * rows)), 1, MaxColumns);
            var eddy = Math.Max(TongueCells, tongue * columns / breadth);
            (_hearth, _shown, _burners) = (new Hearth(context.Seed, columns, rows, eddy), new Raster(columns, rows), new int[columns]);
            (_columns, _rows, _windScale) = (new(columns, breadth / columns), new(rows, height / rows), Math.Min(height / tongue, 2 / TongueShare));
            _sampler = new RasterSampler(context.Map, _across, _up);
        }

        public override void Step(in Moment moment)
        {
            var (distance, reach, wind) = (_distance.AsPhase(), _reach.Within(0.01, 100), _wind.Within(-1, 1) * _windScale);
            ReadFuel(moment.IsFirst);
            if (moment.IsFirst)
            {
                _hearth.Now.All.Clear();
                for (var step = KindlingSteps; step > 0; step--)
                {
                    _hearth.Step(distance - (step - 1) * KindlingRise, KindlingRise, reach, wind);
                }

                _risen = distance;
            }

            _hearth.Step(distance, Math.Clamp(distance - _risen, 0, 1), reach, wind);
            _risen = distance;
        }

        public override void Write(in Moment moment)
        {
            TensorPrimitives.Lerp(_hearth.Before.All, _hearth.Now.All, (float)(moment.SinceStep * StepsPerSecond), _shown.All);
            _sampler.Draw(_shown, _columns, _rows, _result.Plane!);
        }

        private void ReadFuel(bool isFirst)
        {
            if (_fuel.Plane is not null && (isFirst || !_sampler.IsFixed))
            {
                FindBurners();
            }

            var fuel = _hearth.Fuel.Span;
            for (var x = 0; x < fuel.Length; x++)
            {
                fuel[x] = _fuel[_burners[x]] is > 0 and var amount ? (float)Math.Min(amount, 1) : 0;
            }
        }

        /// <summary>Finds the pixel whose fuel each column burns: the one nearest to its base.</summary>
        private void FindBurners()
        {
            Span<double> nearest = stackalloc double[MaxColumns];
            nearest.Fill(double.PositiveInfinity);
            var cellsPerPixel = 1 / _columns.PixelsPerCell;
            for (var pixel = _result.Length - 1; pixel >= 0; pixel--)
            {
                // A pixel stands for its own width, and for the columns beside it if they have no other.
                var (centre, up) = ((_across[pixel] + 0.5) * cellsPerPixel, Math.Abs(_up[pixel]));
                if (up > nearest[Math.Clamp((int)centre, 0, _burners.Length - 1)])
                {
                    continue;
                }

                var last = (int)Math.Min(centre + 4 * cellsPerPixel, _burners.Length - 1);
                for (var x = (int)Math.Max(centre - 4 * cellsPerPixel, 0); x <= last; x++)
                {
                    var distance = up + 4 * Math.Abs(x + 0.5 - centre) * _columns.PixelsPerCell;
                    if (distance < nearest[x])
                    {
                        (nearest[x], _burners[x]) = (distance, pixel);
                    }
                }
            }
        }
    }
}
