using System.Diagnostics;
using System.Runtime.InteropServices;
using static Lp586x.Effects.LibPulse;

namespace Lp586x.Effects;

/// <summary>A connection to PulseAudio or PipeWire, with at most one stream. It makes progress only while its one thread waits in it.</summary>
internal sealed class PulseConnection : IDisposable
{
    private static readonly TimeSpan LongestAnswer = TimeSpan.FromSeconds(3);

    private readonly nint _loop;

    public PulseConnection()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            throw new NoSoundSystemException($"{Library} is not installed");
        }

        _loop = pa_mainloop_new();
        Context = pa_context_new(pa_mainloop_get_api(_loop), "lp586x");
        if (Context == 0 || pa_context_connect(Context, 0, NoAutoSpawn, 0) < 0
            || !WaitUntil(() => pa_context_get_state(Context) >= ContextReady) || pa_context_get_state(Context) != ContextReady)
        {
            Dispose();
            throw new NoSoundSystemException("no PulseAudio or PipeWire server answers");
        }
    }

    public nint Context { get; }

    public nint Stream { get; private set; }

    /// <summary>Makes a stream in place of any earlier one. <paramref name="connect"/> ties it to its device.</summary>
    public void OpenStream(string name, int rate, int channels, Func<nint, int> connect)
    {
        CloseStream();
        Stream = pa_stream_new(Context, name, new SampleSpec(Float32LittleEndian, rate, (byte)channels), 0);
        Check(Stream != 0 && connect(Stream) >= 0 && WaitUntil(() => pa_stream_get_state(Stream) >= StreamReady));
        Check(pa_stream_get_state(Stream) == StreamReady);
    }

    public void Finish(nint operation)
    {
        Check(operation != 0);
        var isDone = WaitUntil(() => pa_operation_get_state(operation) != OperationRunning);
        if (!isDone)
        {
            // Its callback must not run later, when the caller's state is gone.
            pa_operation_cancel(operation);
        }

        pa_operation_unref(operation);
        Check(isDone);
    }

    /// <summary>Deals with what the server sends within a short wait.</summary>
    public void Wait() =>
        Check(pa_mainloop_prepare(_loop, 1000 * Recorder.WaitMilliseconds) >= 0 && pa_mainloop_poll(_loop) >= 0 && pa_mainloop_dispatch(_loop) >= 0);

    public void Check(bool isFine)
    {
        if (!isFine)
        {
            throw new IOException(pa_context_errno(Context) is not 0 and var error
                ? $"the sound server says '{Marshal.PtrToStringUTF8(pa_strerror(error))}'"
                : "the sound server does not answer");
        }
    }

    public void Dispose()
    {
        CloseStream();
        if (Context != 0)
        {
            pa_context_disconnect(Context);
            pa_context_unref(Context);
        }

        pa_mainloop_free(_loop);
    }

    private bool WaitUntil(Func<bool> isDone)
    {
        for (var start = Stopwatch.GetTimestamp(); !isDone() && Stopwatch.GetElapsedTime(start) < LongestAnswer;)
        {
            Wait();
        }

        return isDone();
    }

    private void CloseStream()
    {
        if (Stream != 0)
        {
            _ = pa_stream_disconnect(Stream);
            pa_stream_unref(Stream);
            Stream = 0;
        }
    }
}
