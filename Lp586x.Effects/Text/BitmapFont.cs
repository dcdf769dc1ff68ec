namespace Lp586x.Effects;

/// <summary>One of the two fonts, read on first use from the picture of its glyphs in this folder.</summary>
internal sealed class BitmapFont
{
    private static readonly Lazy<BitmapFont> LazySmall = new(() => new("small", 6)), LazyLarge = new(() => new("large", 11));

    // A glyph is its columns, each with the top row in bit 0.
    private readonly Dictionary<char, int[]> _glyphs = [];

    private BitmapFont(string name, int height)
    {
        Height = height;
        using var reader = new StreamReader(typeof(BitmapFont).Assembly.GetManifestResourceStream($"Text/{name}.font")!);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal)).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        foreach (var block in lines.Chunk(height + 1))
        {
            foreach (var (place, label) in block[0].Index())
            {
                var glyph = new int[block[1][place].Length];
                for (var dot = 0; dot < glyph.Length * height; dot++)
                {
                    var (row, column) = Math.DivRem(dot, glyph.Length);
                    glyph[column] |= block[row + 1][place][column] == '#' ? 1 << row : 0;
                }

                _glyphs.Add(label switch { "space" => ' ', "other" => Characters.Other, _ => label[0] }, glyph);
            }
        }
    }

    public static BitmapFont Small => LazySmall.Value;

    public static BitmapFont Large => LazyLarge.Value;

    public int Height { get; }

    /// <summary>The text's width in dots, with <paramref name="spacing"/> between its characters.</summary>
    public int Measure(ReadOnlySpan<char> text, int spacing)
    {
        var width = 0;
        foreach (var character in text)
        {
            width += GlyphOf(character).Length + spacing;
        }

        return Math.Max(0, width - spacing);
    }

    /// <summary>Replaces what the raster holds with as much of the text as fits, from its left edge.</summary>
    public void Draw(ReadOnlySpan<char> text, int spacing, Raster raster)
    {
        raster.All.Clear();
        var left = 0;
        foreach (var character in text)
        {
            var glyph = GlyphOf(character);
            for (var row = 0; row < Height; row++)
            {
                var dots = raster.Row(row);
                for (var column = 0; column < glyph.Length && left + column < dots.Length; column++)
                {
                    dots[left + column] = (glyph[column] >> row) & 1;
                }
            }

            left += glyph.Length + spacing;
        }
    }

    private int[] GlyphOf(char character) => _glyphs.GetValueOrDefault(character) ?? _glyphs[Characters.Other];
}
