namespace Lp586x.Scenes;

/// <summary>The built-in effects: the scene files in the folders beside this one, each named for its category.</summary>
internal static class EffectLibrary
{
    private static readonly Dictionary<string, BuiltInEffect> ByName = typeof(EffectLibrary).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith("Library/", StringComparison.Ordinal))
        .Select(resource => new BuiltInEffect(resource))
        .ToDictionary(effect => effect.Name, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => ByName.Keys;

    public static IEnumerable<BuiltInEffect> All =>
        ByName.Values.OrderBy(effect => effect.Category, StringComparer.Ordinal).ThenBy(effect => effect.Name, StringComparer.Ordinal);

    public static BuiltInEffect? Find(string name) => ByName.GetValueOrDefault(name);
}
