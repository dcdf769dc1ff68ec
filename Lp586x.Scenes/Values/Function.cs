namespace Lp586x.Scenes;

/// <summary>Something that a scene can call, or with no <paramref name="Slots"/> at all, a name that it can read.</summary>
/// <param name="Name">In lower case.</param>
/// <param name="Summary">One sentence for the manual.</param>
/// <param name="Slots">Its parameters.</param>
/// <param name="Build">Makes the result. An <see cref="ArgumentException"/> or <see cref="InvalidDataException"/> becomes an error at the call.</param>
internal sealed record Function(string Name, string Summary, Slot[]? Slots, Func<Arguments, Value> Build)
{
    /// <summary>How it is called, with the defaults.</summary>
    public string Signature => Slots is null ? Name : $"{Name}({string.Join(", ", Slots.Select(Describe))})";

    /// <summary>A name such as x or audio.level.</summary>
    public static Function Named(string name, string summary, Func<Value> value) => new(name, summary, null, _ => value());

    private static string Describe(Slot slot) =>
        slot.IsRest ? $"{slot.Name}…" : slot.DefaultText is { } text ? $"{slot.Name}: {text}" : slot.IsOptional ? $"{slot.Name}?" : slot.Name;
}

/// <summary>The checked arguments of a call, one for each slot.</summary>
internal sealed class Arguments(Given[] givens, Place place, SceneOptions options, DiagnosticList diagnostics)
{
    /// <summary>The whole call.</summary>
    public Place Place => place;

    public SceneOptions Options => options;

    public IReadOnlyList<Given> All => givens;

    public Given this[int slot] => givens[slot];

    public void Warn(string message) => diagnostics.Warn(place, message);
}
