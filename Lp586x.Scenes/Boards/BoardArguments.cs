namespace Lp586x.Scenes;

/// <summary>The arguments of a statement or call in a board file, by name.</summary>
internal sealed class BoardArguments
{
    private readonly Name _owner;
    private readonly Dictionary<string, Expression> _values = [];
    private readonly int _positional;
    private readonly string[] _names;

    public BoardArguments(Call call, int positional, params string[] names)
        : this(call.Callee, call.Arguments, positional, names)
    {
    }

    /// <param name="owner">The keyword or function that they belong to.</param>
    /// <param name="arguments">As written.</param>
    /// <param name="positional">How many of the first names need no label.</param>
    /// <param name="names">Every name that is allowed.</param>
    /// <exception cref="SourceException">One is unknown, given twice or lacks its label.</exception>
    public BoardArguments(Name owner, IReadOnlyList<Argument> arguments, int positional, params string[] names)
    {
        (_owner, _positional, _names) = (owner, positional, names);
        var unlabelled = 0;
        foreach (var (label, value) in arguments)
        {
            var name = label?.Key ?? (unlabelled < positional
                ? names[unlabelled++]
                : throw value.Place.Error($"this value needs a label; {Options}"));
            if (label is not null && !names.Contains(name))
            {
                throw label.Place.Error($"'{label.Place.Text}' is not an option of {owner.Key}{Spelling.Suggest(name, names, $"; {Options}")}");
            }

            if (!_values.TryAdd(name, value))
            {
                throw (label?.Place ?? value.Place).Error($"'{name}' is given twice; keep one");
            }
        }
    }

    public Place Place => _owner.Place;

    private string Options => _names.Length > _positional
        ? $"the options are {string.Join(", ", _names.Skip(_positional))}"
        : $"{_owner.Key} takes only {string.Join(" and ", _names)}";

    public Expression? this[string name] => _values.GetValueOrDefault(name);

    /// <param name="name">An argument that must be there.</param>
    /// <param name="example">A value for the message if it is not.</param>
    public Expression Need(string name, string example) => this[name] ?? throw Place.Error(Array.IndexOf(_names, name) < _positional
        ? $"{_owner.Key} needs its {name}, such as {example}"
        : $"{_owner.Key} needs '{name}', as in {name}: {example}");
}
