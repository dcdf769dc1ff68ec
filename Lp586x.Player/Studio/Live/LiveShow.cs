namespace Lp586x.Player;

/// <summary>What the studio plays: the user's scene, or a built-in effect on trial. Any thread may change it or read its state.</summary>
internal sealed class LiveShow
{
    private readonly Lock _gate = new();
    private volatile ShowState _state;

    public LiveShow(Playback playback, SceneDocument document, Take first)
    {
        (Playback, Document) = (playback, document);
        _state = new ShowState(0, first.Text, Problem.AllOf(first.Warnings, document.PathOrUntitled), first);
        if (first.Text != document.Saved.Text)
        {
            Load(document.Saved.Text);
        }
    }

    public Playback Playback { get; }

    public SceneDocument Document { get; }

    public ShowState State => _state;

    /// <summary>Plays on the calling thread until stopped. A show that ends starts again.</summary>
    public void Run(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            Playback.Run(stop);
            Playback.Time = TimeSpan.Zero;

            // A show may be shorter than a frame, and a run's first frame does not wait.
            stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(1 / Playback.FrameRate));
        }
    }

    /// <summary>Makes this the user's text, and plays it. If it has errors, what was playing plays on.</summary>
    public ShowState Load(string text)
    {
        lock (_gate)
        {
            var path = Document.PathOrUntitled;
            var next = _state with { Version = _state.Version + 1, Text = text };
            try
            {
                var take = Play(next.Own.Edited(text, path));
                return _state = next with { Own = take, Trial = null, Effect = null, Problems = Problem.AllOf(take.Warnings, path) };
            }
            catch (SourceException errors)
            {
                return _state = next with { Problems = Problem.AllOf(errors.Diagnostics, path) };
            }
            catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
            {
                return _state = next with { Problems = Problem.AllOf([new Diagnostic(path, failure.Message)], path) };
            }
        }
    }

    /// <summary>Plays a built-in effect, or with null the user's last good scene again. The user's text and settings are kept.</summary>
    public ShowState Try(BuiltInEffect? effect)
    {
        lock (_gate)
        {
            var next = _state with { Version = _state.Version + 1, Effect = effect?.Name, Trial = null };
            return _state = effect is null
                ? next with { Own = Play(next.Own.Edited(next.Own.Text, next.Own.Path)) }
                : next with { Trial = Play(next.Own.Fresh(effect.Source.Text)) };
        }
    }

    /// <summary>Sets a param of what is playing to a value as a scene would write it, or with null to its default.</summary>
    /// <exception cref="SourceException">The value does not suit the param.</exception>
    public void Set(string name, string? setting)
    {
        lock (_gate)
        {
            var take = _state.Playing;
            var knob = take.Knobs.FirstOrDefault(knob => knob.IsNamed(name))
                ?? throw new Refusal(404, $"the scene has no param '{name}'" + Spelling.Suggest(name, take.Knobs.Select(knob => knob.Name)));
            take = knob.IsLive ? Move(take, knob, setting?.Trim()) : Play(take.Reread(knob, setting));
            _state = _state.Trial is null ? _state with { Own = take } : _state with { Trial = take };
        }
    }

    // The scene is not loaded again, so its phases and simulations run on.
    private Take Move(Take take, Knob knob, string? setting)
    {
        var values = (setting is null ? null : knob.ValuesOfLiteral(setting))
            ?? take.Reread(knob, setting).Scene.Parameters.First(parameter => knob.IsNamed(parameter.Name)).Defaults;
        if (values is [var red, var green, var blue])
        {
            Playback.Set(knob.Name, new Light(red, green, blue));
        }
        else
        {
            Playback.Set(knob.Name, values[0]);
        }

        return take.With(knob, setting is null ? null : knob.SettingFor(values));
    }

    private Take Play(Take take)
    {
        Playback.Load(take.Scene);
        return take;
    }
}

/// <summary>The show at one moment.</summary>
/// <param name="Version">Rises whenever the text or the effect changes.</param>
/// <param name="Text">The user's latest text, good or not.</param>
/// <param name="Problems">That text's errors, or else its warnings.</param>
/// <param name="Own">The user's last good text.</param>
internal sealed record ShowState(long Version, string Text, IReadOnlyList<Problem> Problems, Take Own)
{
    /// <summary>The name of the built-in effect on trial, if there is one.</summary>
    public string? Effect { get; init; }

    public Take? Trial { get; init; }

    public Take Playing => Trial ?? Own;
}

/// <summary>A diagnostic as clients get it. <paramref name="File"/> is null for the scene's own text.</summary>
internal sealed record Problem(string Severity, string Message, string? File, int Line, int Column, int Length)
{
    public static List<Problem> AllOf(IEnumerable<Diagnostic> diagnostics, string ownPath) => [.. diagnostics.Select(each => new Problem(
        each.IsWarning ? "warning" : "error", each.Message, each.File == ownPath ? null : Path.GetFileName(each.File), each.Line, each.Column, each.Length))];
}
