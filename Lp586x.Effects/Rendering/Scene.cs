namespace Lp586x.Effects;

/// <summary>What is played: one light, or a show of several in turn. It is immutable and fits any pixel map.</summary>
public sealed class Scene
{
    /// <summary>The most nodes in the graphs of a scene.</summary>
    internal const int MaxNodes = 100_000;

    /// <summary>The most uses of effects with a memory, pictures, texts and inputs.</summary>
    internal const int MaxStages = 2_000;

    internal const int MaxCues = 256;

    /// <summary>One light, drawn on black.</summary>
    public Scene(Light light)
        : this(new Playlist([new Cue(light, TimeSpan.MaxValue)], Shuffles: false, Rounds: null), [])
    {
    }

    /// <summary>A show.</summary>
    /// <param name="cues">The scenes to play in turn.</param>
    /// <param name="shuffle">Whether each round takes them in another order, which the seed decides.</param>
    /// <param name="rounds">How often all of them are played; for ever if not given.</param>
    public Scene(IEnumerable<Cue> cues, bool shuffle = false, int? rounds = null)
        : this(new Playlist([.. cues.Take(MaxCues + 1)], shuffle, rounds), [])
    {
    }

    /// <summary><paramref name="declared"/> gives the order of the parameters, and keeps those that no layer uses.</summary>
    internal Scene(Playlist playlist, IEnumerable<Parameter> declared)
    {
        playlist.Check();
        var nodes = Walk.InOrder(playlist.Cues.SelectMany(cue => cue.Light.Channels.Concat(cue.Transition?.Light.Channels ?? [])));
        var stages = nodes.Select(node => node.Tag).OfType<Stage>().ToList();
        if (nodes.Count > MaxNodes || stages.Count > MaxStages)
        {
            throw new ArgumentException(nodes.Count > MaxNodes
                ? $"The scene has more than {MaxNodes} operations."
                : $"The scene has more than {MaxStages} uses of phases, memories, pictures and inputs.");
        }

        Playlist = playlist;
        Parameters = [.. declared.Concat(nodes.Select(node => node.Tag).OfType<Parameter>()).Distinct()];
        Reads = [.. stages.Select(stage => stage.Reads).OfType<Type>().Distinct()];
    }

    /// <summary>What can be set while the scene runs.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>How long a show with a number of rounds lasts. Null for a scene that never ends.</summary>
    public TimeSpan? Duration => Playlist.Rounds is { } rounds ? TimeSpan.FromSeconds(Math.Min(rounds * Playlist.RoundSeconds, 9e11)) : null;

    internal Playlist Playlist { get; }

    /// <summary>The kinds of <see cref="SceneInput"/> that it reacts to.</summary>
    internal IReadOnlyList<Type> Reads { get; }

    /// <summary>The files that it was made from, for watching them and for never overwriting them.</summary>
    internal IReadOnlyList<string> Files { get; init; } = [];
}

/// <summary>One entry of a show.</summary>
/// <param name="Light">What it shows. Its time starts at 0.</param>
/// <param name="Duration">How long it lasts, the transition into it included.</param>
/// <param name="Transition">How it takes over from the entry before; at once if not given.</param>
public sealed record Cue(Light Light, TimeSpan Duration, Transition? Transition = null);
