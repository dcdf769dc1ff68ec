namespace Lp586x.Effects;

/// <summary>
/// A node that C# computes: anything with a memory, a picture or an outside source. A stage is an immutable description, and equal
/// stages with equal inputs run once. A stage that takes <see cref="Fx.X"/> and <see cref="Fx.Y"/> as inputs follows transforms.
/// </summary>
internal abstract record Stage
{
    /// <summary>Simulations advance in steps of this many a second, whatever the frame rate.</summary>
    public const int StepsPerSecond = 120;

    public const double StepSeconds = 1.0 / StepsPerSecond;

    public virtual int ResultCount => 1;

    /// <summary>Whether the stage has a memory that <see cref="StageState.Step"/> advances.</summary>
    public virtual bool TakesSteps => false;

    /// <summary>Whether a result grows with time, so that periodic functions must reduce it first.</summary>
    public virtual bool Grows => false;

    /// <summary>The kind of <see cref="SceneInput"/> that the stage reads, if any. It must work without it too.</summary>
    public virtual Type? Reads => null;

    /// <summary>Whether the results are planes, or one number each for the whole frame.</summary>
    public virtual bool IsPerPixel(Signal[] inputs) => Array.Exists(inputs, input => input.IsPerPixel);

    /// <summary>Makes the state for one renderer, off the frame thread. This is the place to allocate and to decode.</summary>
    public abstract StageState Start(StageContext context);

    /// <summary>The stage's results for these inputs.</summary>
    public Signal[] Call(params Signal[] inputs)
    {
        var call = new Signal(Op.Call, inputs, tag: this);
        return [.. Enumerable.Range(0, ResultCount).Select(index => new Signal(Op.Result, [call], index))];
    }
}

/// <summary>A running stage. Its methods run on the frame thread, with the inputs computed for that moment, and allocate nothing.</summary>
/// <remarks>A state that holds a socket or a file implements <see cref="IDisposable"/>.</remarks>
internal abstract class StageState
{
    /// <summary>Advances the memory by <see cref="Stage.StepSeconds"/>, or starts it afresh if <see cref="Moment.IsFirst"/>.</summary>
    public virtual void Step(in Moment moment)
    {
    }

    /// <summary>Gives the results without changing the memory. Results keep their values, so those that have not changed can be left.</summary>
    public abstract void Write(in Moment moment);
}

/// <summary>When a step or a frame is.</summary>
/// <param name="Time">The scene's t, in seconds. In a show it starts at 0 for each scene.</param>
/// <param name="InputTime">The time that inputs count in, which runs on through a show.</param>
/// <param name="Step">The number of this step, or of the last one before this frame. Step n is at t = n / StepsPerSecond.</param>
/// <param name="IsFirst">Whether this step follows no other: at the start, or after a jump in time.</param>
internal readonly record struct Moment(double Time, double InputTime, long Step, bool IsFirst)
{
    /// <summary>Seconds since the last step: 0 in a step, and less than one step in a frame.</summary>
    public double SinceStep => Math.Max(0, Time - (double)Step / Stage.StepsPerSecond);
}
