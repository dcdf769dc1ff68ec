namespace Lp586x.Scenes;

/// <summary>Reads layouts: where the LEDs are, without the chips that drive them.</summary>
public static class LayoutFile
{
    internal const int MaxBytes = 8 << 20;

    /// <summary>
    /// Reads a QMK, keyboard-layout-editor, WLED, Pixelblaze or CSV file or, if there is no such file, the built-in layout of that
    /// name: ansi-60, ansi-tkl, ansi-104, iso-105, ring:N or strip:N.
    /// </summary>
    /// <param name="path">The file, whose content decides the format, or the name.</param>
    /// <param name="onWarning">Gets each warning. Without it, warnings are dropped.</param>
    /// <exception cref="SourceException">It is missing or has errors.</exception>
    public static PixelMap Load(string path, Action<Diagnostic>? onWarning = null) => Read(path, onWarning).Map;

    internal static Layout Read(string path, Action<Diagnostic>? onWarning = null)
    {
        if (!File.Exists(path) && BuiltInLayouts.Find(path) is { } map)
        {
            return new Layout(map, "a built-in layout");
        }

        var layout = Path.Exists(path) || Path.HasExtension(path) ? Parse(TextFile.Read(path, MaxBytes), onWarning) : throw BuiltInLayouts.Unknown(path);
        return layout with { Files = [path, .. layout.Files] };
    }

    internal static Layout Parse(SourceText source, Action<Diagnostic>? onWarning = null)
    {
        var diagnostics = new DiagnosticList();
        var layout = ReadAny(source, diagnostics);
        foreach (var warning in diagnostics.Warnings)
        {
            onWarning?.Invoke(warning);
        }

        return layout;
    }

    private static Layout ReadAny(SourceText source, DiagnosticList diagnostics)
    {
        var extension = Path.GetExtension(source.Name).ToLowerInvariant();
        if (extension is ".csv" or ".tsv")
        {
            return CsvLayout.Read(source, diagnostics);
        }

        var parser = new JsonParser(source);
        var start = parser.Rest;
        if (start.StartsWith("function"))
        {
            throw parser.Here.Error("this map is a JavaScript function, which cannot be run here; save the array of points that it returns");
        }

        return start is ['{' or '[', ..] || extension == ".json" ? FromJson(parser.Values(), diagnostics)
            : extension == ".board" ? throw SourceException.InFile(source.Name, "this is a board, not a layout; give it as --board")
            : CsvLayout.Read(source, diagnostics);
    }

    // The editor's raw data is its rows without the brackets round them, so the file's own values may be the list.
    private static Layout FromJson(Json values, DiagnosticList diagnostics)
    {
        if (values.Items is [{ IsObject: true } root])
        {
            return root["map"] is not null ? WledLayout.Read(root, diagnostics)
                : root["keys"] is { } keys ? KleLayout.ReadExpanded(keys)
                : QmkLayout.Read(root, diagnostics);
        }

        var list = values.Items is [{ IsArray: true } only] && only.Items.All(item => item.IsArray || item.IsObject) ? only : values;
        return list.Items is [{ IsArray: true, Items: [{ IsNumber: true }, ..] }, ..] ? PixelblazeLayout.Read(list, diagnostics) : KleLayout.Read(list);
    }
}
