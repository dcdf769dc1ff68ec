using System.Numerics;

namespace Lp586x.Effects;

/// <summary>A first-order low-pass filter with one time for rising and one for falling.</summary>
internal sealed record SmoothStage : Stage
{
    public override bool TakesSteps => true;

    public override StageState Start(StageContext context) => new MemoryState<Rule>(context);

    private readonly struct Rule : IMemoryRule
    {
        public static double Left => 0.05;

        public static Vector<float> Next(Vector<float> memory, Vector<float> value, Vector<float> rise, Vector<float> fall) =>
            memory + (value - memory) * Vector.ConditionalSelect(Vector.GreaterThan(value, memory), rise, fall);
    }
}
