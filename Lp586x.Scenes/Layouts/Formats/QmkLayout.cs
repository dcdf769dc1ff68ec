namespace Lp586x.Scenes;

/// <summary>Reads QMK's keyboard.json and info.json: the LEDs of rgb_matrix or led_matrix, joined to the keys of a layout.</summary>
internal static class QmkLayout
{
    private const int MaxParentFolders = 5;

    public static Layout Read(Json root, DiagnosticList diagnostics)
    {
        // A parent folder's file is read only if the nearer ones lack something.
        List<Json> files = [root];
        foreach (var path in Parents(root.Place.Source.Name).TakeWhile(_ => Leds(files) is null || Layouts(files) is []))
        {
            files.Add(new JsonParser(TextFile.Read(path, LayoutFile.MaxBytes)).Values().Items[0]);
        }

        var layouts = Layouts(files);
        var map = Leds(files) is { } list ? Lit(list, layouts)
            : layouts is [var first, ..] ? Unlit(first, diagnostics)
            : throw root.Place.Error("expected QMK's \"rgb_matrix\" with a \"layout\", QMK's \"layouts\", or WLED's \"map\"");
        return new Layout(map, "a QMK keyboard")
        {
            IsMono = Leds(files, "rgb_matrix") is null && Leds(files) is not null,
            Files = [.. files.Skip(1).Select(file => file.Place.Source.Name)],
        };
    }

    private static IEnumerable<string> Parents(string path)
    {
        if (Path.GetFileName(path) is not ("keyboard.json" or "info.json"))
        {
            return [];
        }

        List<DirectoryInfo> folders = [];
        var folder = new FileInfo(path).Directory;
        for (; folder is { Name: not "keyboards" } && folders.Count <= MaxParentFolders; folder = folder.Parent)
        {
            folders.Add(folder);
        }

        // Outside QMK's own tree, a folder without the file ends the search.
        var candidates = folders.Select(each => Path.Combine(each.FullName, "info.json"));
        return (folder?.Name == "keyboards" ? candidates : candidates.TakeWhile((file, index) => index == 0 || File.Exists(file)))
            .Where(file => File.Exists(file) && file != Path.GetFullPath(path));
    }

    private static Json? Leds(List<Json> files) => Leds(files, "rgb_matrix") ?? Leds(files, "led_matrix");

    private static Json? Leds(List<Json> files, string feature) => files.Select(file => file[feature]?["layout"]).FirstOrDefault(list => list is not null);

    private static List<Json> Layouts(List<Json> files) =>
        [.. files.SelectMany(file => file["layouts"]?.Members ?? []).Where(layout => layout.Value.IsObject)
            .Select(layout => layout.Value["layout"]).OfType<Json>()];

    private static PixelMap Unlit(Json layout, DiagnosticList diagnostics)
    {
        diagnostics.Warn(layout.Place, "the file lists no LEDs, as some keyboards do that only in C, so each key of this layout gets one");
        Pixel[] keys = [.. layout.Items.Select(QmkKey.Read).Select(key => key.Shape.Led(key.Label))];
        return KeyRegions.Map(KeyLegends.Named(Positions.Settled(keys, layout.Place)));
    }

    private static PixelMap Lit(Json list, List<Json> layouts)
    {
        Positions.CheckCount(list.Items.Count, list.Place);
        QmkLed[] leds = [.. list.Items.Select(QmkLed.Read)];
        var switches = leds.Where(led => led.IsKey).Select(led => led.Switch).ToHashSet();

        // Of several layouts, the one that has a key for the most LEDs, and then the fewest keys beside.
        var keys = layouts.Select(layout => layout.Items.Select(QmkKey.Read).ToList())
            .OrderByDescending(layout => (layout.Count(key => switches.Contains(key.Switch)), -layout.Count)).FirstOrDefault() ?? [];
        (string Name, int Flag)[] flagged = [("modifiers", QmkLed.Modifier), ("underglow", QmkLed.Underglow), ("indicators", QmkLed.Indicator)];
        return KeyRegions.Map(KeyLegends.Named(Positions.Settled(QmkPlacement.Place(leds, keys), list.Place))).WithRegions(flagged
            .Select(region => KeyValuePair.Create(region.Name, Enumerable.Range(0, leds.Length).Where(i => (leds[i].Flags & region.Flag) != 0).ToArray()))
            .Where(region => region.Value.Length > 0));
    }
}

/// <summary>An LED, at a place whose axes are each scaled on their own, by convention to 224 by 64.</summary>
internal sealed record QmkLed(double X, double Y, (int Row, int Column)? Switch, int Flags)
{
    public const int Modifier = 1, Underglow = 2, Indicator = 8, Every = 255;

    public bool IsKey => Switch is not null;

    public static QmkLed Read(Json led) => new(
        led.Need("x").Number(-1e6, 1e6),
        led.Need("y").Number(-1e6, 1e6),
        QmkKey.SwitchOf(led),
        led["flags"]?.Whole(0, Every) is not Every and { } flags ? flags : 0);
}

internal sealed record QmkKey(KeyShape Shape, (int Row, int Column)? Switch, string? Label)
{
    public static QmkKey Read(Json key) => new(KeyShape.Read(key, "x", "y", "w", "h", "r", "rx", "ry"), SwitchOf(key), key["label"]?.Text);

    public static (int Row, int Column)? SwitchOf(Json entry) => entry["matrix"] switch
    {
        null => null,
        { Items: [var row, var column] } => (row.Whole(0, 255), column.Whole(0, 255)),
        var other => throw other.Place.Error("expected [row, column]"),
    };
}
