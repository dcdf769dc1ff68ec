namespace Lp586x.Effects;

/// <summary>One part of the work for a frame. A program is a list of these.</summary>
internal abstract class Job
{
    /// <summary>A run is a step of the simulations, a frame, or both at once.</summary>
    public abstract void Run(in Moment moment, bool isStep, bool isFrame);
}

/// <summary>Runs a stage. In a step its results are wanted only if another simulation reads them.</summary>
internal sealed class StageJob(StageState state, bool takesSteps, bool feedsSteps) : Job
{
    public StageState State => state;

    public override void Run(in Moment moment, bool isStep, bool isFrame)
    {
        if (isStep && takesSteps)
        {
            state.Step(moment);
        }

        if (isFrame || feedsSteps)
        {
            state.Write(moment);
        }
    }
}
