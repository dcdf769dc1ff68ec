namespace Lp586x.Effects;

/// <summary>Decodes on the frame thread, just as far as each frame needs, so that the frames depend on the sound alone.</summary>
internal sealed class ExactFeed : AudioFeed
{
    private readonly Track _track;
    private readonly double _delay;

    public ExactFeed(SoundReader reader, string name, bool canRewind, AudioOptions options) =>
        (_track, _delay) = (new Track(reader, name, canRewind, options, Timeline), options.Delay.TotalSeconds);

    public override double Locate(double sceneTime)
    {
        _track.Reach(sceneTime - _delay);
        return sceneTime - _track.Skipped;
    }

    public override void Dispose() => _track.Dispose();
}
