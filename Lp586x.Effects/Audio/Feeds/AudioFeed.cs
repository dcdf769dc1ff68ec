namespace Lp586x.Effects;

/// <summary>Fills a timeline from some source, and knows which moment of it is being heard.</summary>
internal abstract class AudioFeed : IDisposable
{
    public AudioTimeline Timeline { get; } = new();

    /// <summary>The seconds into the timeline that a frame at this time shows, before any delay. It runs on the frame thread.</summary>
    public abstract double Locate(double sceneTime);

    public abstract void Dispose();
}
