using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>Whether a key is held, and the age of its last press: for each pixel's own key, or for the one named.</summary>
internal sealed record KeyStateStage(string? Key) : Stage
{
    /// <summary>A key counts as held for at least this long, so that a tap between two frames is seen.</summary>
    public const double ShortestHold = 0.05;

    public override int ResultCount => 2;

    public override Type Reads => typeof(KeyInput);

    public override bool IsPerPixel(Signal[] inputs) => Key is null;

    public override StageState Start(StageContext context) => new State(context, Key);

    private sealed class State(StageContext context, string? key) : KeyFollower(context)
    {
        private readonly Port _held = context.Results[0], _age = context.Results[1];
        private readonly double[] _pressed = new double[Plane.Pad(context.Results[0].Length)];
        private readonly double[] _released = new double[Plane.Pad(context.Results[0].Length)];

        protected override void Forget()
        {
            Array.Fill(_pressed, double.NegativeInfinity);
            MissEvents();
        }

        protected override void MissEvents() => Array.Fill(_released, double.NegativeInfinity);

        protected override void Take(in KeyEvent change, ReadOnlySpan<int> pixels, double now)
        {
            if (key is not null)
            {
                var isThisKey = change.Key?.Equals(key, StringComparison.OrdinalIgnoreCase) ?? Keys.PixelsOf(key).Contains(change.Pixel);
                pixels = isThisKey ? [0] : [];
            }

            foreach (var pixel in pixels)
            {
                (_pressed[pixel], _released[pixel]) = change.IsDown
                    ? (change.Time, double.PositiveInfinity)
                    : (_pressed[pixel], Math.Min(_released[pixel], Math.Max(change.Time, _pressed[pixel] + ShortestHold)));
            }
        }

        protected override void Show(double now)
        {
            if (key is not null)
            {
                (_held.Value, _age.Value) = (now < _released[0] ? 1 : 0, Age(_pressed[0], now));
                return;
            }

            var pressed = MemoryMarshal.Cast<double, Vector<double>>(_pressed.AsSpan());
            var released = MemoryMarshal.Cast<double, Vector<double>>(_released.AsSpan());
            var held = MemoryMarshal.Cast<float, Vector<float>>(_held.Plane!.Padded);
            var age = MemoryMarshal.Cast<float, Vector<float>>(_age.Plane!.Padded);
            var time = new Vector<double>(now);
            for (var i = 0; i < held.Length; i++)
            {
                age[i] = Vector.ClampNative(Vector.Narrow(time - pressed[2 * i], time - pressed[2 * i + 1]), default, new Vector<float>(MaxAge));
                var left = Vector.Narrow(released[2 * i] - time, released[2 * i + 1] - time);
                held[i] = Vector.ConditionalSelect(Vector.GreaterThan(left, Vector<float>.Zero), Vector<float>.One, default);
            }
        }
    }
}
