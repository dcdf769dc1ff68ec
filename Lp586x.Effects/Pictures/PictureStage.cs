using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>A picture at a place and a time. The inputs are x, y and its own seconds; the results are red, green, blue and opacity.</summary>
internal sealed record PictureStage(PictureFile Picture, PictureFit Fit, PictureFilter Filter, bool? Loop) : Stage
{
    public override int ResultCount => 4;

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context)
    {
        var reel = Picture.ReelFor(context.Map, Fit, Filter, moves: context.Inputs is not [{ Signal.Op: Op.X }, { Signal.Op: Op.Y }, _]);
        return new State(context, reel, Loop switch { null => reel.Plays, true => 0, false => 1 });
    }

    private sealed class State(StageContext context, Reel reel, int plays) : StageState
    {
        // Less opacity than this is the rounding error of the table's sums.
        private const double Faintest = 1e-6;

        private readonly Port _x = context.Inputs[0], _y = context.Inputs[1], _seconds = context.Inputs[2];
        private readonly AreaTable? _table = reel.Copy is null ? null : reel.NewTable();
        private readonly Footprint? _footprint = reel.Copy is null ? null : new Footprint(context.Map);
        private int _shown = -1;

        public override void Write(in Moment moment)
        {
            var frame = reel.FrameAt(_seconds.Value, plays);
            if (frame == _shown && _x.IsFixed && _y.IsFixed)
            {
                return;
            }

            _shown = frame;
            var results = context.Results;
            if (reel.Copy is { } copy)
            {
                _table!.Load(reel.Frames[frame]);
                Sample(copy, _table, results[0].Pixels, results[1].Pixels, results[2].Pixels, results[3].Pixels);
            }
            else
            {
                Unpack(reel.Frames[frame], results[0].Pixels, results[1].Pixels, results[2].Pixels, results[3].Pixels);
            }
        }

        private static void Unpack(Texel[] frame, Span<float> red, Span<float> green, Span<float> blue, Span<float> alpha)
        {
            for (var i = 0; i < frame.Length; i++)
            {
                (red[i], green[i], blue[i], alpha[i]) = (frame[i].Red, frame[i].Green, frame[i].Blue, frame[i].Alpha);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Sample(Placement copy, AreaTable table, Span<float> red, Span<float> green, Span<float> blue, Span<float> alpha)
        {
            var (width, height) = _footprint!.Measure(_x, _y);
            for (var i = 0; i < red.Length; i++)
            {
                var light = table.Average(copy.WindowAt(_x[i], _y[i], width, height));
                var opacity = light[3] > Faintest ? double.MinNative(light[3], 1) : 0;
                light *= opacity > 0 ? 1 / light[3] : 0;
                (red[i], green[i], blue[i], alpha[i]) = ((float)light[0], (float)light[1], (float)light[2], (float)opacity);
            }
        }
    }
}
