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

    /// <summary>
    /// Such a file in real time, through the speakers if there are any. It starts with the first frame, and pauses and jumps with the
    /// scene's time. The signals follow what is being heard.
    /// </summary>
    /// <exception cref="InvalidDataException">There is no such file, or it cannot be decoded.</exception>
    public static AudioInput PlayFile(string path, AudioOptions? options = null)
    {
        var (reader, hardware) = (SoundFile.Open(path), new Hardware());
        options ??= new();
        Func<int, int, Speaker>? openSpeaker = options.Mute ? null : (rate, channels) => hardware.Play(options.Device, rate, channels);
        return new(new PlayedFeed(reader, path, options, openSpeaker).Start(), options);
    }

    /// <summary>Whatever the computer is playing. While the device is missing, the scene hears silence and the log says why.</summary>
    public static AudioInput ListenToSpeakers(AudioOptions? options = null) => Listen("the speakers", isMicrophone: false, options ?? new());

    /// <summary>A microphone or a line input. While the device is missing, the scene hears silence and the log says why.</summary>
    public static AudioInput ListenToMicrophone(AudioOptions? options = null) => Listen("the microphone", isMicrophone: true, options ?? new());

    /// <summary>Raw samples or WAV data from a pipe, a socket or the like, in real time. The stream stays the caller's to close.</summary>
    /// <param name="stream">The samples, with their channels interleaved.</param>
    /// <param name="format">The encoding, the rate and the number of channels, unless the stream begins with a WAV header.</param>
    /// <param name="options">How to listen.</param>
    /// <exception cref="FormatException">There is no such format.</exception>
    public static AudioInput ListenToStream(Stream stream, string format = PcmFormat.Default, AudioOptions? options = null)
    {
        var parsed = PcmFormat.Parse(format);
        options ??= new();
        return new(new LiveFeed(() => new StreamRecorder(stream, parsed, options.Log), "the stream", options).Start(), options);
    }

    /// <summary>Stops the sound, and closes its file or device.</summary>
    public void Dispose() => _feed.Dispose();

    internal override void Advance(double time) => Cursor.MoveTo(_feed.Locate(time) - _delay);

    private static AudioInput Listen(string name, bool isMicrophone, AudioOptions options)
    {
        var hardware = new Hardware();
        return new(new LiveFeed(() => hardware.Record(options.Device, isMicrophone), name, options).Start(), options);
    }
}
