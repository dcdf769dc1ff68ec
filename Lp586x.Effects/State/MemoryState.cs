using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>A rule that moves a remembered value towards a new one.</summary>
internal interface IMemoryRule
{
    /// <summary>The share of a difference that is left after the stage's stated time.</summary>
    static abstract double Left { get; }

    /// <summary><paramref name="rise"/> and <paramref name="fall"/> are the shares that are lost in the time since the last step.</summary>
    static abstract Vector<float> Next(Vector<float> memory, Vector<float> value, Vector<float> rise, Vector<float> fall);
}

/// <summary>One remembered number for each pixel. The inputs are the value, and then the times for rising and falling, or one for both.</summary>
internal sealed class MemoryState<TRule>(StageContext context) : StageState
    where TRule : IMemoryRule
{
    // Below this a float turns denormal, which is slow on some processors.
    private const float Negligible = 1e-20f;

    private readonly Port _result = context.Results[0];
    private readonly Plane _memory = new(context.Results[0].Length);
    private readonly Plane _spread = new(context.Inputs[0].Plane is null ? context.Results[0].Length : 0);

    public override void Step(in Moment moment) => Advance(moment.IsFirst ? double.PositiveInfinity : Stage.StepSeconds, _memory);

    public override void Write(in Moment moment)
    {
        Advance(moment.SinceStep, _result.Plane ?? _spread);
        if (_result.Plane is null)
        {
            _result.Value = _spread.Span[0];
        }
    }

    private static Vector<float> Lost(Port seconds, double elapsed) =>
        new(seconds.Value > 0 ? (float)(1 - Math.Pow(TRule.Left, elapsed / seconds.Value)) : 1);

    private void Advance(double elapsed, Plane into)
    {
        var input = context.Inputs[0];
        if (input.Plane is null)
        {
            _spread.Padded.Fill((float)input.Value);
        }

        var (rise, fall) = (Lost(context.Inputs[1], elapsed), Lost(context.Inputs[^1], elapsed));
        var values = MemoryMarshal.Cast<float, Vector<float>>((input.Plane ?? _spread).Padded);
        var memory = MemoryMarshal.Cast<float, Vector<float>>(_memory.Padded);
        var results = MemoryMarshal.Cast<float, Vector<float>>(into.Padded);
        for (var i = 0; i < results.Length; i++)
        {
            // A NaN or an infinity would stay in the memory for good.
            var next = TRule.Next(memory[i], Vector.ConditionalSelect(Vector.IsFinite(values[i]), values[i], default), rise, fall);
            results[i] = Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(next), new Vector<float>(Negligible)), next, default);
        }
    }
}
