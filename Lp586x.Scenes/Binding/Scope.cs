namespace Lp586x.Scenes;

/// <summary>The names that a file or a block defines. They hide built-in names, so a later release can add names without breaking a scene.</summary>
internal sealed class Scope(Scope? outer, string folder)
{
    private readonly Dictionary<string, (Value Value, Place Place)> _names = [];

    /// <summary>The folder of the file, which its paths are relative to.</summary>
    public string Folder => folder;

    public IEnumerable<string> Names => _names.Keys.Concat(outer?.Names ?? []);

    public Scope Inner() => new(this, folder);

    public Value? Find(string key) => _names.TryGetValue(key, out var found) ? found.Value : outer?.Find(key);

    public void Define(Name name, Value value)
    {
        if (!_names.TryAdd(name.Key, (value, name.Place)))
        {
            var first = _names[name.Key].Place;
            throw name.Place.Error($"'{name.Place.Text}' is already defined on line {first.Source.Locate(first.Start).Line}; choose another name");
        }
    }

    /// <summary>Marks a name whose definition has an error, unless it has a good one already.</summary>
    public void Fail(Name name) => _names.TryAdd(name.Key, (new FailedValue(), name.Place));

    /// <summary>The scope of a file's own names. Those of the files that it uses lie one further out, so that its own hide them.</summary>
    public static Scope ForFile(string folder) => new Scope(null, folder).Inner();

    public void Import(Scope used)
    {
        foreach (var (key, entry) in used._names)
        {
            Import(key, entry.Value, entry.Place);
        }
    }

    public void Import(string key, Value value, Place place) => outer!._names[key] = (value, place);
}
