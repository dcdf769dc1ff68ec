using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>An open Linux input device. It is only read, never grabbed, so other programs get every key as before.</summary>
internal sealed class InputDevice : IDisposable
{
    private readonly EventDecoder _decoder;

    /// <exception cref="IOException">It cannot be opened, or is no input device. The message says what to do.</exception>
    public InputDevice(string path, KeyInput keys)
    {
        const int DriverVersion = 0x01;
        (Path, Descriptor) = (path, InputCalls.Open(path));
        if (Descriptor < 0)
        {
            throw new IOException(Refusal(path, Marshal.GetLastPInvokeError()));
        }

        if (!InputCalls.IsFifo(path) && !InputCalls.Ask(Descriptor, DriverVersion, stackalloc byte[sizeof(int)]))
        {
            _ = InputCalls.Close(Descriptor);
            throw new IOException($"{path} is not an input device; keyboards are /dev/input/by-id/*-event-kbd");
        }

        _decoder = new EventDecoder(keys, (request, bits) => InputCalls.Ask(Descriptor, request, bits), nint.Size);
    }

    public string Path { get; }

    public int Descriptor { get; }

    /// <summary>Takes what is waiting. Returns false if the device has gone.</summary>
    public bool Read()
    {
        Span<byte> buffer = stackalloc byte[1536];
        var length = (int)InputCalls.Read(Descriptor, buffer, buffer.Length);
        if (length <= 0)
        {
            return length < 0 && Marshal.GetLastPInvokeError() is InputCalls.TryAgain or InputCalls.Interrupted;
        }

        _decoder.Take(buffer[..length]);
        return true;
    }

    public void Dispose()
    {
        _decoder.ReleaseAll();
        _ = InputCalls.Close(Descriptor);
    }

    private static string Refusal(string path, int error) => error switch
    {
        InputCalls.AccessDenied or InputCalls.NotPermitted =>
            $"no permission to read {path}. Root is not needed: run 'sudo usermod -aG input $USER' and log in again, or put "
            + "SUBSYSTEM==\"input\", ENV{ID_INPUT_KEYBOARD}==\"1\", TAG+=\"uaccess\" in /etc/udev/rules.d/70-lp586x.rules and plug the keyboard in again. "
            + "Either lets all of your programs read what is typed",
        InputCalls.NoSuchFile => $"there is no input device {path}; keyboards are /dev/input/by-id/*-event-kbd",
        _ => $"{path} cannot be opened: {Marshal.GetPInvokeErrorMessage(error)}",
    };
}
