namespace Lp586x.Player;

/// <summary>What clients are told of the pixels, the effects and the language, which stay as they are.</summary>
internal static class FixedViews
{
    public static object Layout(Rig rig)
    {
        var map = rig.Tap.Map;
        var isPlainGrid = map.IsGrid && map.All(pixel => pixel is { Name: null, Cap: null });
        return new
        {
            map.Count,
            Grid = map.IsGrid ? new { map.Columns, map.Rows } : null,
            Pixels = isPlainGrid ? null : map.Select(pixel => new { pixel.X, pixel.Y, pixel.Name, pixel.Cap }),
            Devices = rig.Board?.Devices.Select(device => new { device.Name, device.Summary }) ?? [],
            Emulated = rig.Tap.Output is BoardOutput { IsEmulated: true },
        };
    }

    public static object Pixel(Rig rig, int index) => new
    {
        Index = index,
        rig.Tap.Map[index].Name,
        Col = rig.Tap.Map.Col(index),
        Row = rig.Tap.Map.Row(index),
        Dots = rig.Board?.WiresOf(index).Select(dot => new { Channel = dot.Wire.Channel.Word(), Chip = dot.Device.Name, dot.Wire.Dot.Line, dot.Wire.Dot.Sink }) ?? [],
    };

    public static object Effects() => EffectLibrary.All.Select(effect => new { effect.Name, effect.Category, effect.Summary });

    /// <summary>What the page needs to colour a scene and to explain its words.</summary>
    public static object Language() => new
    {
        Functions = Builtins.Groups.SelectMany(group => group.Functions).Select(function => new { function.Name, function.Signature, function.Summary }),
        Effects = Effects(),
        Palettes = Palette.Names,
        Colors = CssColor.Names,
        Thumbnail = new { Thumbnails.Width, Thumbnails.Height, Thumbnails.FrameRate },
    };
}
