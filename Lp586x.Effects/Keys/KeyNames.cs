namespace Lp586x.Effects;

/// <summary>Finds keys by the names that people, QMK, Linux and browsers give them. Letter case, spaces and underscores do not count.</summary>
internal static class KeyNames
{
    private const int MaxLength = 32;

    private static readonly string[] Prefixes = ["KC_", "KEY_"];
    private static readonly Dictionary<string, Key>.AlternateLookup<ReadOnlySpan<char>> BySpelling = Index();

    /// <summary>The key with this name or alias. It allocates nothing.</summary>
    public static Key? Find(ReadOnlySpan<char> name) =>
        name.Length <= MaxLength && BySpelling.TryGetValue(Squeeze(name, stackalloc char[MaxLength]), out var key) ? key : null;

    /// <summary>The plain name of a known key. Any other name, which may still be a pixel's, stays as it is.</summary>
    public static string Plain(string name) => Find(name)?.Name ?? name;

    /// <summary>The key that gives a character on a US keyboard's main block. Three characters are also the names of other keys.</summary>
    public static Key? OfCharacter(char typed) => Find([typed switch { '#' => '3', '*' => '8', '+' => '=', _ => typed }]);

    /// <summary>The key that a layout's label stands for. It may hold several legends, or a QMK code such as LT(1, KC_SPC).</summary>
    public static Key? OfLabel(string label)
    {
        if (Find(label) is { } key)
        {
            return key;
        }

        if (label.LastIndexOf("KC_", StringComparison.Ordinal) is > 0 and var code)
        {
            return Find(label.AsSpan(code).TrimEnd(')'));
        }

        // Of two legends the lower is the unshifted one, except on a keypad, where the digit stands above "Home".
        var legends = label is [var upper, ' ', var lower] ? [$"{upper}", $"{lower}"] : label.Split('\n');
        var keys = legends.Select(legend => (Legend: legend, Key: Find(legend))).Where(found => found.Key is not null).ToList();
        return keys.Find(found => found.Legend is [var only] && char.IsAsciiLetterOrDigit(only)).Key ?? keys.LastOrDefault().Key;
    }

    private static ReadOnlySpan<char> Squeeze(ReadOnlySpan<char> name, Span<char> into)
    {
        name = name is " " ? "Space" : name.Trim();
        foreach (var prefix in Prefixes)
        {
            name = name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? name[prefix.Length..] : name;
        }

        // As the last character, a hyphen or an underscore is the key itself.
        var length = 0;
        for (var i = 0; i < name.Length; i++)
        {
            if (i == name.Length - 1 || !(char.IsWhiteSpace(name[i]) || name[i] is '_' or '-'))
            {
                into[length++] = name[i];
            }
        }

        return into[..length];
    }

    private static Dictionary<string, Key>.AlternateLookup<ReadOnlySpan<char>> Index()
    {
        var index = new Dictionary<string, Key>(StringComparer.OrdinalIgnoreCase);
        foreach (var key in Key.All)
        {
            foreach (var spelling in key.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(key.Name).SelectMany(Spellings))
            {
                index.Add(Squeeze(spelling, new char[MaxLength]).ToString(), key);
            }
        }

        return index.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    private static string[] Spellings(string name) => name switch
    {
        "LeftArrow" or "RightArrow" => [name],
        ['L', 'e', 'f', 't', _, ..] => [name, $"L{name[4..]}", $"{name[4..]}Left"],
        ['R', 'i', 'g', 'h', 't', _, ..] => [name, $"R{name[5..]}", $"{name[5..]}Right"],
        ['K', 'P', .. var rest] => [name, $"Num{rest}", $"Numpad{rest}", $"Keypad{rest}"],
        _ => [name],
    };
}
