using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects;

/// <summary>Draws a sound's analysis over time: the spectrum, the levels, the events and the tempo, one lane each.</summary>
internal sealed class AudioChart
{
    private const int Left = 76, Plot = 1500, Margin = 12, Gap = 8, BandDots = 3, LaneDots = 48, EventDots = 14, AxisDots = 18, TopBpm = 200;

    private static readonly Rgb24 Paper = new(18, 18, 24), Lane = new(32, 32, 42), Ink = new(200, 200, 210);
    private static readonly Rgb24[] Heat = [new(0, 0, 8), new(60, 20, 120), new(200, 50, 90), new(250, 160, 30), new(255, 255, 220)];

    private static readonly (string Name, int Dots, Rgb24 Color, Func<Column, float> Height)[] Lanes =
    [
        ("level", LaneDots, new(225, 225, 235), column => column.Peak.Level),
        ("bass", LaneDots, new(240, 80, 80), column => column.Peak.Bass),
        ("mid", LaneDots, new(90, 210, 110), column => column.Peak.Mid),
        ("treble", LaneDots, new(90, 150, 250), column => column.Peak.Treble),
        ("onset", EventDots, new(250, 210, 70), column => column.Has(column.Peak.Onsets)),
        ("kick", EventDots, new(240, 80, 80), column => column.Has(column.Peak.Kicks)),
        ("beat", EventDots, new(80, 220, 220), column => column.Has(column.Peak.Beats)),
        ("silent", EventDots, new(130, 130, 150), column => column.Peak.HasSound ? 0 : 1),
        ("bpm", LaneDots, new(50, 95, 110), column => column.Peak.Bpm / TopBpm),
    ];

    private readonly List<Column> _columns;
    private readonly Image<Rgb24> _image;

    private AudioChart(List<Column> columns, Image<Rgb24> image) => (_columns, _image) = (columns, image);

    public static void WritePng(Stream stream, IEnumerable<(long Step, AudioReading Reading)> steps)
    {
        var height = Margin + AudioBands.Count * BandDots + Gap + Lanes.Sum(lane => lane.Dots + Gap) + AxisDots;
        using var image = new Image<Rgb24>(Left + Plot + Margin, height, Paper);
        new AudioChart(Gather(steps), image).Draw();
        image.Save(stream, new PngEncoder { ColorType = PngColorType.Rgb });
    }

    // The length is not known beforehand, so whenever there are too many columns, each two become one.
    private static List<Column> Gather(IEnumerable<(long Step, AudioReading Reading)> steps)
    {
        var (columns, stride) = (new List<Column>(), 1L);
        foreach (var (step, reading) in steps)
        {
            var column = new Column(step, step, reading);
            if ((step - 1) % stride != 0)
            {
                columns[^1] = columns[^1].Join(column);
                continue;
            }

            if (columns.Count == 4 * Plot)
            {
                (columns, stride) = ([.. columns.Chunk(2).Select(pair => pair[0].Join(pair[1]))], 2 * stride);
            }

            columns.Add(column);
        }

        return columns.Count > 0 ? columns : [new Column(1, 1, default)];
    }

    private static Rgb24 HeatOf(float level)
    {
        var place = Math.Min(level, 0.999f) * (Heat.Length - 1);
        var (from, to, share) = (Heat[(int)place], Heat[(int)place + 1], place % 1);
        return new Rgb24((byte)float.Lerp(from.R, to.R, share), (byte)float.Lerp(from.G, to.G, share), (byte)float.Lerp(from.B, to.B, share));
    }

    private void Draw()
    {
        var columns = Enumerable.Range(0, Plot).Select(x => (First: x * _columns.Count / Plot, End: (x + 1) * _columns.Count / Plot))
            .Select(span => _columns[span.First..Math.Max(span.End, span.First + 1)].Aggregate((a, b) => a.Join(b))).ToList();
        var top = DrawSpectrum(columns) + Gap;
        foreach (var (name, dots, color, heightOf) in Lanes)
        {
            Label(name, Margin, top + dots / 2);
            foreach (var (x, column) in columns.Index())
            {
                var filled = (int)Math.Round(Math.Min(1, heightOf(column)) * dots);
                Fill(Left + x, top, dots - filled, Lane);
                Fill(Left + x, top + dots - filled, filled, color);
            }

            top += dots + Gap;
        }

        for (var x = 60; x < Plot; x += 120)
        {
            Label(columns[x].Peak.Bpm is > 0 and var bpm ? FormattableString.Invariant($"{bpm:0.0}") : "", Left + x - 15, top - Gap - 10);
        }

        DrawTimes(top - Gap);
    }

    private int DrawSpectrum(List<Column> columns)
    {
        var bottom = Margin + AudioBands.Count * BandDots;
        foreach (var (x, column) in columns.Index())
        {
            for (var band = 0; band < AudioBands.Count; band++)
            {
                Fill(Left + x, bottom - (band + 1) * BandDots, BandDots, HeatOf(column.Peak.Bands[band]));
            }
        }

        foreach (var hertz in (int[])[50, 100, 200, 500, 1000, 2000, 5000, 10_000])
        {
            var band = Math.Log(hertz / AudioBands.LowestHz, AudioBands.HighestHz / AudioBands.LowestHz) * (AudioBands.Count - 1);
            Label(hertz < 1000 ? $"{hertz} Hz" : $"{hertz / 1000} kHz", Margin, bottom - (int)((band + 0.5) * BandDots));
        }

        return bottom;
    }

    private void DrawTimes(int top)
    {
        var seconds = (double)_columns[^1].Last / AudioReading.PerSecond;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(seconds / 8)));
        var spacing = decade * (seconds / decade > 40 ? 5 : seconds / decade > 16 ? 2 : 1);
        for (var tick = 0; tick * spacing / seconds * Plot is var x && x < Plot - 40; tick++)
        {
            Fill(Left + (int)x, top, AxisDots, Ink);
            Label(FormattableString.Invariant($"{tick * spacing:0.####} s"), Left + (int)x + 4, top + AxisDots - 4);
        }
    }

    private void Label(string text, int left, int middle)
    {
        var font = BitmapFont.Large;
        var raster = new Raster(font.Measure(text, spacing: 1) + 1, font.Height);
        font.Draw(text, spacing: 1, raster);
        for (var row = 0; row < raster.Height; row++)
        {
            for (var dot = 0; dot < raster.Width && left + dot < _image.Width; dot++)
            {
                Fill(left + dot, middle - font.Height / 2 + row, (int)raster.Row(row)[dot], Ink);
            }
        }
    }

    private void Fill(int x, int top, int dots, Rgb24 color)
    {
        for (var y = top; y < top + dots; y++)
        {
            _image[x, y] = color;
        }
    }

    /// <summary>A run of steps, with their highest levels and the last one's counts and tempo.</summary>
    private sealed class Column(long first, long last, AudioReading peak)
    {
        public readonly AudioReading Peak = peak;

        public long Last => last;

        public float Has(Tally events) => events.LastStep >= first ? 1 : 0;

        public Column Join(Column next)
        {
            var both = next.Peak;
            (both.Level, both.Bass) = (Math.Max(both.Level, Peak.Level), Math.Max(both.Bass, Peak.Bass));
            (both.Mid, both.Treble) = (Math.Max(both.Mid, Peak.Mid), Math.Max(both.Treble, Peak.Treble));
            System.Numerics.Tensors.TensorPrimitives.Max<float>(both.Bands, Peak.Bands, both.Bands);
            return new Column(first, next.Last, both);
        }
    }
}
