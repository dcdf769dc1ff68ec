using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>A cellular automaton. The inputs are the column, the row, the generations so far, the density of a new colony, and the glow.</summary>
internal sealed record AutomatonStage(AutomatonRule Rule, bool Wraps) : Stage
{
    public const int MaxCells = 128 * 128;

    // Nothing lives on a board thinner than Thinnest, so such a map shows a slice of a wider one. A tiny map gets the smallest, where it is
    // seldom far from the action.
    private const int Thinnest = 5, SlicedFrom = 16;

    public override bool TakesSteps => true;

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(this, context);

    private sealed class State : StageState
    {
        private readonly StageContext _context;
        private readonly Colony _colony;
        private readonly RasterSampler _sampler;
        private readonly RasterAxis _across, _down;
        private readonly Raster _shown;
        private Raster _now, _next;
        private long _generation;

        public State(AutomatonStage stage, StageContext context)
        {
            var (map, size) = (context.Map, 1);
            while ((long)Cells(map.Columns) * Cells(map.Rows) > MaxCells)
            {
                size++;
            }

            var (width, height) = (Cells(map.Columns), Cells(map.Rows));
            (_context, _colony) = (context, new Colony(stage.Rule, width, height, stage.Wraps));
            (_now, _next, _shown) = (new(width, height), new(width, height), new(width, height));
            _sampler = new RasterSampler(map, context.Inputs[0], context.Inputs[1]);
            (_across, _down) = (Axis(width, map.Columns, context.Inputs[0]), Axis(height, map.Rows, context.Inputs[1]));

            int Cells(int pixels) => (pixels + size - 1) / size is var cells && cells >= Thinnest ? cells : map.Count < SlicedFrom ? Thinnest : SlicedFrom;

            RasterAxis Axis(int cells, int pixels, Port place)
            {
                var axis = new RasterAxis(cells, size, (pixels - cells * size) / 2, size, stage.Wraps);
                return !map.IsGrid && place.Signal.Op is (Op.Col or Op.Row) ? axis.Snapped() : axis;
            }
        }

        public override void Step(in Moment moment)
        {
            var due = (long)Math.Floor(_context.Inputs[2].AsPhase());
            if (moment.IsFirst)
            {
                _next.All.Clear();
                Show(due, isNew: true);
            }

            if (moment.IsFirst || due > _generation)
            {
                _generation = due;
                Show(due + 1, isNew: false);
            }
        }

        public override void Write(in Moment moment)
        {
            var share = (float)Math.Clamp(_context.Inputs[2].AsPhase() - _generation, 0, 1);
            TensorPrimitives.Lerp(_now.All, _next.All, share * share * (3 - 2 * share), _shown.All);
            _sampler.Draw(_shown, _across, _down, _context.Results[0].Plane!);
        }

        /// <summary>Works out the generation to fade to.</summary>
        private void Show(long generation, bool isNew)
        {
            if (!isNew)
            {
                _colony.Advance();
            }

            if (isNew || _colony.IsOver)
            {
                _colony.Sow(_context.Seed, generation, _context.Inputs[3].Within(0, 1));
            }

            (_now, _next) = (_next, _now);
            _colony.Shade(_now, (float)_context.Inputs[4].Within(0, 1), _next);
        }
    }
}
