using System.Runtime.InteropServices;
using static Lp586x.Effects.LibPulse;

namespace Lp586x.Effects;

/// <summary>PulseAudio, and PipeWire through its PulseAudio server. What speakers play is heard through their monitor source.</summary>
internal sealed unsafe class PulseSystem : SoundSystem
{
    public override List<AudioDevice> Devices()
    {
        var found = new List<(string Id, string Name)>();
        using var handle = new GCHandle<List<(string, string)>>(found);
        using var server = new PulseConnection();
        var state = GCHandle<List<(string, string)>>.ToIntPtr(handle);
        server.Finish(pa_context_get_sink_info_list(server.Context, &Collect, state));
        var speakers = found.Count;
        server.Finish(pa_context_get_source_info_list(server.Context, &Collect, state));
        return [.. found.Select((device, index) => new AudioDevice(device.Id, device.Name, isMicrophone: index >= speakers))
            .Where(device => !device.Id.EndsWith(PulseRecorder.MonitorSuffix, StringComparison.Ordinal))];
    }

    public override Recorder Record(string? id, bool isMicrophone) => Connect(server => new PulseRecorder(server, id, isMicrophone));

    public override Speaker Play(string? id, int rate, int channels) => Connect(server => new PulseSpeaker(server, id, rate, channels));

    private static T Connect<T>(Func<PulseConnection, T> open)
    {
        var server = new PulseConnection();
        try
        {
            return open(server);
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    [UnmanagedCallersOnly]
    private static void Collect(nint context, DeviceInfo* device, int isEnd, nint state)
    {
        if (isEnd == 0)
        {
            GCHandle<List<(string, string)>>.FromIntPtr(state).Target.Add(
                (Marshal.PtrToStringUTF8(device->Name) ?? "", Marshal.PtrToStringUTF8(device->Description) ?? ""));
        }
    }

    private sealed class PulseSpeaker : Speaker
    {
        private readonly PulseConnection _server;

        public PulseSpeaker(PulseConnection server, string? sink, int rate, int channels)
        {
            _server = server;
            var buffer = new BufferAttributes(-1, (int)(rate * BufferSeconds) * channels * sizeof(float), -1, -1, -1);
            var flags = InterpolateTiming | AutoTimingUpdate | AdjustLatency | (sink is null ? 0 : DontMove);
            server.OpenStream("music", rate, channels, stream => pa_stream_connect_playback(stream, sink, buffer, flags, 0, 0));
        }

        public override double Latency =>
            pa_stream_get_latency(_server.Stream, out var microseconds, out var isNegative) < 0 ? double.NaN : isNegative != 0 ? 0 : microseconds / 1e6;

        public override int Write(ReadOnlySpan<float> samples)
        {
            var room = pa_stream_writable_size(_server.Stream);
            _server.Check(room >= 0);
            if (room == 0)
            {
                _server.Wait();
                return 0;
            }

            // The server takes more than it asked for, so a block is never split.
            _server.Check(pa_stream_write(_server.Stream, samples, (nuint)samples.Length * sizeof(float), 0, 0, 0) >= 0);
            return samples.Length;
        }

        public override void Dispose() => _server.Dispose();
    }
}
