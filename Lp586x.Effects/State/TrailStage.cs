using System.Numerics;

namespace Lp586x.Effects;

/// <summary>The greater of a value and its own fading past.</summary>
internal sealed record TrailStage : Stage
{
    public override bool TakesSteps => true;

    public override StageState Start(StageContext context) => new MemoryState<Rule>(context);

    private readonly struct Rule : IMemoryRule
    {
        public static double Left => 0.01;

        public static Vector<float> Next(Vector<float> memory, Vector<float> value, Vector<float> rise, Vector<float> fall) =>
            Vector.MaxNative(value, memory - memory * fall);
    }
}
