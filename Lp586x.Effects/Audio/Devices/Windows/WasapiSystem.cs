using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio.CoreAudioApi;
using NAudio.Wave;

namespace Lp586x.Effects;

/// <summary>Windows, through NAudio's shared-mode WASAPI. What speakers play is heard by loopback capture.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WasapiSystem : SoundSystem
{
    private const int DeviceMilliseconds = 60;

    public override List<AudioDevice> Devices() => Guard(() =>
    {
        using var endpoints = new MMDeviceEnumerator();
        var devices = new List<AudioDevice>();
        foreach (var device in endpoints.EnumerateAudioEndPoints(DataFlow.All, DeviceState.Active))
        {
            using (device)
            {
                devices.Add(new AudioDevice(device.ID, device.FriendlyName, device.DataFlow == DataFlow.Capture));
            }
        }

        return devices;
    });

    public override Recorder Record(string? id, bool isMicrophone) => Guard(() => new Capture(Find(id, isMicrophone), isMicrophone));

    public override Speaker Play(string? id, int rate, int channels) => Guard(() => new Output(Find(id, isMicrophone: false), rate, channels));

    private static MMDevice Find(string? id, bool isMicrophone)
    {
        using var endpoints = new MMDeviceEnumerator();
        return id is null ? endpoints.GetDefaultAudioEndpoint(isMicrophone ? DataFlow.Capture : DataFlow.Render, Role.Multimedia) : endpoints.GetDevice(id);
    }

    private static T Guard<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception failure) when (failure is not IOException)
        {
            throw Gone(failure);
        }
    }

    private static IOException Gone(Exception? cause) => new($"Windows says '{cause?.Message.Trim() ?? "the device has stopped"}'", cause);

    private sealed class Capture : Recorder
    {
        private readonly SampleQueue _queue = new(RecordingRate / 2);
        private readonly MMDevice _device;
        private readonly WasapiRecorder _recorder;
        private volatile IOException? _failure;

        public Capture(MMDevice device, bool isMicrophone)
        {
            var builder = new WasapiRecorderBuilder().WithDevice(_device = device).WithBufferLength(DeviceMilliseconds)
                .WithFormat(WaveFormat.CreateIeeeFloatWaveFormat(RecordingRate, 1));
            _recorder = (isMicrophone ? builder : builder.WithLoopbackCapture()).Build();
            _recorder.DataAvailable += (bytes, flags, _, _) =>
                _queue.Put(flags.HasFlag(AudioClientBufferFlags.Silent) ? [] : MemoryMarshal.Cast<byte, float>(bytes));
            _recorder.RecordingStopped += (_, stop) => _failure = Gone(stop.Exception);
            _recorder.StartRecording();
        }

        public override int Read(Span<float> samples) => _failure is { } failure ? throw failure : _queue.Take(samples, WaitMilliseconds);

        public override void Dispose()
        {
            _recorder.Dispose();
            _device.Dispose();
        }
    }

    private sealed class Output : Speaker, IWaveProvider
    {
        private readonly SampleQueue _queue;
        private readonly MMDevice _device;
        private readonly WasapiPlayer _player;
        private volatile IOException? _failure;

        public Output(MMDevice device, int rate, int channels)
        {
            (WaveFormat, _queue) = (WaveFormat.CreateIeeeFloatWaveFormat(rate, channels), new SampleQueue((int)(rate * BufferSeconds) * channels));
            _player = new WasapiPlayerBuilder().WithDevice(_device = device).WithLatency(DeviceMilliseconds).Build();
            _player.PlaybackStopped += (_, stop) => _failure = Gone(stop.Exception);
            _player.Init(this);
            _player.Play();
        }

        public WaveFormat WaveFormat { get; }

        // The device's buffer is topped up every few milliseconds, so it is always nearly full.
        public override double Latency => (double)_queue.Count / WaveFormat.Channels / WaveFormat.SampleRate + _player.AverageLatency.TotalSeconds;

        public override int Write(ReadOnlySpan<float> samples) => _failure is { } failure ? throw failure : _queue.Put(samples, Recorder.WaitMilliseconds);

        // A short read would end the playback.
        public int Read(Span<byte> buffer)
        {
            var samples = MemoryMarshal.Cast<byte, float>(buffer);
            samples[_queue.Take(samples)..].Clear();
            return buffer.Length;
        }

        public override void Dispose()
        {
            _player.Dispose();
            _device.Dispose();
        }
    }
}
