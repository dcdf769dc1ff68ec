namespace Lp586x.Effects;

/// <summary>One operating system's way to sound devices. Whatever fails here is an <see cref="IOException"/>.</summary>
internal abstract class SoundSystem
{
    /// <summary>Devices are asked for this rate in one channel, and the system converts.</summary>
    public const int RecordingRate = 48_000;

    public abstract List<AudioDevice> Devices();

    /// <summary>Listens to a microphone, or to what speakers play. A null <paramref name="id"/> is the default device.</summary>
    public abstract Recorder Record(string? id, bool isMicrophone);

    public abstract Speaker Play(string? id, int rate, int channels);
}

/// <summary>A source of mono samples in real time.</summary>
internal abstract class Recorder : IDisposable
{
    /// <summary>How long any call to a device waits, which is also how soon its thread can stop.</summary>
    public const int WaitMilliseconds = 50;

    /// <summary>The rate of the samples that were read last.</summary>
    public virtual int Rate => SoundSystem.RecordingRate;

    /// <summary>A longer wait for samples than this means silence.</summary>
    public virtual double PatienceSeconds => 0.15;

    /// <summary>Waits briefly for samples, and returns how many came, which may be 0.</summary>
    /// <exception cref="IOException">The device is gone.</exception>
    public abstract int Read(Span<float> samples);

    public abstract void Dispose();
}

/// <summary>Plays interleaved samples, and says how late they will be heard.</summary>
internal abstract class Speaker : IDisposable
{
    /// <summary>How much sound a device is asked to hold: enough to ride out a busy moment.</summary>
    public const double BufferSeconds = 0.2;

    /// <summary>Seconds until the end of what has been written is heard, or NaN if that is not known yet.</summary>
    public abstract double Latency { get; }

    /// <summary>Waits briefly for room, and returns how many samples were taken, which may be 0.</summary>
    /// <exception cref="IOException">The device is gone.</exception>
    public abstract int Write(ReadOnlySpan<float> samples);

    public abstract void Dispose();
}

/// <summary>The sound system itself is not there, so another may be tried.</summary>
internal sealed class NoSoundSystemException(string message) : IOException(message);
