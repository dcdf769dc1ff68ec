namespace Lp586x.Effects;

/// <summary>The font and size that a text gets on a map, its width in dots, and whether it scrolls.</summary>
internal sealed record TextLayout(BitmapFont Font, int Size, int Width, bool Scrolls)
{
    // The dots that one letter needs across. A narrow map gets no size at which a letter would not fit.
    private const int LetterWidth = 6;

    // A text shrinks to fit only as far as this share of the greatest height that it could have.
    private const double LeastHeight = 0.25;

    /// <summary>The largest in which all of <paramref name="texts"/> fit; or if there is none, the largest that the map's height allows.</summary>
    public static TextLayout Choose(IReadOnlyList<string> texts, TextStyle style, double width, int rows)
    {
        BitmapFont[] fonts = style.Font switch
        {
            TextFont.Small => [BitmapFont.Small],
            TextFont.Large => [BitmapFont.Large],
            _ => rows >= BitmapFont.Large.Height * Math.Max(1, style.Size) ? [BitmapFont.Large, BitmapFont.Small] : [BitmapFont.Small],
        };
        var tallest = Array.ConvertAll(fonts, font => new TextLayout(
            font,
            style.Size > 0 ? style.Size : Math.Max(1, Math.Min(rows / font.Height, (int)(width / LetterWidth))),
            texts.Max(text => font.Measure(text, style.Spacing)),
            Scrolls: style.Scroll != TextScroll.Never));
        var least = style.Scroll == TextScroll.Never ? 0 : LeastHeight * tallest[0].Size * fonts[0].Height;
        foreach (var layout in style.Scroll == TextScroll.Always ? [] : tallest)
        {
            var size = Math.Min(layout.Size, (int)(width / Math.Max(1, layout.Width)));
            if (size >= Math.Max(1, style.Size) && size * layout.Font.Height >= least)
            {
                return layout with { Size = size, Scrolls = false };
            }
        }

        return tallest[0];
    }
}
