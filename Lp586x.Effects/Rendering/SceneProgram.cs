namespace Lp586x.Effects;

/// <summary>One compiled light. Before each frame it takes the fixed steps that have come due, so the frame rate changes nothing.</summary>
internal sealed class SceneProgram : IDisposable
{
    /// <summary>After a jump in time, simulations start this long before it, so that they are under way when first seen.</summary>
    public const int WarmUpSeconds = 4;

    /// <summary>A longer gap between two frames is a jump.</summary>
    public const int MaxGapSeconds = 10;

    // Times this close to a step, in steps, are that step's: start + n / fps is seldom exact.
    private const double StepTolerance = 1e-4;

    private readonly List<Job> _jobs = [];
    private readonly InputFeed _inputs;
    private readonly int _stepJobs;
    private long? _lastStep;

    public SceneProgram(Light light, Workspace workspace, BlockRunner runner, InputFeed inputs)
    {
        (Frame, _inputs) = (workspace.NewFrame(), inputs);
        try
        {
            _stepJobs = GraphCompiler.Compile(light, Frame, _jobs, workspace, runner);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Frame Frame { get; }

    public IEnumerable<PixelJob> Passes => _jobs.OfType<PixelJob>();

    /// <summary>Makes the next frame start the simulations afresh.</summary>
    public void Restart() => _lastStep = null;

    public Frame Render(double time, double inputTime)
    {
        var exactStep = time * Stage.StepsPerSecond;
        var due = (long)Math.Floor(exactStep + StepTolerance);
        var isFirst = _lastStep is not { } last || due < last || due - last > MaxGapSeconds * Stage.StepsPerSecond;
        var step = isFirst ? Math.Max(Math.Min(0, due), due - WarmUpSeconds * Stage.StepsPerSecond) : _lastStep!.Value + 1;
        var isOnStep = step <= due && exactStep - due < StepTolerance;
        for (; _stepJobs > 0 && step < due + (isOnStep ? 0 : 1); step++, isFirst = false)
        {
            var stepTime = (double)step / Stage.StepsPerSecond;
            Run(_stepJobs, new Moment(stepTime, stepTime + (inputTime - time), step, isFirst), isStep: true, isFrame: false);
        }

        Run(_jobs.Count, new Moment(time, inputTime, due, isFirst), isOnStep, isFrame: true);
        _lastStep = due;
        return Frame;
    }

    public void Dispose()
    {
        foreach (var job in _jobs)
        {
            ((job as StageJob)?.State as IDisposable)?.Dispose();
        }
    }

    private void Run(int jobs, in Moment moment, bool isStep, bool isFrame)
    {
        _inputs.Advance(moment.InputTime);
        for (var i = 0; i < jobs; i++)
        {
            _jobs[i].Run(moment, isStep, isFrame);
        }
    }
}
