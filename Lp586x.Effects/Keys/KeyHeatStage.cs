using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>Heat from 0 to 1 that presses add and time takes away. The inputs are a press's gain, its spread in pixels, and the seconds to cool.</summary>
internal sealed record KeyHeatStage : Stage
{
    public override Type Reads => typeof(KeyInput);

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(context);

    private sealed class State : KeyFollower
    {
        // After a jump into a long script, presses this many cooling times back are left out.
        private const double CoolingsKept = 10;

        private readonly PixelMap _map;
        private readonly Port _gain, _spread, _cooling;
        private readonly Plane _heat, _cols, _rows;
        private double _cooledTo;

        public State(StageContext context)
            : base(context)
        {
            (_map, _gain, _spread, _cooling) = (context.Map, context.Inputs[0], context.Inputs[1], context.Inputs[2]);
            (_heat, _cols, _rows) = (context.Results[0].Plane!, new Plane(_map.Count), new Plane(_map.Count));
            for (var i = 0; i < _map.Count; i++)
            {
                (_cols.Span[i], _rows.Span[i]) = ((float)_map.Col(i), (float)_map.Row(i));
            }
        }

        protected override void Forget()
        {
            _heat.Padded.Clear();
            _cooledTo = double.NegativeInfinity;
        }

        // The key gets the whole gain. Around it, half the gain falls off to nothing at the spread.
        protected override void Take(in KeyEvent change, ReadOnlySpan<int> pixels, double now)
        {
            if (!change.IsDown || pixels.IsEmpty || !(_gain.Value > 0) || now - change.Time > CoolingsKept * _cooling.Value)
            {
                return;
            }

            Show(change.Time);
            var (x, y) = Keys.CentreOf(pixels);
            var (col, row) = (new Vector<float>((float)(x * _map.Width - 0.5)), new Vector<float>((float)(y * _map.Height - 0.5)));
            var (gain, perPixel) = ((float)Math.Min(_gain.Value, 1), (float)(1 / (_spread.Value > 1e-6 ? _spread.Value : 1e-6)));
            foreach (var pixel in pixels)
            {
                var distance = float.Hypot(_cols.Span[pixel] - col[0], _rows.Span[pixel] - row[0]);
                _heat.Span[pixel] += gain - gain / 2 * Math.Max(0, 1 - distance * perPixel);
            }

            var heat = Vectors(_heat);
            var cols = Vectors(_cols);
            var rows = Vectors(_rows);
            for (var i = 0; i < heat.Length; i++)
            {
                var (dx, dy) = (cols[i] - col, rows[i] - row);
                var near = Vector.MaxNative(Vector<float>.One - Vector.SquareRoot(dx * dx + dy * dy) * perPixel, default);
                heat[i] = Vector.MinNative(heat[i] + near * (gain / 2), Vector<float>.One);
            }
        }

        protected override void Show(double now)
        {
            var lost = new Vector<float>(_cooling.Value > 0 && (now - _cooledTo) / _cooling.Value is < 1 and var share ? (float)Math.Max(0, share) : 1);
            _cooledTo = Math.Max(_cooledTo, now);
            foreach (ref var heat in Vectors(_heat))
            {
                heat = Vector.MaxNative(heat - lost, default);
            }
        }

        private static Span<Vector<float>> Vectors(Plane plane) => MemoryMarshal.Cast<float, Vector<float>>(plane.Padded);
    }
}
