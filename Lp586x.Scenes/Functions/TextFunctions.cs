using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class TextFunctions
{
    private static readonly Slot[] Look =
    [
        Color("color", "white"),
        Number("speed", Fx.DefaultTextSpeed, Unit.Rate).ForWholeFrame(),
        Choice("scroll", TextScroll.Auto),
        Choice("align", TextAlign.Center),
        Choice("font", TextFont.Auto),
        Number("size").Optional(),
        Number("spacing", 1),
    ];

    public static readonly Function[] All =
    [
        new("text", "A line of text. It scrolls, by `speed` dots a second, if it does not fit.",
            [Text("text"), .. Look], a => Fx.Text(a[0].Text, a[1].Color, a[2].Number, StyleOf(a))),
        new("time_text", "The local time or date as a `text`, in a format such as `\"h:mm tt\"` or `\"ddd d MMM\"`.",
            [Text("format").Or(new TextValue("HH:mm"), "\"HH:mm\""), .. Look], a => Fx.TimeText(a[0].Text, a[1].Color, a[2].Number, StyleOf(a))),
        Function.Named("time_of_day", "Seconds since local midnight.", () => Fx.TimeOfDay),
    ];

    private static TextStyle StyleOf(Arguments a) => new()
    {
        Scroll = a[3].Choice<TextScroll>(),
        Align = a[4].Choice<TextAlign>(),
        Font = a[5].Choice<TextFont>(),
        Size = a[6].IsMissing ? 0 : a[6].Whole(1, TextStyle.MaxSize),
        Spacing = a[7].Whole(0, TextStyle.MaxSpacing),
    };
}
