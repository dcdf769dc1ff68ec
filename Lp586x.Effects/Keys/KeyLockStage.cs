namespace Lp586x.Effects;

/// <summary>Whether one lock is on or, with no <paramref name="Bit"/>, 1 on the pixels of the lock keys that are on.</summary>
internal sealed record KeyLockStage(int? Bit) : Stage
{
    public override Type Reads => typeof(KeyInput);

    public override bool IsPerPixel(Signal[] inputs) => Bit is null;

    public override StageState Start(StageContext context) => new State(context, Bit);

    private sealed class State(StageContext context, int? bit) : KeyFollower(context)
    {
        private readonly Port _result = context.Results[0];

        protected override void Forget()
        {
        }

        protected override void Take(in KeyEvent change, ReadOnlySpan<int> pixels, double now)
        {
        }

        protected override void Show(double now)
        {
            if (bit is not null)
            {
                _result.Value = (Locks & bit) != 0 ? 1 : 0;
                return;
            }

            _result.Pixels.Clear();
            foreach (var key in Key.Locks)
            {
                foreach (var pixel in (Locks & Key.LockBit(key)) != 0 ? Keys.PixelsOf(key) : [])
                {
                    _result[pixel] = 1;
                }
            }
        }
    }
}
