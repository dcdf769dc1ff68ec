namespace Lp586x.Effects;

/// <summary>The finished frame of the old or the new scene of a transition, at any place.</summary>
internal sealed record FrameStage(bool IsNew) : Stage
{
    public override int ResultCount => 3;

    public static Light Of(bool isNew) => Light.Of(new FrameStage(isNew).Call(Fx.X, Fx.Y));

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(context, IsNew);

    private sealed class State(StageContext context, bool isNew) : StageState
    {
        private readonly TransitionFrames _frames = context.Source<TransitionFrames>()!;
        private readonly MapSampler? _sampler = context.Inputs is [{ Signal.Op: Op.X }, { Signal.Op: Op.Y }] ? null : new MapSampler(context.Map);

        public override void Write(in Moment moment)
        {
            for (var channel = 0; channel < context.Results.Length; channel++)
            {
                var result = context.Results[channel].Pixels;
                if ((isNew ? _frames.New : _frames.Old)?.Planes[channel] is not { } source)
                {
                    result.Clear();
                }
                else if (_sampler is null)
                {
                    source.Span.CopyTo(result);
                }
                else
                {
                    for (var i = 0; i < result.Length; i++)
                    {
                        result[i] = _sampler.Sample(source.Span, (float)context.Inputs[0][i], (float)context.Inputs[1][i]);
                    }
                }
            }
        }
    }
}
