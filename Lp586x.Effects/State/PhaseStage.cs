namespace Lp586x.Effects;

/// <summary>Integrates a rate by the trapezoid rule, in double precision. It starts as if the first rate had always held.</summary>
internal sealed record PhaseStage : Stage
{
    public override bool TakesSteps => true;

    public override bool Grows => true;

    /// <summary>A call with a steady rate needs no memory, and a factor that differs only by place can stand outside the integral.</summary>
    public static Signal? Simplify(Signal rate) => rate switch
    {
        { Varies: Varies.Never or Varies.ByPlace } => rate * Fx.T,
        { Op: Op.Multiply, Inputs: [{ Varies: Varies.ByPlace } factor, { IsPerPixel: false } speed] } => factor * Fx.Phase(speed),
        _ => null,
    };

    public override StageState Start(StageContext context) => new State(context.Inputs[0], context.Results[0]);

    // The phase is kept as rate * t + offset, so that a steady rate adds no rounding error however long it runs.
    private sealed class State(Port rate, Port result) : StageState
    {
        private readonly double[] _rates = new double[rate.Length];
        private readonly double[] _offsets = new double[rate.Length];

        public override void Step(in Moment moment)
        {
            for (var i = 0; i < _rates.Length; i++)
            {
                var now = Finite(rate[i]);
                _offsets[i] = moment.IsFirst ? 0 : _offsets[i] + (_rates[i] - now) * (moment.Time - StepSeconds / 2);
                _rates[i] = now;
            }
        }

        public override void Write(in Moment moment)
        {
            for (var i = 0; i < _rates.Length; i++)
            {
                result[i] = _rates[i] * moment.Time + _offsets[i];
            }
        }

        private static double Finite(double value) => double.IsFinite(value) ? value : 0;
    }
}
