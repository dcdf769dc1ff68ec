namespace Lp586x.Scenes;

/// <summary>Reads keyboard-layout-editor's rows. Each key gets one LED, in the order of the file.</summary>
internal static class KleLayout
{
    public static Layout Read(Json rows)
    {
        var keys = new List<Pixel>();
        var (next, isDecal) = (new KeyShape(0, 0, 1, 1, 0, 0, 0), false);

        // An object before the rows describes the whole keyboard.
        foreach (var row in rows.Items.Skip(rows.Items is [{ IsObject: true }, ..] ? 1 : 0))
        {
            foreach (var item in row.Items)
            {
                if (item.IsObject)
                {
                    (next, isDecal) = (Changed(next, item), item["d"]?.IsTrue ?? isDecal);
                    continue;
                }

                if (!isDecal)
                {
                    keys.Add(next.Led(item.IsText ? item.Text : throw item.Place.Error("expected a key's legend in quotes, or { } with its size")));
                    Positions.CheckCount(keys.Count, item.Place);
                }

                (next, isDecal) = (next with { Left = next.Left + next.Width, Width = 1, Height = 1 }, false);
            }

            next = next with { Left = next.PivotX, Top = next.Top + 1 };
        }

        return Of(keys, rows.Place);
    }

    /// <summary>The form that programs expand the rows to, with one object for each key.</summary>
    public static Layout ReadExpanded(Json keys) => Of(
        [
            .. keys.Items.Where(key => key["decal"]?.IsTrue != true).Select(key => KeyShape
                .Read(key, "x", "y", "width", "height", "rotation_angle", "rotation_x", "rotation_y")
                .Led(string.Join('\n', (key["labels"]?.Items ?? []).Where(label => !label.IsNull).Select(label => label.Text)))),
        ],
        keys.Place);

    private static Layout Of(List<Pixel> keys, Place place) =>
        new(KeyRegions.Map(KeyLegends.Named(Positions.Settled(keys, place))), "a keyboard-layout-editor layout");

    private static KeyShape Changed(KeyShape key, Json change)
    {
        if ((change["rx"] ?? change["ry"]) is not null)
        {
            var (x, y) = (change["rx"] is { } rx ? KeyShape.Offset(rx) : key.PivotX, change["ry"] is { } ry ? KeyShape.Offset(ry) : key.PivotY);
            key = key with { PivotX = x, PivotY = y, Left = x, Top = y };
        }

        return key with
        {
            Left = key.Left + KeyShape.Offset(change["x"]),
            Top = key.Top + KeyShape.Offset(change["y"]),
            Width = change["w"] is { } width ? KeyShape.Size(width) : key.Width,
            Height = change["h"] is { } height ? KeyShape.Size(height) : key.Height,
            Degrees = change["r"] is { } degrees ? KeyShape.Offset(degrees) : key.Degrees,
        };
    }
}
