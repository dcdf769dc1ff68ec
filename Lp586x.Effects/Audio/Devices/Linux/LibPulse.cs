using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>The part of PulseAudio's client library that is used here, under its own names.</summary>
internal static unsafe partial class LibPulse
{
    public const string Library = "libpulse.so.0";
    public const int NoAutoSpawn = 1, ContextReady = 4, StreamReady = 2, OperationRunning = 0, ServerEvents = 0x80, Float32LittleEndian = 5;
    public const int InterpolateTiming = 0x2, AutoTimingUpdate = 0x8, DontMove = 0x200, AdjustLatency = 0x2000;

    [LibraryImport(Library)]
    public static partial nint pa_mainloop_new();

    [LibraryImport(Library)]
    public static partial nint pa_mainloop_get_api(nint loop);

    [LibraryImport(Library)]
    public static partial int pa_mainloop_prepare(nint loop, int microseconds);

    [LibraryImport(Library)]
    public static partial int pa_mainloop_poll(nint loop);

    [LibraryImport(Library)]
    public static partial int pa_mainloop_dispatch(nint loop);

    [LibraryImport(Library)]
    public static partial void pa_mainloop_free(nint loop);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint pa_context_new(nint api, string name);

    [LibraryImport(Library)]
    public static partial int pa_context_connect(nint context, nint server, int flags, nint spawn);

    [LibraryImport(Library)]
    public static partial int pa_context_get_state(nint context);

    [LibraryImport(Library)]
    public static partial int pa_context_errno(nint context);

    [LibraryImport(Library)]
    public static partial nint pa_context_get_sink_info_list(nint context, delegate* unmanaged<nint, DeviceInfo*, int, nint, void> each, nint state);

    [LibraryImport(Library)]
    public static partial nint pa_context_get_source_info_list(nint context, delegate* unmanaged<nint, DeviceInfo*, int, nint, void> each, nint state);

    [LibraryImport(Library)]
    public static partial nint pa_context_get_server_info(nint context, delegate* unmanaged<nint, ServerInfo*, nint, void> done, nint state);

    [LibraryImport(Library)]
    public static partial void pa_context_set_subscribe_callback(nint context, delegate* unmanaged<nint, int, uint, int*, void> changed, int* state);

    [LibraryImport(Library)]
    public static partial nint pa_context_subscribe(nint context, int mask, nint done, nint state);

    [LibraryImport(Library)]
    public static partial void pa_context_disconnect(nint context);

    [LibraryImport(Library)]
    public static partial void pa_context_unref(nint context);

    [LibraryImport(Library)]
    public static partial int pa_operation_get_state(nint operation);

    [LibraryImport(Library)]
    public static partial void pa_operation_cancel(nint operation);

    [LibraryImport(Library)]
    public static partial void pa_operation_unref(nint operation);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint pa_stream_new(nint context, string name, in SampleSpec format, nint channelMap);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int pa_stream_connect_record(nint stream, string device, in BufferAttributes buffer, int flags);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int pa_stream_connect_playback(nint stream, string? device, in BufferAttributes buffer, int flags, nint volume, nint partner);

    [LibraryImport(Library)]
    public static partial int pa_stream_get_state(nint stream);

    [LibraryImport(Library)]
    public static partial int pa_stream_peek(nint stream, out float* data, out nuint bytes);

    [LibraryImport(Library)]
    public static partial int pa_stream_drop(nint stream);

    [LibraryImport(Library)]
    public static partial nint pa_stream_writable_size(nint stream);

    [LibraryImport(Library)]
    public static partial int pa_stream_write(nint stream, ReadOnlySpan<float> data, nuint bytes, nint free, long offset, int seek);

    [LibraryImport(Library)]
    public static partial int pa_stream_get_latency(nint stream, out ulong microseconds, out int isNegative);

    [LibraryImport(Library)]
    public static partial int pa_stream_disconnect(nint stream);

    [LibraryImport(Library)]
    public static partial void pa_stream_unref(nint stream);

    [LibraryImport(Library)]
    public static partial nint pa_strerror(int error);

    public readonly record struct SampleSpec(int Format, int Rate, byte Channels);

    /// <summary>Sizes in bytes. -1 leaves one to the server.</summary>
    public readonly record struct BufferAttributes(int MaxLength, int TargetLength, int Prebuffer, int MinRequest, int Fragment);

    /// <summary>The start of pa_server_info.</summary>
    public readonly record struct ServerInfo(nint User, nint Host, nint Version, nint Name, SampleSpec Format, nint DefaultSink, nint DefaultSource);

    /// <summary>The start of both pa_sink_info and pa_source_info.</summary>
    public readonly record struct DeviceInfo(nint Name, uint Index, nint Description);
}
