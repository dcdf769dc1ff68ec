using System.Net;
using System.Text.RegularExpressions;

namespace Lp586x.Scenes;

/// <summary>Gives keys the plain names that the built-in keyboards have, from what is printed on them and where they are.</summary>
internal static partial class KeyLegends
{
    private const double LeastSpaceBar = 4, KeypadWidth = 4, KeypadHeight = 5;

    /// <summary>The same pixels, each of whose names was its legends, one a line.</summary>
    public static Pixel[] Named(IEnumerable<Pixel> pixels)
    {
        Pixel[] keys = [.. pixels.Select(key => key with { Name = NameOf(key.Name ?? "") })];

        // Where no key has a known name, key presses find their LEDs by place, and one name would end that.
        if (Array.Exists(keys, key => KeyNames.Find(key.Name) is not null))
        {
            keys = Array.ConvertAll(keys, key => key is { Name: null, Cap.Width: >= LeastSpaceBar } ? key with { Name = "Space" } : key);
        }

        NameKeypad(keys);
        foreach (var modifier in new[] { "Shift", "Ctrl", "Alt", "Win" })
        {
            NameTwins(keys, $"Left {modifier}", $"Left {modifier}", $"Right {modifier}");
        }

        NameTwins(keys, "\\", "ISO \\", "\\");
        return keys;
    }

    private static string? NameOf(string label)
    {
        if (label.Length > 1024)
        {
            return LayoutNames.OfPixel(label);
        }

        string[] legends = [.. label.Split('\n').Select(line => LayoutNames.OfPixel(WebUtility.HtmlDecode(Tag().Replace(line, " ")))).OfType<string>()];
        return legends switch
        {
            [] => null,

            // The key beside an ISO Enter, which a US layout calls the backslash.
            ["#"] or ["~" or "'", "#"] => "\\",
            _ => (KeyNames.Find(string.Join(' ', legends)) ?? KeyNames.OfLabel(string.Join('\n', legends)))?.Name ?? legends[0],
        };
    }

    // The keypad is the block that has Num Lock at its top left.
    private static void NameKeypad(Pixel[] keys)
    {
        if (keys.Where(key => key.Name == "Num Lock").ToList() is not [var corner] || keys.Any(key => key.Name is ['K', 'P', ' ', >= '0' and <= '9']))
        {
            return;
        }

        for (var i = 0; i < keys.Length; i++)
        {
            if ((keys[i].X - corner.X, keys[i].Y - corner.Y) is ( > -0.5 and < KeypadWidth, > -0.5 and < KeypadHeight))
            {
                keys[i] = keys[i] with { Name = KeyNames.Find($"KP {(keys[i].Name == "Delete" ? "." : keys[i].Name)}")?.Name ?? keys[i].Name };
            }
        }
    }

    // Of two keys with one legend, the place tells which is which. The LEDs of one long key lie too close to be taken for two.
    private static void NameTwins(Pixel[] keys, string shared, string left, string right)
    {
        var twins = Enumerable.Range(0, keys.Length).Where(i => keys[i].Name == shared).OrderBy(i => keys[i].X).ToList();
        if (twins is [var first, .., var last] && keys[last].X - keys[first].X > LeastSpaceBar)
        {
            var middle = (keys[first].X + keys[last].X) / 2;
            twins.ForEach(i => keys[i] = keys[i] with { Name = keys[i].X < middle ? left : right });
        }
    }

    [GeneratedRegex("</?[a-zA-Z][^<>]*>")]
    private static partial Regex Tag();
}
