namespace Lp586x.Effects;

/// <summary>
/// Turns a light into the jobs of a frame. It folds and shares terms, and hoists each to where it is computed least often:
/// once a frame in double precision, or into a plane that is kept until something that it depends on changes.
/// </summary>
internal sealed class GraphCompiler
{
    // A term of fewer operations than this is quicker to compute than to fetch.
    private const int WorthKeeping = 4;

    private readonly Workspace _workspace;
    private readonly BlockRunner _runner;
    private readonly List<Job> _jobs;
    private readonly Dictionary<Signal, Plane> _planes = [];
    private readonly Dictionary<Signal, int> _slots = [];
    private readonly Dictionary<Signal, Trait> _traits = [];
    private readonly HashSet<Signal> _computed = [];
    private readonly double[] _values;

    private GraphCompiler(List<Signal> nodes, List<Job> jobs, Workspace workspace, BlockRunner runner)
    {
        (_workspace, _runner, _jobs) = (workspace, runner, jobs);
        _values = new double[nodes.Count];
        var causes = 0;
        foreach (var node in nodes)
        {
            var isCause = node.Varies == Varies.Seldom && (node.Op == Op.Parameter || node.Inputs[0].Varies.HasFlag(Varies.ByFrame));
            _traits[node] = isCause ? new Trait(0, 1UL << causes++) : TraitOf(node);
            if (!node.IsPerPixel)
            {
                _values[_slots.Count] = node.IsConstant ? node.Value : 0;
                _slots[node] = _slots.Count;
            }
            else if (node.Inputs.Length == 0)
            {
                _planes[node] = workspace.PlaneOf(node);
            }
        }
    }

    /// <summary>Adds the jobs that draw <paramref name="light"/> on black into the frame. Returns how many of the first make up a step.</summary>
    public static int Compile(Light light, Frame frame, List<Job> jobs, Workspace workspace, BlockRunner runner)
    {
        var bound = OutputClamp.Apply(Sharing.Apply(Bind(light.Premultiplied()[..3], workspace)));
        var roots = Sharing.Apply(Lowering.Apply(bound, workspace.CachedPlanes));
        var nodes = Walk.InOrder(roots);
        var compiler = new GraphCompiler(nodes, jobs, workspace, runner);
        var calls = nodes.FindAll(node => node.Op == Op.Call);
        var feedsSteps = new HashSet<Signal>(Walk.InOrder(calls.Where(TakesSteps).SelectMany(call => call.Inputs)));
        var results = nodes.FindAll(node => node.Op == Op.Result).ToLookup(result => result.Inputs[0]);
        var stepJobs = 0;
        foreach (var call in calls.OrderBy(call => TakesSteps(call) || feedsSteps.Contains(call) ? 0 : 1))
        {
            compiler.AddStage(call, results[call], feedsSteps.Contains(call));
            stepJobs = TakesSteps(call) ? jobs.Count : stepJobs;
        }

        compiler.AddPasses([.. roots.Zip(frame.Planes)]);
        return stepJobs;
    }

    private static bool TakesSteps(Signal call) => ((Stage)call.Tag!).TakesSteps;

    private static Signal[] Bind(Signal[] roots, Workspace workspace) => Walk.Rewrite(roots, (node, inputs) => node.Op switch
    {
        Op.Width => workspace.Map.Width,
        Op.Height => workspace.Map.Height,
        Op.Count => workspace.Map.Count,
        Op.Seed => Signal.Integer(workspace.Seed),
        Op.Result when inputs[0].Tag is PhaseStage && PhaseStage.Simplify(inputs[0].Inputs[0]) is { } simpler => simpler,
        _ => node.With(inputs),
    });

    private Trait TraitOf(Signal node)
    {
        var (cost, causes) = (node.Op is Op.Divide or Op.Sqrt or Op.Lookup ? WorthKeeping : 1, 0UL);
        foreach (var input in node.Inputs)
        {
            (cost, causes) = (cost + _traits[input].Cost, causes | _traits[input].Causes);
        }

        return new Trait(node.IsPerPixel && node.Inputs.Length > 0 ? Math.Min(cost, WorthKeeping) : 0, causes);
    }

    private void AddStage(Signal call, IEnumerable<Signal> usedResults, bool feedsSteps)
    {
        AddScalars(call.Inputs);
        var outputs = call.Inputs.Distinct().Where(input => input.IsPerPixel && !_planes.ContainsKey(input))
            .Select(input => (input, _workspace.NewPlane())).ToList();
        AddPasses(outputs);
        outputs.ForEach(output => _planes[output.input] = output.Item2);

        var stage = (Stage)call.Tag!;
        var results = new Port[stage.ResultCount];
        foreach (var result in usedResults)
        {
            _computed.Add(result);
            results[(int)result.Value] = result.IsPerPixel ? new Port(_planes[result] = _workspace.NewPlane(), result) : PortOf(result);
        }

        for (var i = 0; i < results.Length; i++)
        {
            results[i] ??= call.IsPerPixel ? new Port(_workspace.NewPlane(), call) : new Port(new double[1], 0, call);
        }

        var context = new StageContext(_workspace.Map, _workspace.Seed, _workspace.Sources, Array.ConvertAll(call.Inputs, PortOf), results);
        _jobs.Add(new StageJob(stage.Start(context), stage.TakesSteps, feedsSteps));
    }

    private Port PortOf(Signal node) => node.IsPerPixel ? new Port(_planes[node], node) : new Port(_values, _slots[node], node);

    private void AddScalars(IEnumerable<Signal> roots)
    {
        var scalars = Walk.InOrder(roots, _computed.Add).FindAll(node => !node.IsPerPixel && !node.IsConstant);
        if (scalars.Count > 0)
        {
            _jobs.Add(new ScalarJob(scalars, _slots, _values, _workspace));
        }
    }

    private void AddPasses(List<(Signal Node, Plane Plane)> outputs)
    {
        AddScalars(outputs.Select(output => output.Node));
        var moving = outputs.FindAll(output => output.Node.Varies.HasFlag(Varies.ByFrame));
        var kept = outputs.Except(moving).ToList();
        var hoisted = new List<(Signal Node, Plane Plane)>();
        Walk.InOrder(moving.Select(output => output.Node), node =>
        {
            var isOpen = node.IsPerPixel && !_planes.ContainsKey(node);
            if (isOpen && !node.Varies.HasFlag(Varies.ByFrame) && _traits[node].Cost >= WorthKeeping && _workspace.HasRoomToKeep)
            {
                hoisted.Add((node, _workspace.NewPlane()));
                return false;
            }

            return isOpen;
        });

        // Terms that change for different causes get passes of their own, so that one change does not redo them all.
        foreach (var group in kept.Concat(hoisted).GroupBy(output => _traits[output.Node].Causes))
        {
            AddPass([.. group], isKept: true);
        }

        hoisted.ForEach(output => _planes[output.Node] = output.Plane);
        if (moving.Count > 0)
        {
            AddPass(moving, isKept: false);
        }
    }

    private void AddPass(List<(Signal Node, Plane Plane)> outputs, bool isKept) =>
        _jobs.Add(new PixelJob(new PassBuilder(_planes, _slots, _workspace.Unit).Build(outputs), isKept, _values, _workspace, _runner));

    /// <summary>A term's operations for each pixel, and a bit (shared past 64) for each thing that seldom changes it.</summary>
    private sealed record Trait(int Cost, ulong Causes);
}
