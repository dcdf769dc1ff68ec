namespace Lp586x.Scenes;

/// <summary>Reads layouts: where the LEDs are, without the chips that drive them.</summary>
public static class LayoutFile
{
    /// <summary>The built-in layout of this name: ansi-60, ansi-tkl, ansi-104, iso-105, ring:N or strip:N.</summary>
    /// <exception cref="SourceException">It is missing or has errors.</exception>
    public static PixelMap Load(string path) => BuiltInLayouts.Find(path) ?? throw BuiltInLayouts.Unknown(path);
}
