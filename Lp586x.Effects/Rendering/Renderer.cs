using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>
/// A scene compiled for one pixel map. Making one does all the allocating; <see cref="Render(double)"/> does none. One thread renders at a
/// time, and any thread may set parameters and brightness.
/// </summary>
public sealed class Renderer : IDisposable
{
    private readonly Workspace _workspace;
    private readonly BlockRunner _runner;
    private readonly InputFeed _inputs;
    private readonly TransitionFrames _transitionFrames = new();
    private readonly List<SceneProgram> _programs = [];
    private readonly Dictionary<Transition, SceneProgram> _transitions = [];
    private readonly SceneProgram[] _cues;
    private readonly long[] _entryOfCue;
    private readonly Frame _dimmed;
    private volatile bool _isDisposed;
    private double _lastTime = double.NegativeInfinity;

    /// <summary>Compiles the scene.</summary>
    /// <exception cref="InvalidDataException">It names a region that the map lacks, needs too much memory, or has a picture that cannot be read.</exception>
    public Renderer(Scene scene, PixelMap map, RenderOptions? options = null)
    {
        options ??= new RenderOptions();
        Scene = scene;
        _workspace = new Workspace(map, options.Seed, VectorUnit.Of(options.VectorBits), [.. options.Inputs, _transitionFrames, new WallClock(options)]);
        _runner = new BlockRunner(map.Count, Math.Max(1, options.MaxThreads));
        _inputs = new InputFeed([.. options.Inputs]);
        _dimmed = new Frame(map);
        try
        {
            // A lone cue with a transition follows itself, so it needs two memories.
            var cues = scene.Playlist.Cues is [{ Transition: not null } only] ? [only, only] : scene.Playlist.Cues;
            var transitions = cues.Select(cue => cue.Transition).OfType<Transition>().Distinct().ToList();
            _workspace.CheckRoomFor(cues.Select(cue => cue.Light).Concat(transitions.Select(transition => transition.Light)));
            _cues = Array.ConvertAll(cues, cue => Compile(cue.Light));
            foreach (var transition in transitions)
            {
                _transitions[transition] = Compile(transition.Light);
            }
        }
        catch
        {
            Dispose();
            throw;
        }

        _entryOfCue = new long[_cues.Length];
        foreach (var parameter in scene.Parameters)
        {
            _workspace.SettingOf(parameter);
        }

        Prepare([.. Passes], RuntimeFeature.IsDynamicCodeCompiled ? options.Fusing : Fusing.Never);
    }

    /// <summary>What is being rendered.</summary>
    public Scene Scene { get; }

    /// <summary>From 0 to 1, even to the eye. It starts at 1.</summary>
    public double Brightness
    {
        get;
        set => field = value is >= 0 and <= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Brightness runs from 0 to 1.");
    } = 1;

    internal IEnumerable<PixelJob> Passes => _programs.SelectMany(program => program.Passes);

    /// <summary>Sets a number parameter, from the next frame on.</summary>
    /// <exception cref="ArgumentException">There is no such number, or the value is outside its range.</exception>
    public void Set(string name, double value)
    {
        foreach (var parameter in Find<NumberParameter>(name, "number"))
        {
            parameter.Check(value);
            Volatile.Write(ref _workspace.SettingOf(parameter)[0], value);
        }
    }

    /// <summary>Sets a colour parameter, from the next frame on.</summary>
    /// <exception cref="ArgumentException">There is no such colour.</exception>
    public void Set(string name, Light color)
    {
        foreach (var parameter in Find<ColorParameter>(name, "colour"))
        {
            ColorParameter.ValuesOf(color).CopyTo(_workspace.SettingOf(parameter), 0);
        }
    }

    /// <summary>The frame at this time in seconds. It belongs to the renderer: read it before the next call, and do not write to it.</summary>
    public Frame Render(double time)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (!double.IsFinite(time))
        {
            throw new ArgumentOutOfRangeException(nameof(time), time, "The time must be finite.");
        }

        if (time < _lastTime)
        {
            _inputs.Rewind();
        }

        _lastTime = time;
        _inputs.BeginFrame(time);
        var (now, before) = Scene.Playlist.At(time, _workspace.Seed);
        var frame = Render(now, time);
        if (Scene.Playlist.Cues[now.Cue].Transition is { } transition && time - now.Start < transition.Duration.TotalSeconds)
        {
            (_transitionFrames.Old, _transitionFrames.New) = (before.Cue < 0 ? null : Render(before, time), frame);
            frame = _transitions[transition].Render(Math.Max(0, time - now.Start), time);
        }

        return Brightness is < 1 and var level ? Dim(frame, (float)Transfer.LightnessToLinear(level)) : frame;
    }

    /// <summary>Ends the renderer's threads and closes what its scene has opened.</summary>
    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            _runner.Dispose();
            _programs.ForEach(program => program.Dispose());
        }
    }

    /// <summary>A parameter's present values.</summary>
    internal IReadOnlyList<double> ValuesOf(Parameter parameter) => _workspace.SettingOf(parameter);

    /// <summary>Does the first frame's extra work, such as warming simulations up, without advancing the inputs.</summary>
    internal void Prime(double time)
    {
        _inputs.IsHeld = true;
        Render(time);
        _inputs.IsHeld = false;
    }

    private SceneProgram Compile(Light light)
    {
        _programs.Add(new SceneProgram(light, _workspace, _runner, _inputs));
        return _programs[^1];
    }

    private void Prepare(PixelJob[] passes, Fusing fusing)
    {
        _runner.Prepare(passes.Max(pass => pass.Code.ScratchBytes), passes.Max(pass => pass.Code.Instructions.Length));
        if (fusing == Fusing.AtOnce)
        {
            FuseAll();
        }
        else if (fusing == Fusing.InBackground)
        {
            ThreadPool.QueueUserWorkItem(_ => FuseAll());
        }

        void FuseAll()
        {
            foreach (var pass in passes.Where(pass => pass.Repeats && !_isDisposed))
            {
                pass.Fuse();
            }
        }
    }

    private Frame Render(Playlist.Entry entry, double time)
    {
        var cue = _cues.Length > Scene.Playlist.Cues.Length ? (int)(entry.Number % 2) : entry.Cue;
        if (_entryOfCue[cue] != entry.Number)
        {
            _entryOfCue[cue] = entry.Number;
            _cues[cue].Restart();
        }

        return _cues[cue].Render(entry.Number == 0 ? time : Math.Max(0, time - entry.Start), time);
    }

    private Frame Dim(Frame frame, float gain)
    {
        for (var channel = 0; channel < frame.Planes.Length; channel++)
        {
            TensorPrimitives.Multiply(frame.Planes[channel].Span, gain, _dimmed.Planes[channel].Span);
        }

        return _dimmed;
    }

    private List<T> Find<T>(string name, string kind)
        where T : Parameter =>
        Scene.Parameters.OfType<T>().Where(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [_, ..] found
            ? found
            : throw new ArgumentException(
                $"The scene has no {kind} parameter '{name}'. It has: {string.Join(", ", Scene.Parameters.OfType<T>().Select(p => p.Name).DefaultIfEmpty("none"))}.");
}
