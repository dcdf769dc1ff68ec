namespace Lp586x.Effects;

/// <summary>The local date and time that a renderer's scenes see.</summary>
internal sealed class WallClock(RenderOptions options) : SceneInput
{
    public DateTime At(in Moment moment)
    {
        if (options.StartTime is not { } start)
        {
            return options.TimeProvider.GetLocalNow().DateTime;
        }

        var ticks = (long)Math.Round(Math.Clamp(moment.InputTime, -1e11, 1e11) * TimeSpan.TicksPerSecond);
        return new DateTime(Math.Clamp(start.Ticks + ticks, 0, DateTime.MaxValue.Ticks));
    }

    internal override void Advance(double time)
    {
    }
}

/// <summary>Seconds since local midnight.</summary>
internal sealed record TimeOfDayStage : Stage
{
    // Not for ever, but 86,400 is already too much for a float to move smoothly.
    public override bool Grows => true;

    public override StageState Start(StageContext context) => new State(context.Source<WallClock>()!, context.Results[0]);

    private sealed class State(WallClock clock, Port result) : StageState
    {
        public override void Write(in Moment moment) => result.Value = clock.At(moment).TimeOfDay.TotalSeconds;
    }
}
