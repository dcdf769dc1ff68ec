namespace Lp586x.Effects;

/// <summary>A reader and its analyser, moved on together a block at a time. After the sound's end comes its start again, or silence.</summary>
internal sealed class Track : IDisposable
{
    // After this much silence every signal and all its history have settled, so the last reading holds for good.
    private const double TailSeconds = AudioTimeline.HistorySeconds + 3;

    // A longer jump through a loop leaves whole rounds out.
    private const double LongestReplaySeconds = 600;

    private const int BlocksPerSecond = 50;

    private readonly SoundReader _reader;
    private readonly string _name;
    private readonly AudioOptions _options;
    private readonly bool _canRewind;
    private readonly float[] _block, _mono;
    private AudioAnalyzer _analyzer;
    private long _frames, _length = -1;

    /// <summary><paramref name="name"/> is what messages call the sound. The track disposes of the reader.</summary>
    public Track(SoundReader reader, string name, bool canRewind, AudioOptions options, AudioTimeline timeline)
    {
        _reader = options.Loop && reader is LibraryReader ? new ReplayReader(reader) : reader;
        (_name, _canRewind, _options, Timeline) = (name, canRewind, options, timeline);
        (_mono, _block) = (new float[BlockFrames], new float[BlockFrames * Channels]);
        _analyzer = new AudioAnalyzer(Rate, options.Gate, timeline);
    }

    public AudioTimeline Timeline { get; }

    public int Rate => _reader.Rate;

    public int Channels => _reader.Channels;

    public (long Done, long Total) Bytes => _reader.Bytes;

    /// <summary>The most frames that <see cref="Next"/> gives.</summary>
    public int BlockFrames => Rate / BlocksPerSecond;

    /// <summary>Seconds of whole rounds that were left out, by which the timeline is behind the track.</summary>
    public double Skipped { get; private set; }

    /// <summary>How far it has come.</summary>
    public double Seconds => (double)_frames / Rate + Skipped;

    /// <summary>How long the sound is. Not known until its end has been reached.</summary>
    public double? Length => _length < 0 ? null : (double)_length / Rate;

    /// <summary>Whether nothing will change any more.</summary>
    public bool IsOver => !Loops && Seconds > Length + TailSeconds;

    /// <summary>If set, damage ends the sound and is reported here. Otherwise it is an <see cref="InvalidDataException"/>.</summary>
    public Action<string>? OnDamage { get; init; }

    // Rewinding for every few samples would be all that the thread did.
    private bool Loops => _options.Loop && _canRewind && _length >= BlockFrames;

    /// <summary>The mean of each frame's channels.</summary>
    public static Span<float> Mix(ReadOnlySpan<float> samples, int channels, Span<float> mono)
    {
        mono = mono[..(samples.Length / channels)];
        var share = 1f / channels;
        for (var i = 0; i < mono.Length; i++)
        {
            var sum = 0f;
            foreach (var sample in samples.Slice(i * channels, channels))
            {
                sum += sample;
            }

            mono[i] = sum * share;
        }

        return mono;
    }

    /// <summary>Decodes and analyses at most 20 ms, and returns those samples.</summary>
    public ReadOnlySpan<float> Next()
    {
        var count = _length < 0 || Loops ? Read() : 0;
        if (count == 0)
        {
            _length = _length < 0 ? _frames : _length;
            count = Loops ? Read(rewinds: true) : 0;
        }

        if (count == 0)
        {
            Array.Clear(_block);
            count = _block.Length;
        }

        _analyzer.Add(Mix(_block.AsSpan(0, count), Channels, _mono));
        _frames += count / Channels;
        return _block.AsSpan(0, count);
    }

    /// <summary>Makes the timeline hold this time and its history.</summary>
    public void Reach(double seconds, CancellationToken stop = default)
    {
        if ((Skipped > 0 && seconds < Skipped + LongestReplaySeconds / 2) || !Timeline.Remembers((long)((seconds - Skipped) * AudioReading.PerSecond)))
        {
            Restart();
        }

        while (Seconds <= seconds + 1e-6 && !IsOver && !stop.IsCancellationRequested)
        {
            if (Loops && seconds - Seconds > LongestReplaySeconds + Length)
            {
                Skipped += Math.Floor((seconds - Seconds - LongestReplaySeconds) / Length!.Value) * Length.Value;
            }

            Next();
        }
    }

    /// <summary>Starts again from the first sample, if the sound allows it.</summary>
    public void Restart()
    {
        if (_canRewind)
        {
            _reader.Rewind();
            Timeline.Clear();
            (_analyzer, _frames, _length, Skipped) = (new AudioAnalyzer(Rate, _options.Gate, Timeline), 0, -1, 0);
        }
    }

    public void Dispose() => _reader.Dispose();

    private int Read(bool rewinds = false)
    {
        try
        {
            if (rewinds)
            {
                _reader.Rewind();
            }

            return _reader.Read(_block);
        }
        catch (Exception cause) when (cause is InvalidDataException || (cause is IOException && OnDamage is not null))
        {
            var message = FormattableString.Invariant($"{_name} cannot be played past {Seconds:0.##} s: {cause.Message.TrimEnd('.')}.");
            if (_length < 0)
            {
                (OnDamage ?? throw new InvalidDataException(message, cause))(message);
            }

            return 0;
        }
    }
}
