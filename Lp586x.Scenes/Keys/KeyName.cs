namespace Lp586x.Scenes;

/// <summary>Checks the name of a key that a user wrote.</summary>
internal static class KeyName
{
    /// <summary>The plain name of a key, or the name of one of the map's pixels. With no map, any name may be a pixel's.</summary>
    /// <exception cref="SourceException">It is neither.</exception>
    public static string Checked(string name, Place place, PixelMap? map) =>
        KeyNames.Find(name)?.Name ?? (map is null || !KeyMap.Of(map).PixelsOf(name).IsEmpty
            ? name
            : throw place.Error("there is no key or pixel of this name" + Spelling.Suggest(
                name,
                Key.All.Select(key => key.Name).Concat(map.Select(pixel => pixel.Name).OfType<string>()),
                "; keys have names such as A, Esc, Left Shift and KP 7")));
}
