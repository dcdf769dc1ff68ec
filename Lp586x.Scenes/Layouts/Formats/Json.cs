namespace Lp586x.Scenes;

/// <summary>A JSON value with its place. Asking for another type than it has is an error there.</summary>
/// <param name="place">Its first character.</param>
/// <param name="value">A double, a string, a bool, a list of items, a list of members, or null.</param>
internal sealed class Json(Place place, object? value)
{
    public Place Place => place;

    public bool IsNull => value is null;

    public bool IsNumber => value is double;

    public bool IsText => value is string;

    public bool IsArray => value is List<Json>;

    public bool IsObject => value is List<(string, Json)>;

    public bool IsTrue => value is true or 1.0;

    public string Text => value as string ?? throw place.Error("expected a text in quotes");

    public IReadOnlyList<Json> Items => value as List<Json> ?? throw place.Error("expected a list in [ ]");

    public IReadOnlyList<(string Name, Json Value)> Members => value as List<(string, Json)> ?? throw place.Error("expected an object in { }");

    /// <summary>The member with this name in any letter case, unless there is none or it is null.</summary>
    public Json? this[string name] => Members.Where(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() switch
    {
        [] or [{ Value.IsNull: true }] => null,
        [var only] => only.Value,
        [_, var second, ..] => throw second.Value.Place.Error($"\"{name}\" is given twice; keep one"),
    };

    public Json Need(string name) => this[name] ?? throw place.Error($"\"{name}\" is missing here");

    public double Number(double min, double max) => value is double number && number >= min && number <= max
        ? number
        : throw place.Error(FormattableString.Invariant($"expected a number from {min} to {max}"));

    public int Whole(int min, int max) => value is double number && double.IsInteger(number) && number >= min && number <= max
        ? (int)number
        : throw place.Error(FormattableString.Invariant($"expected a whole number from {min} to {max}"));
}
