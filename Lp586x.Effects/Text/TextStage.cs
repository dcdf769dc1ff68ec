namespace Lp586x.Effects;

/// <summary>How much of each pixel a line of text covers. The inputs are the column, the row, and the dots scrolled so far.</summary>
/// <param name="Text">The characters, or with <paramref name="IsTime"/> a <see cref="TimeFormat"/>.</param>
/// <param name="IsTime">Whether it shows the wall clock.</param>
/// <param name="Style">Its layout.</param>
internal sealed record TextStage(string Text, bool IsTime, TextStyle Style) : Stage
{
    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(this, context);

    private sealed class State : StageState
    {
        // The blank between the end of a scrolling text and its next start is half the map, within these many dots.
        private const int LeastGap = 6, GreatestGap = 64;

        // A text that is repeated further apart than this would need a raster of megabytes.
        private const int GreatestPeriod = 4096;

        // Staggered keys nearly always lie between two dots, so an even blend would close the gaps between strokes.
        private const double StaggeredSharpness = 3;

        private readonly StageContext _context;
        private readonly TextStyle _style;
        private readonly TextLayout _layout;
        private readonly Raster _raster;
        private readonly RasterSampler _sampler;
        private readonly RasterAxis _down;
        private readonly TimeFormat? _time;
        private readonly WallClock _clock;
        private readonly double _sharpness;
        private readonly bool _snaps;
        private int _width;
        private double _drawnAt = double.NaN;

        public State(TextStage stage, StageContext context)
        {
            (_context, _style, _clock, var map) = (context, stage.Style, context.Source<WallClock>()!, context.Map);
            var (rows, rowCount) = EvenRows(map, context.Inputs[1]);
            _time = stage.IsTime ? new TimeFormat(stage.Text) : null;
            _layout = TextLayout.Choose(_time?.Examples() ?? [stage.Text], _style, map.Width, rowCount);
            var (font, size, dotsAcross) = (_layout.Font, _layout.Size, (int)Math.Ceiling(map.Width / _layout.Size));
            var period = Math.Max(_layout.Width + Math.Clamp(dotsAcross / 2, LeastGap, GreatestGap), Math.Min(dotsAcross, GreatestPeriod));
            _raster = new Raster(_layout.Scrolls ? period : Math.Max(1, _layout.Width), font.Height);
            _sampler = new RasterSampler(map, context.Inputs[0], rows);
            _snaps = !map.IsGrid && !_layout.Scrolls && context.Inputs[0].Signal.Op == Op.Col;
            _sharpness = size * (map.IsGrid ? 1 : StaggeredSharpness);
            _down = new RasterAxis(font.Height, size, (rowCount - font.Height * size) / 2, size);
            Draw(_time is null ? stage.Text : "");
        }

        public override void Write(in Moment moment)
        {
            if (_time is not null && _time.Set(_clock.At(moment)))
            {
                Draw(_time.Text);
            }

            var start = _layout.Scrolls ? ScrolledStart() : AlignedStart();
            if (start != _drawnAt || !_sampler.IsFixed)
            {
                _drawnAt = start;
                var across = new RasterAxis(_raster.Width, _layout.Size, start, _sharpness, _layout.Scrolls);
                _sampler.Draw(_raster, _snaps ? across.Snapped() : across, _down, _context.Results[0].Plane!);
            }
        }

        // A keyboard's rows lie at uneven distances, and each should show one row of dots.
        private static (Port Rows, int Count) EvenRows(PixelMap map, Port rows)
        {
            if (map.IsGrid || rows.Signal.Op != Op.Row)
            {
                return (rows, (int)map.Height);
            }

            var lines = new List<double>();
            foreach (var row in Enumerable.Range(0, map.Count).Select(map.Row).Order())
            {
                if (lines.Count == 0 || row - lines[^1] > 0.75)
                {
                    lines.Add(row);
                }
            }

            if (lines.Count < (int)map.Height - 1 || lines.Count > map.Rows)
            {
                return (rows, (int)map.Height);
            }

            var even = new Port(new Plane(map.Count), rows.Signal);
            for (var i = 0; i < map.Count; i++)
            {
                even[i] = lines.BinarySearch(map.Row(i)) is var found && found >= 0 ? found : ~found - 1;
            }

            return (even, lines.Count);
        }

        private double ScrolledStart() =>
            _context.Inputs[2].Value is var dots && double.IsFinite(dots) ? -(dots % _raster.Width) * _layout.Size : 0;

        private double AlignedStart() =>
            Math.Floor((_context.Map.Width - _width * _layout.Size) * _style.Align switch { TextAlign.Left => 0, TextAlign.Right => 1, _ => 0.5 });

        private void Draw(ReadOnlySpan<char> text)
        {
            (_width, _drawnAt) = (_layout.Font.Measure(text, _style.Spacing), double.NaN);
            _layout.Font.Draw(text, _style.Spacing, _raster);
            for (var row = 0; _layout.Scrolls && row < _raster.Height; row++)
            {
                unsafe
                {
                    _raster[row][_raster.Width] = _raster[row][0];
                }
            }
        }
    }
}
