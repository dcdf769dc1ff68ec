using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>macOS, through Core Audio. It has no loopback of its own.</summary>
internal sealed unsafe partial class CoreAudioSystem : SoundSystem
{
    private const string CoreAudio = "/System/Library/Frameworks/CoreAudio.framework/CoreAudio";
    private const string CoreFoundation = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation";
    private const uint SystemObject = 1;

    /// <summary>A constant that Apple writes as four letters.</summary>
    public static uint Code(string letters) => letters.Aggregate(0u, (code, letter) => code << 8 | letter);

    /// <summary>Lends out a text as a CFString.</summary>
    public static int WithText(string text, Func<nint, int> use)
    {
        var handle = CFStringCreateWithCharacters(0, text, text.Length);
        var result = use(handle);
        CFRelease(handle);
        return result;
    }

    public override List<AudioDevice> Devices() =>
    [
        .. from device in Property<uint>(SystemObject, "dev#")
           from scope in (string[])["outp", "inpt"]
           where Property<uint>(device, "stm#", scope).Length > 0
           select new AudioDevice(Text(device, "uid "), Text(device, "lnam"), isMicrophone: scope == "inpt"),
    ];

    public override Recorder Record(string? id, bool isMicrophone) => isMicrophone
        ? new Capture(new AudioQueue(id, isInput: true, RecordingRate, channels: 1))
        : throw new IOException("macOS does not let a program hear the speakers; play through a loopback driver, and listen to that as a microphone");

    public override Speaker Play(string? id, int rate, int channels) => new Output(new AudioQueue(id, isInput: false, rate, channels), rate * channels);

    private static T[] Property<T>(uint owner, string selector, string scope = "glob")
        where T : unmanaged
    {
        var address = new PropertyAddress(Code(selector), Code(scope), Element: 0);
        var values = new T[AudioObjectGetPropertyDataSize(owner, address, 0, 0, out var size) == 0 ? size / sizeof(T) : 0];
        fixed (T* data = values)
        {
            return values.Length > 0 && AudioObjectGetPropertyData(owner, address, 0, 0, ref size, data) == 0 ? values[..(size / sizeof(T))] : [];
        }
    }

    private static string Text(uint device, string selector)
    {
        if (Property<nint>(device, selector) is not [not 0 and var handle])
        {
            return "";
        }

        var text = string.Concat(Enumerable.Range(0, (int)CFStringGetLength(handle)).Select(index => (char)CFStringGetCharacterAtIndex(handle, index)));
        CFRelease(handle);
        return text;
    }

    [LibraryImport(CoreAudio)]
    private static partial int AudioObjectGetPropertyDataSize(uint owner, in PropertyAddress address, uint qualifierSize, nint qualifier, out int size);

    [LibraryImport(CoreAudio)]
    private static partial int AudioObjectGetPropertyData(uint owner, in PropertyAddress address, uint qualifierSize, nint qualifier, ref int size, void* data);

    [LibraryImport(CoreFoundation, StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CFStringCreateWithCharacters(nint allocator, string characters, nint length);

    [LibraryImport(CoreFoundation)]
    private static partial nint CFStringGetLength(nint text);

    [LibraryImport(CoreFoundation)]
    private static partial ushort CFStringGetCharacterAtIndex(nint text, nint index);

    [LibraryImport(CoreFoundation)]
    private static partial void CFRelease(nint handle);

    private readonly record struct PropertyAddress(uint Selector, uint Scope, uint Element);

    private sealed class Capture(AudioQueue queue) : Recorder
    {
        public override int Read(Span<float> samples) => queue.Samples.Take(samples, WaitMilliseconds);

        public override void Dispose() => queue.Dispose();
    }

    private sealed class Output(AudioQueue queue, int samplesPerSecond) : Speaker
    {
        public override double Latency => (double)queue.Samples.Count / samplesPerSecond + AudioQueue.HeldSeconds;

        public override int Write(ReadOnlySpan<float> samples) => queue.Samples.Put(samples, Recorder.WaitMilliseconds);

        public override void Dispose() => queue.Dispose();
    }
}
