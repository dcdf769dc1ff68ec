namespace Lp586x.Effects;

/// <summary>Sound for scenes to react to through <see cref="Fx.Audio"/>. Give it to one renderer or playback in <see cref="RenderOptions.Inputs"/>.</summary>
public sealed class AudioInput : SceneInput, IDisposable
{
    private readonly AudioFeed _feed;
    private readonly double _delay;

    internal AudioInput(AudioFeed feed, AudioOptions options) =>
        (_feed, _delay, Cursor) = (feed, options.Delay.TotalSeconds, new AudioCursor(feed.Timeline));

    /// <summary>What the latest frame heard. Meters on any thread can read its <see cref="AudioCursor.Now"/>.</summary>
    internal AudioCursor Cursor { get; }

    /// <summary>
    /// A WAV, AIFF, FLAC, MP3 or Ogg Vorbis file for rendering: the frame at time t hears it exactly t seconds in, and nothing is sounded.
    /// </summary>
    /// <exception cref="InvalidDataException">There is no such file, or it cannot be decoded. Rendering throws this too on reaching damage.</exception>
    public static AudioInput ReadFile(string path, AudioOptions? options = null) =>
        new(new ExactFeed(SoundFile.Open(path), path, canRewind: true, options ??= new()), options);

    /// <summary>Stops the sound, and closes its file or device.</summary>
    public void Dispose() => _feed.Dispose();

    internal override void Advance(double time) => Cursor.MoveTo(_feed.Locate(time) - _delay);
}
