using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>An AudioToolbox queue of floats. The system's thread moves them between its buffers and <see cref="Samples"/>.</summary>
internal sealed unsafe partial class AudioQueue : IDisposable
{
    /// <summary>What its own buffers hold.</summary>
    public const double HeldSeconds = (double)Buffers / BuffersPerSecond;

    private const string Library = "/System/Library/Frameworks/AudioToolbox.framework/AudioToolbox";
    private const int Buffers = 6, BuffersPerSecond = 100, PackedFloats = 1 | 8, LongestStallMilliseconds = 3000;

    private readonly SampleQueue _samples;
    private readonly nint _queue;
    private GCHandle<AudioQueue> _self;
    private long _lastCall = Environment.TickCount64;

    public AudioQueue(string? id, bool isInput, int rate, int channels)
    {
        (_samples, _self) = (new SampleQueue((int)(rate * Speaker.BufferSeconds) * channels), new GCHandle<AudioQueue>(this));
        var (frameBytes, state) = (channels * sizeof(float), GCHandle<AudioQueue>.ToIntPtr(_self));
        var format = new StreamFormat(rate, CoreAudioSystem.Code("lpcm"), PackedFloats, frameBytes, 1, frameBytes, channels, 32, 0);
        try
        {
            Check(isInput
                ? AudioQueueNewInput(format, &Recorded, state, 0, 0, 0, out _queue)
                : AudioQueueNewOutput(format, &Played, state, 0, 0, 0, out _queue));
            Check(id is null ? 0 : CoreAudioSystem.WithText(id, text => AudioQueueSetProperty(_queue, CoreAudioSystem.Code("aqcd"), text, sizeof(nint))));
            for (var i = 0; i < Buffers; i++)
            {
                Check(AudioQueueAllocateBuffer(_queue, rate / BuffersPerSecond * frameBytes, out var buffer));
                NativeMemory.Clear(buffer->Data, (nuint)buffer->Capacity);
                buffer->Length = isInput ? 0 : buffer->Capacity;
                Check(AudioQueueEnqueueBuffer(_queue, buffer, 0, 0));
            }

            Check(AudioQueueStart(_queue, 0));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>A queue whose device is gone just stops calling, and that is then an <see cref="IOException"/> here.</summary>
    public SampleQueue Samples =>
        Environment.TickCount64 - Volatile.Read(ref _lastCall) < LongestStallMilliseconds ? _samples : throw new IOException("the device has stopped");

    public void Dispose()
    {
        _ = _queue == 0 ? 0 : AudioQueueDispose(_queue, atOnce: 1);
        _self.Dispose();
    }

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new IOException($"Core Audio gives error {status}");
        }
    }

    private static SampleQueue Called(nint state)
    {
        var self = GCHandle<AudioQueue>.FromIntPtr(state).Target;
        Volatile.Write(ref self._lastCall, Environment.TickCount64);
        return self._samples;
    }

    [UnmanagedCallersOnly]
    private static void Recorded(nint state, nint queue, QueueBuffer* buffer, nint time, uint packets, nint descriptions)
    {
        Called(state).Put(new ReadOnlySpan<float>(buffer->Data, buffer->Length / sizeof(float)));
        _ = AudioQueueEnqueueBuffer(queue, buffer, 0, 0);
    }

    [UnmanagedCallersOnly]
    private static void Played(nint state, nint queue, QueueBuffer* buffer)
    {
        var samples = new Span<float>(buffer->Data, buffer->Capacity / sizeof(float));
        samples[Called(state).Take(samples)..].Clear();
        _ = AudioQueueEnqueueBuffer(queue, buffer, 0, 0);
    }

    [LibraryImport(Library)]
    private static partial int AudioQueueNewInput(
        in StreamFormat format, delegate* unmanaged<nint, nint, QueueBuffer*, nint, uint, nint, void> recorded,
        nint state, nint loop, nint mode, uint flags, out nint queue);

    [LibraryImport(Library)]
    private static partial int AudioQueueNewOutput(
        in StreamFormat format, delegate* unmanaged<nint, nint, QueueBuffer*, void> played, nint state, nint loop, nint mode, uint flags, out nint queue);

    [LibraryImport(Library)]
    private static partial int AudioQueueSetProperty(nint queue, uint property, in nint value, int size);

    [LibraryImport(Library)]
    private static partial int AudioQueueAllocateBuffer(nint queue, int bytes, out QueueBuffer* buffer);

    [LibraryImport(Library)]
    private static partial int AudioQueueEnqueueBuffer(nint queue, QueueBuffer* buffer, uint packets, nint descriptions);

    [LibraryImport(Library)]
    private static partial int AudioQueueStart(nint queue, nint time);

    [LibraryImport(Library)]
    private static partial int AudioQueueDispose(nint queue, byte atOnce);

    /// <summary>AudioStreamBasicDescription.</summary>
    private readonly record struct StreamFormat(
        double Rate, uint Encoding, int Flags, int PacketBytes, int PacketFrames, int FrameBytes, int Channels, int Bits, int Reserved);

    /// <summary>The start of AudioQueueBuffer. Sizes are in bytes.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct QueueBuffer
    {
        public int Capacity;
        public float* Data;
        public int Length;
    }
}
