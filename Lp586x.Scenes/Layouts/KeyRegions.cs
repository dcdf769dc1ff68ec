namespace Lp586x.Scenes;

/// <summary>The regions that a keyboard has by its keys' names.</summary>
internal static class KeyRegions
{
    private static readonly (string Region, Func<string, bool> Holds)[] Rules =
    [
        ("keys", _ => true),
        ("modifiers", name => name.Split(' ') is ["Shift" or "Ctrl" or "Alt" or "Win" or "Fn"]
            or ["Left" or "Right", "Shift" or "Ctrl" or "Alt" or "Win"]),
        ("letters", name => name is [>= 'A' and <= 'Z']),
        ("digits", name => name is [>= '0' and <= '9']),
        ("function_keys", name => name is ['F', >= '1' and <= '9'] or ['F', '1' or '2', >= '0' and <= '9']),
        ("navigation", name => name is "Insert" or "Delete" or "Home" or "End" or "Page Up" or "Page Down"),
        ("arrows", name => name is "Left" or "Right" or "Up" or "Down"),
        ("numpad", name => name is "Num Lock" or ['K', 'P', ' ', ..]),
        ("wasd", name => name is "W" or "A" or "S" or "D"),
    ];

    /// <summary>A map of these pixels, of which those with a cap are keys. A region that would be empty is left out.</summary>
    public static PixelMap Map(IReadOnlyList<Pixel> pixels)
    {
        var keys = Enumerable.Range(0, pixels.Count).Where(i => pixels[i].Cap is not null).ToList();
        return PixelMap.Of(pixels).WithRegions(Rules
            .Select(rule => KeyValuePair.Create(rule.Region, keys.Where(i => rule.Holds(pixels[i].Name ?? "")).ToArray()))
            .Where(region => region.Value.Length > 0));
    }
}
