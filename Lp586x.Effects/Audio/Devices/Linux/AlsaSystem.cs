using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>ALSA, for a Linux with no sound server. It cannot hear what speakers play, except through its loopback card.</summary>
internal sealed unsafe partial class AlsaSystem : SoundSystem
{
    private const string Library = "libasound.so.2", LoopbackDevice = "plughw:Loopback,1";
    private const int Playback = 0, Capture = 1, NonBlocking = 1, FloatLittleEndian = 14, Interleaved = 3, TryAgain = -11;

    public override List<AudioDevice> Devices()
    {
        Load();
        var devices = new List<AudioDevice>();
        Check(snd_device_name_hint(-1, "pcm", out var hints), "the list of devices");
        for (var hint = hints; *hint != 0; hint++)
        {
            var (id, name, direction) = (Hint(*hint, "NAME"), Hint(*hint, "DESC")?.Replace("\n", ", "), Hint(*hint, "IOID"));
            if (id is not (null or "null"))
            {
                bool[] roles = direction is null ? [false, true] : [direction == "Input"];
                devices.AddRange(roles.Select(isMicrophone => new AudioDevice(id, name ?? id, isMicrophone)));
            }
        }

        _ = snd_device_name_free_hint(hints);
        return devices;
    }

    public override Recorder Record(string? id, bool isMicrophone)
    {
        try
        {
            return new AlsaRecorder(Open(id ?? (isMicrophone ? "default" : LoopbackDevice), Capture, RecordingRate, channels: 1, seconds: 0.04));
        }
        catch (IOException failure) when (id is null && !isMicrophone && failure is not NoSoundSystemException)
        {
            throw new IOException("ALSA hears the speakers only through a loopback card (modprobe snd-aloop)", failure);
        }
    }

    public override Speaker Play(string? id, int rate, int channels) =>
        new AlsaSpeaker(Open(id ?? "default", Playback, rate, channels, Speaker.BufferSeconds), rate, channels);

    private static void Load() =>
        _ = NativeLibrary.TryLoad(Library, out _) ? snd_lib_error_set_local(&KeepQuiet) : throw new NoSoundSystemException($"{Library} is not installed");

    // The library would print each failure over the preview. This holds for the calling thread alone.
    [UnmanagedCallersOnly]
    private static void KeepQuiet()
    {
    }

    private static nint Open(string id, int direction, int rate, int channels, double seconds)
    {
        Load();

        // A bare card converts no formats.
        Check(snd_pcm_open(out var pcm, id.StartsWith("hw:", StringComparison.Ordinal) ? "plug" + id : id, direction, NonBlocking), $"'{id}'");
        var status = snd_pcm_set_params(pcm, FloatLittleEndian, Interleaved, channels, rate, resamples: 1, (int)(seconds * 1e6));
        if (status < 0)
        {
            _ = snd_pcm_close(pcm);
            Check(status, $"'{id}'");
        }

        return pcm;
    }

    private static void Check(int status, string subject)
    {
        if (status < 0)
        {
            throw new IOException($"ALSA says '{Marshal.PtrToStringUTF8(snd_strerror(status))}' of {subject}");
        }
    }

    /// <summary>The frames that a read or a write has moved. If none, this waits for the device, or starts it again after an overrun.</summary>
    private static int Settle(nint pcm, nint result)
    {
        var status = result is TryAgain or 0 ? snd_pcm_wait(pcm, Recorder.WaitMilliseconds) : (int)result;
        Check(status < 0 ? snd_pcm_recover(pcm, status, isSilent: 1) : 0, "the device");
        return (int)Math.Max(0, result);
    }

    private static string? Hint(nint hint, string key)
    {
        var text = snd_device_name_get_hint(hint, key);
        var value = Marshal.PtrToStringUTF8(text);
        NativeMemory.Free((void*)text);
        return value;
    }

    [LibraryImport(Library)]
    private static partial nint snd_lib_error_set_local(delegate* unmanaged<void> handler);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int snd_device_name_hint(int card, string kind, out nint* hints);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint snd_device_name_get_hint(nint hint, string key);

    [LibraryImport(Library)]
    private static partial int snd_device_name_free_hint(nint* hints);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int snd_pcm_open(out nint pcm, string name, int direction, int mode);

    [LibraryImport(Library)]
    private static partial int snd_pcm_set_params(nint pcm, int format, int access, int channels, int rate, int resamples, int microseconds);

    [LibraryImport(Library)]
    private static partial nint snd_pcm_readi(nint pcm, Span<float> samples, nint frames);

    [LibraryImport(Library)]
    private static partial nint snd_pcm_writei(nint pcm, ReadOnlySpan<float> samples, nint frames);

    [LibraryImport(Library)]
    private static partial int snd_pcm_wait(nint pcm, int milliseconds);

    [LibraryImport(Library)]
    private static partial int snd_pcm_recover(nint pcm, int error, int isSilent);

    [LibraryImport(Library)]
    private static partial int snd_pcm_delay(nint pcm, out nint frames);

    [LibraryImport(Library)]
    private static partial int snd_pcm_close(nint pcm);

    [LibraryImport(Library)]
    private static partial nint snd_strerror(int error);

    private sealed class AlsaRecorder(nint pcm) : Recorder
    {
        public override int Read(Span<float> samples) => Settle(pcm, snd_pcm_readi(pcm, samples, samples.Length));

        public override void Dispose() => _ = snd_pcm_close(pcm);
    }

    private sealed class AlsaSpeaker(nint pcm, int rate, int channels) : Speaker
    {
        public override double Latency => snd_pcm_delay(pcm, out var frames) < 0 ? double.NaN : (double)frames / rate;

        public override int Write(ReadOnlySpan<float> samples) => channels * Settle(pcm, snd_pcm_writei(pcm, samples, samples.Length / channels));

        public override void Dispose() => _ = snd_pcm_close(pcm);
    }
}
