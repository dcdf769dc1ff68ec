using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class LetteringTests
{
    [Fact]
    public void A_letter_stands_upright_on_six_by_eleven() => Assert.Equal(
        "...... #####. #..... #..... ####.. #..... #..... #..... #..... ...... ......", Dots("text(\"F\")", 6, 11));

    [Theory]
    [InlineData("left", "###......... #...........")]
    [InlineData("center", "....###..... ....#.......")]
    [InlineData("right", ".........### .........#..")]
    public void A_text_that_fits_stands_still_where_it_is_aligned(string align, string top) =>
        Assert.StartsWith(top, Dots($"text(\"F\", align: {align})", 12, 6, time: 3.3));

    [Fact]
    public void A_tall_map_scales_it_by_a_whole_factor() => Assert.Equal(
        string.Join(' ', Dots("text(\"F\")", 7, 11).Split(' ').SelectMany(row => Enumerable.Repeat(string.Concat(row.Select(dot => new string(dot, 3))), 3))),
        Dots("text(\"F\")", 21, 33));

    [Fact]
    public void A_text_that_does_not_fit_glides_left_by_fractions_of_a_pixel()
    {
        var wide = Draw.Frame("layer text(\"Hello\", align: left)", 40, 11).Red.ToArray();
        Near.All(
            [.. Enumerable.Range(0, 66).Select(i => float.Lerp(wide[i / 6 * 40 + i % 6 + 3], wide[i / 6 * 40 + i % 6 + 4], 0.25f))],
            Draw.Frame("layer text(\"Hello\")", 6, 11, 0.325).Red.ToArray(),
            1e-3);
    }

    // "HH" is 11 dots wide, and 6 are blank before it comes again.
    [Fact]
    public void It_scrolls_round_as_exactly_after_a_year() => Near.All(
        Draw.Frame("layer text(\"HH\", font: large)", 6, 11, 1.425).Copy(),
        Draw.Frame("layer text(\"HH\", font: large)", 6, 11, 1.425 + 1.7 * 18_550_589).Copy(),
        1e-4);

    [Fact]
    public void On_a_keyboard_each_row_of_keys_shows_one_row_of_dots()
    {
        var map = BuiltInLayouts.Find("ansi-tkl");
        var red = Draw.Frame("layer text(\"--\", align: left, spacing: 0)", map).Red.ToArray();
        Assert.All(red, value => Assert.True(value is 0 or 1));
        Assert.Equal(["Q", "W", "E", "R", "T"], map.Where((_, i) => red[i] == 1).Select(key => key.Name).Skip(1));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(11)]
    public void Each_character_of_ascii_and_each_latin_1_letter_has_a_glyph_of_its_own(int height)
    {
        var characters = Enumerable.Range(32, 224).Select(code => (char)code).Where(c => c < 127 || char.IsLetter(c)).Append('漢');
        var alike = characters.GroupBy(c => Dots($"text(\"{$"{c}".Replace("\"", "\"\"")}\")", 8, height)).Where(group => group.Count() > 1);
        Assert.Empty(alike.Select(group => string.Concat(group)));
    }

    [Theory]
    [InlineData("e\u0301A\u030Ac\u0327n\u0303y\u0308", "éÅçñÿ")]
    [InlineData("it’s\u00A0—…", "it's -...")]
    [InlineData("👩‍👩‍👧q\u0301", "漢漢")]
    public void Other_spellings_look_the_same(string written, string plain)
    {
        Assert.Contains('#', Dots($"text(\"{plain}\")", 50, 11));
        Assert.Equal(Dots($"text(\"{plain}\")", 50, 11), Dots($"text(\"{written}\")", 50, 11));
    }

    [Fact]
    public void An_empty_text_is_transparent() => Assert.Equal("## ##", Dots("1; layer text(\"\", black)", 2, 2));

    [Fact]
    public void A_text_past_the_limit_is_refused()
    {
        Assert.Contains('#', Dots($"text(\"{new string('W', 1000)}\")", 6, 11));
        Assert.Contains("at most 1000", Assert.Single(Draw.Errors($"layer text(\"{new string('W', 1001)}\")")).Message);
    }

    [Fact]
    public void The_clock_shows_the_providers_local_time_and_follows_it_without_allocating()
    {
        var clock = new SetClock { Now = new DateTimeOffset(2030, 12, 31, 21, 59, 0, TimeSpan.Zero) };
        using var renderer = Draw.Renderer("layer time_text(\"ddd HH:mm\", align: left)", PixelMap.Grid(60, 11), new() { TimeProvider = clock });
        Assert.Equal(Dots("text(\"Tue 23:59\", align: left)", 60, 11), Dots(renderer.Render(0)));
        Assert.Equal(0, Allocations.During(30, n =>
        {
            clock.Now = clock.Now.AddMinutes(1);
            renderer.Render(n / 60.0);
        }));
        Assert.Equal(Dots("text(\"Wed 00:59\", align: left)", 60, 11), Dots(renderer.Render(1)));
    }

    [Fact]
    public void The_systems_clock_is_read_without_allocating()
    {
        using var renderer = Draw.Renderer("layer time_text(\"h:mm:ss.fff tt\") * wave(time_of_day)", PixelMap.Grid(6, 11));
        Assert.Equal(0, Allocations.During(30, n => renderer.Render(n / 60.0)));
    }

    [Fact]
    public void From_a_start_time_the_time_of_day_runs_with_t()
    {
        using var renderer = Draw.Renderer("layer time_of_day / 24h", PixelMap.Grid(1, 1), new() { StartTime = new DateTime(2030, 1, 1, 18, 0, 0) });
        Assert.Equal(0.25, renderer.Render(12 * 3600).Red[0], 1e-6);
    }

    private static string Dots(string layer, int width, int height, double time = 0) => Dots(Draw.Frame($"layer {layer}", width, height, time));

    private static string Dots(Frame frame) =>
        string.Join(' ', frame.Red.ToArray().Select(value => value switch { 0 => '.', 1 => '#', _ => '?' }).Chunk(frame.Map.Columns).Select(row => new string(row)));

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override TimeZoneInfo LocalTimeZone { get; } = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(2), "East", "East");

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
