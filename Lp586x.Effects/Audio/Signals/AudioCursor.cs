namespace Lp586x.Effects;

/// <summary>The place in a timeline that a scene is hearing. The frame thread moves it, and any thread may read it.</summary>
internal sealed class AudioCursor(AudioTimeline timeline)
{
    /// <summary>The age in seconds of what has not happened, or is forgotten.</summary>
    public const double Never = 3600;

    // Times this close to a step, in steps, are that step's: start + n / fps is seldom exact.
    private const double StepTolerance = 1e-4;

    private double _position;

    public ref readonly AudioReading Now => ref timeline[(long)Position];

    /// <summary><see cref="AudioReading.BeatPosition"/>, carried on between two steps.</summary>
    public double BeatPosition
    {
        get
        {
            var step = (long)Position;
            var (now, before) = (timeline[step].BeatPosition, timeline[step - 1].BeatPosition);
            return now + (now - before) * (step <= timeline.Latest ? Position - step : 1);
        }
    }

    private double Position => Volatile.Read(ref _position);

    private static AudioCursor Silence => field ??= new AudioCursor(new AudioTimeline());

    /// <summary>The renderer's audio, or silence if it has none.</summary>
    public static AudioCursor Of(StageContext context) => context.Source<AudioInput>()?.Cursor ?? Silence;

    public void MoveTo(double seconds) => Volatile.Write(ref _position, Math.Max(0, seconds * AudioReading.PerSecond + StepTolerance));

    public ref readonly AudioReading Before(double seconds) =>
        ref timeline[(long)(Position - (seconds > 0 ? Math.Min(seconds, AudioTimeline.HistorySeconds) : 0) * AudioReading.PerSecond)];

    /// <summary>Seconds since the latest event of a kind, or since the one that is <paramref name="back"/> before it.</summary>
    public double Age(AudioEvent kind, int back)
    {
        var step = Now[kind].LastStep;
        for (; back > 0 && step > 0; back--)
        {
            step = Position - step < AudioTimeline.HistorySeconds * AudioReading.PerSecond ? timeline[step - 1][kind].LastStep : 0;
        }

        return step > 0 ? Math.Clamp((Position - StepTolerance - step) / AudioReading.PerSecond, 0, Never) : Never;
    }
}
