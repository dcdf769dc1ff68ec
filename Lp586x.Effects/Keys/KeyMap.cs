using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>Which pixels each key lights: those with its name or, on a map that names no keys, those where it would sit.</summary>
internal sealed class KeyMap
{
    // Pixels with one legend that are further apart than this, in keys, are two keys. Nearer ones are LEDs of one.
    private const double TwinDistance = 3;

    private static readonly ConditionalWeakTable<PixelMap, KeyMap> Known = [];

    private readonly PixelMap _map;
    private readonly Dictionary<string, int[]> _pixels;

    private KeyMap(PixelMap map)
    {
        _map = map;
        var named = Enumerable.Range(0, map.Count).Where(i => map[i].Name is not null).ToList();
        _pixels = named.GroupBy(i => map[i].Name!, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label.Key, label => label.ToArray(), StringComparer.OrdinalIgnoreCase);

        // Where the number row is labelled !, @ and #, the last of those is the 3.
        var isShifted = _pixels.ContainsKey("@");
        var keys = named.ToLookup(i => isShifted && map[i].Name is [var legend] ? KeyNames.OfCharacter(legend) : KeyNames.OfLabel(map[i].Name!));
        if (keys.Any(key => key.Key is not null))
        {
            MatchNames(keys);
        }
        else
        {
            MatchPlaces();
        }
    }

    public static KeyMap Of(PixelMap map) => Known.GetValue(map, static map => new KeyMap(map));

    /// <summary>The pixels of a key's plain name, or of a pixel's own name. Empty if the map has neither.</summary>
    public ReadOnlySpan<int> PixelsOf(string key) => _pixels.GetValueOrDefault(key);

    public ReadOnlySpan<int> PixelsOf(in KeyEvent change) =>
        change.Key is { } key ? PixelsOf(key) : (uint)change.Pixel < _map.Count ? new ReadOnlySpan<int>(in change.Pixel) : [];

    /// <summary>The middle of some pixels, in the scene's x and y.</summary>
    public (double X, double Y) CentreOf(ReadOnlySpan<int> pixels)
    {
        double x = 0, y = 0;
        foreach (var pixel in pixels)
        {
            (x, y) = (x + _map.X(pixel), y + _map.Y(pixel));
        }

        return (x / pixels.Length, y / pixels.Length);
    }

    private void MatchNames(ILookup<Key?, int> keys)
    {
        foreach (var key in Key.All.Where(keys.Contains))
        {
            _pixels[key.Name] = [.. keys[key]];
        }

        // Of two keys called "Shift" or "7", the right one is Right Shift or KP 7. A lone one answers to both.
        foreach (var key in Key.All.Where(key => !keys.Contains(key)))
        {
            if (key.Twin is { } twin && keys.Contains(twin))
            {
                var edge = keys[twin].Min(_map.Col) + TwinDistance;
                var isRight = keys[twin].ToLookup(i => _map.Col(i) > edge);
                (_pixels[twin.Name], _pixels[key.Name]) = ([.. isRight[false]], [.. isRight[isRight.Contains(true)]]);
            }
        }
    }

    private void MatchPlaces()
    {
        // A keyboard that has lost only its labels keeps its size and counts its rows from the space bar. Any other map is a stretched one.
        int[] capped = [.. Enumerable.Range(0, _map.Count).Where(i => _map[i].Cap is not null)];
        var pixels = capped.Length > 0 ? capped : [.. Enumerable.Range(0, _map.Count)];
        var (left, right) = (pixels.Min(i => _map.Col(i) - HalfWidth(i)), pixels.Max(i => _map.Col(i) + HalfWidth(i)));
        var (top, bottom) = (pixels.Min(_map.Row) - 0.5, pixels.Max(_map.Row) + 0.5);
        var isKeyboard = capped.Length > 0 && right - left is >= Key.MainWidth - 1 and <= Key.FullWidth + 1 && bottom - top >= Key.Rows - 1;
        var (across, down) = isKeyboard ? (1, 1) : ((right - left) / Key.TenkeylessWidth, (bottom - top) / Key.Rows);
        foreach (var key in Key.All)
        {
            var keyLeft = isKeyboard || key.Left < Key.TenkeylessWidth ? key.Left : key.Left - (Key.FullWidth - Key.TenkeylessWidth);
            var (x, y) = (left + (keyLeft + key.Width / 2) * across, bottom - (Key.Rows - key.Row - 0.5) * down);
            _pixels[key.Name] = Covered(pixels, x, y, key.Width * across / 2, down / 2);
        }

        double HalfWidth(int pixel) => (_map[pixel].Cap?.Width ?? 1) / 2;
    }

    /// <summary>The pixels in a rectangle, or else the one nearest to its middle.</summary>
    private int[] Covered(int[] pixels, double x, double y, double halfWidth, double halfHeight)
    {
        var inside = new List<int>();
        var (nearest, least) = (0, double.MaxValue);
        foreach (var pixel in pixels)
        {
            var (dx, dy) = (_map.Col(pixel) - x, _map.Row(pixel) - y);
            if (Math.Abs(dx) < halfWidth && Math.Abs(dy) < halfHeight)
            {
                inside.Add(pixel);
            }
            else if (dx * dx + dy * dy < least)
            {
                (nearest, least) = (pixel, dx * dx + dy * dy);
            }
        }

        return inside.Count > 0 ? [.. inside] : [nearest];
    }
}
