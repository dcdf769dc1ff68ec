namespace Lp586x.Effects;

/// <summary>
/// The age, x, y and number of the nth last press that found a pixel. They are numbers for the whole frame, so whatever is drawn
/// around them is ordinary vector code, and follows transforms.
/// </summary>
internal sealed record RecentPressStage(int Nth) : Stage
{
    public const int MaxPresses = 32;

    public override int ResultCount => 4;

    public override Type Reads => typeof(KeyInput);

    public override StageState Start(StageContext context) => new State(context, Nth);

    private sealed class State(StageContext context, int nth) : KeyFollower(context)
    {
        private readonly Port[] _results = context.Results;
        private readonly (double Time, double X, double Y, long Number)[] _last = new (double, double, double, long)[nth];
        private long _count;

        protected override void Forget()
        {
            _count = 0;
            Array.Fill(_last, (double.NegativeInfinity, 0.5, 0.5, 0));
        }

        protected override void Take(in KeyEvent change, ReadOnlySpan<int> pixels, double now)
        {
            if (change.IsDown && !pixels.IsEmpty)
            {
                var (x, y) = Keys.CentreOf(pixels);
                _last[_count % nth] = (change.Time, x, y, ++_count);
            }
        }

        protected override void Show(double now)
        {
            var press = _last[_count % nth];
            (_results[0].Value, _results[1].Value, _results[2].Value, _results[3].Value) = (Age(press.Time, now), press.X, press.Y, press.Number);
        }
    }
}
