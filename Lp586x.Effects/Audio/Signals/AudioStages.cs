namespace Lp586x.Effects;

/// <summary>A stage that reads the renderer's audio, or silence if it has none.</summary>
internal abstract record AudioStage : Stage
{
    public sealed override Type Reads => typeof(AudioInput);

    public sealed override StageState Start(StageContext context) => new State(this, context);

    protected abstract void Write(AudioCursor audio, Port[] inputs, Port result);

    private sealed class State(AudioStage stage, StageContext context) : StageState
    {
        private readonly AudioCursor _audio = AudioCursor.Of(context);

        public override void Write(in Moment moment) => stage.Write(_audio, context.Inputs, context.Results[0]);
    }
}

internal enum AudioValue
{
    Level,
    Bass,
    Mid,
    Treble,
    Bpm,
    Silent,
    Beats,
    Onsets,
    Kicks,
}

/// <summary>One number for the whole frame.</summary>
internal sealed record AudioValueStage(AudioValue Value) : AudioStage
{
    public override bool Grows => Value >= AudioValue.Beats;

    protected override void Write(AudioCursor audio, Port[] inputs, Port result) => result.Value = Value switch
    {
        AudioValue.Level => audio.Now.Level,
        AudioValue.Bass => audio.Now.Bass,
        AudioValue.Mid => audio.Now.Mid,
        AudioValue.Treble => audio.Now.Treble,
        AudioValue.Bpm => audio.Now.Bpm,
        AudioValue.Silent => audio.Now.HasSound ? 0 : 1,
        AudioValue.Beats => audio.BeatPosition,
        AudioValue.Onsets => audio.Now.Onsets.Count,
        _ => (double)audio.Now.Kicks.Count,
    };
}

/// <summary>Seconds since an event. The input says how many events to go back.</summary>
internal sealed record AudioAgeStage(AudioEvent Kind) : AudioStage
{
    public const int MaxBack = 63;

    protected override void Write(AudioCursor audio, Port[] inputs, Port result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = inputs[0][i] < MaxBack + 1 ? audio.Age(Kind, (int)inputs[0][i]) : AudioCursor.Never;
        }
    }
}
