namespace Lp586x.Scenes;

/// <summary>The buses, the devices or the regions of a board file, by name.</summary>
/// <param name="kind">What messages call them.</param>
internal sealed class BoardNames<T>(string kind)
    where T : class
{
    private readonly Dictionary<string, T?> _named = [];

    public IEnumerable<string> Names => _named.Keys;

    public bool Has(Name name) => _named.ContainsKey(name.Key);

    /// <summary>Keeps the name even if <paramref name="make"/> throws, so that its uses are not reported as well.</summary>
    public void Define(Name name, Func<T> make)
    {
        if (!_named.TryAdd(name.Key, null))
        {
            throw name.Place.Error($"there is a {kind} named '{name.Place.Text}' already; give this one another name");
        }

        _named[name.Key] = make();
    }

    /// <summary>Keeps the name of a statement whose error is reported.</summary>
    public void DefineBroken(Name name) => _named.TryAdd(name.Key, null);

    public T Find(Expression value) => value switch
    {
        // An exception without diagnostics ends the statement in silence.
        Name name when _named.TryGetValue(name.Key, out var found) => found ?? throw new SourceException([]),
        Name name =>
            throw name.Place.Error($"there is no {kind} named '{name.Place.Text}'{Spelling.Suggest(name.Key, Names, "; define it first")}"),
        _ => throw value.Place.Error($"expected the name of a {kind}, without quotes"),
    };
}
