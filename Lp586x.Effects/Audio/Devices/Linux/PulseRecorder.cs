using System.Runtime.InteropServices;
using static Lp586x.Effects.LibPulse;

namespace Lp586x.Effects;

/// <summary>Records from one source of a sound server, or from whichever is the default at the time.</summary>
internal sealed unsafe class PulseRecorder : Recorder
{
    public const string MonitorSuffix = ".monitor";

    private const int FragmentBytes = SoundSystem.RecordingRate / 100 * sizeof(float);

    private readonly PulseConnection _server;
    private readonly string? _id;
    private readonly bool _isMicrophone;
    private readonly int[] _hasChanged = GC.AllocateArray<int>(1, pinned: true);
    private string? _source;
    private int _used;

    public PulseRecorder(PulseConnection server, string? id, bool isMicrophone)
    {
        (_server, _id, _isMicrophone) = (server, id, isMicrophone);
        if (id is null)
        {
            pa_context_set_subscribe_callback(server.Context, &NoteChange, (int*)Marshal.UnsafeAddrOfPinnedArrayElement(_hasChanged, 0));
            server.Finish(pa_context_subscribe(server.Context, ServerEvents, 0, 0));
        }

        Open();
    }

    public override int Read(Span<float> samples)
    {
        if (_hasChanged[0] != 0)
        {
            Open();
        }

        _server.Check(pa_stream_peek(_server.Stream, out var data, out var bytes) >= 0);
        if (bytes == 0)
        {
            _server.Wait();
            return 0;
        }

        // No data with a length is a gap in the recording.
        var length = (int)bytes / sizeof(float);
        var count = data is null ? 0 : Math.Min(samples.Length, length - _used);
        new ReadOnlySpan<float>(data + _used, count).CopyTo(samples);
        _used += count;
        if (data is null || _used == length)
        {
            _used = 0;
            _server.Check(pa_stream_drop(_server.Stream) >= 0);
        }

        return count;
    }

    public override void Dispose() => _server.Dispose();

    [UnmanagedCallersOnly]
    private static void NoteChange(nint context, int kind, uint index, int* hasChanged) => *hasChanged = 1;

    [UnmanagedCallersOnly]
    private static void NoteDefaults(nint context, ServerInfo* server, nint state)
    {
        if (server is not null)
        {
            var names = GCHandle<string?[]>.FromIntPtr(state).Target;
            (names[0], names[1]) = (Marshal.PtrToStringUTF8(server->DefaultSink), Marshal.PtrToStringUTF8(server->DefaultSource));
        }
    }

    // Left to itself, the server would move the stream from speakers that go away to the microphone.
    private void Open()
    {
        _hasChanged[0] = 0;
        var device = _id ?? DefaultDevice();
        var source = _isMicrophone || device.EndsWith(MonitorSuffix, StringComparison.Ordinal) ? device : device + MonitorSuffix;
        if (source != _source)
        {
            (_source, _used) = (source, 0);
            _server.OpenStream("lights", Rate, channels: 1, stream =>
                pa_stream_connect_record(stream, source, new BufferAttributes(-1, -1, -1, -1, FragmentBytes), AdjustLatency | DontMove));
        }
    }

    // The name @DEFAULT_MONITOR@ would be simpler, but PipeWire 0.3 does not find it for a stream that may not move.
    private string DefaultDevice()
    {
        var names = new string?[2];
        using var handle = new GCHandle<string?[]>(names);
        _server.Finish(pa_context_get_server_info(_server.Context, &NoteDefaults, GCHandle<string?[]>.ToIntPtr(handle)));

        // With no microphone, the server's default source is the speakers' monitor.
        return names[_isMicrophone ? 1 : 0] is { } name && !(_isMicrophone && name.EndsWith(MonitorSuffix, StringComparison.Ordinal))
            ? name
            : throw new IOException("the sound server has no such device");
    }
}
