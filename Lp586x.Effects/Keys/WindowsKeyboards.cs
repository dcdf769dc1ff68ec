using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Lp586x.Effects;

/// <summary>Reads every keyboard through Raw Input and a hidden window. Unlike a hook, that cannot delay or swallow another program's keys.</summary>
[SupportedOSPlatform("windows")]
internal sealed unsafe partial class WindowsKeyboards : IDisposable
{
    private const uint InputMessage = 0xFF, QuitMessage = 0x12, InBackgroundToo = 0x100, Remove = 1, InputData = 0x1000_0003;
    private const nint MessageOnly = -3;
    private const ushort Desktop = 1, Keyboard = 6;

    // In the order of Key.Locks.
    private static readonly int[] LockVirtualKeys = [0x90, 0x14, 0x91];

    private readonly KeyInput _keys;
    private readonly HashSet<string> _held = [];
    private readonly Thread _thread;
    private uint _threadId;

    /// <exception cref="IOException">Windows refuses, as it does where there is no desktop.</exception>
    public WindowsKeyboards(KeyInput keys)
    {
        var started = new TaskCompletionSource();
        (_keys, _thread) = (keys, new Thread(() => Run(started)) { IsBackground = true, Name = "lp586x keys" });
        _thread.Start();
        started.Task.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        if (_thread.IsAlive && PostThreadMessageW(_threadId, QuitMessage, 0, 0) != 0)
        {
            _thread.Join();
        }
    }

    [LibraryImport("user32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        uint extendedStyle, string kind, string? title, uint style, int x, int y, int width, int height, nint parent, nint menu, nint instance, nint data);

    [LibraryImport("user32")]
    private static partial int DestroyWindow(nint window);

    [LibraryImport("user32", SetLastError = true)]
    private static partial int RegisterRawInputDevices(in Registration device, uint count, int size);

    [LibraryImport("user32")]
    private static partial int GetRawInputData(nint input, uint command, out RawKey data, ref int size, int headerSize);

    [LibraryImport("user32")]
    private static partial int GetMessageW(out Message message, nint window, uint first, uint last);

    [LibraryImport("user32")]
    private static partial nint DispatchMessageW(in Message message);

    [LibraryImport("user32")]
    private static partial int PostThreadMessageW(uint thread, uint message, nint first, nint second);

    [LibraryImport("user32")]
    private static partial short GetKeyState(int virtualKey);

    [LibraryImport("kernel32")]
    private static partial uint GetCurrentThreadId();

    private void Run(TaskCompletionSource started)
    {
        _threadId = GetCurrentThreadId();
        var window = CreateWindowExW(0, "STATIC", null, 0, 0, 0, 0, 0, MessageOnly, 0, 0, 0);
        if (window == 0 || RegisterRawInputDevices(new Registration(Desktop, Keyboard, InBackgroundToo, window), 1, sizeof(Registration)) == 0)
        {
            started.SetException(new IOException($"Windows gives no keyboard input: {Marshal.GetLastPInvokeErrorMessage()}"));
            return;
        }

        for (var i = 0; i < LockVirtualKeys.Length; i++)
        {
            _keys.SetLock(Key.Locks[i], (GetKeyState(LockVirtualKeys[i]) & 1) != 0);
        }

        started.SetResult();
        while (GetMessageW(out var message, 0, 0, 0) > 0)
        {
            var size = sizeof(RawKey);
            if (message.Kind == InputMessage && GetRawInputData(message.Second, InputData, out var raw, ref size, sizeof(RawHeader)) > 0)
            {
                Take(raw);
            }

            DispatchMessageW(message);
        }

        _ = RegisterRawInputDevices(new Registration(Desktop, Keyboard, Remove, 0), 1, sizeof(Registration));
        _ = DestroyWindow(window);
    }

    private void Take(in RawKey raw)
    {
        // Pause ends in Num Lock's code, with a virtual key of FFh. A held key repeats its make code.
        const int IsBreak = 1, HasE0 = 2, HasE1 = 4, PartOfSequence = 0xFF;
        var (isDown, prefix) = ((raw.Flags & IsBreak) == 0, (raw.Flags & HasE0) != 0 ? 0xE0 : (raw.Flags & HasE1) != 0 ? 0xE1 : 0);
        if (raw.VirtualKey != PartOfSequence && ScanCodes.KeyOf(prefix, raw.MakeCode) is { Name: var key } && (isDown ? _held.Add(key) : _held.Remove(key)))
        {
            _keys.Post(key, isDown);
        }
    }

    private readonly record struct Registration(ushort UsagePage, ushort Usage, uint Flags, nint Window);

    private readonly record struct Message(nint Window, uint Kind, nint First, nint Second, uint Time, int X, int Y, uint Reserved);

    private readonly record struct RawHeader(uint Kind, uint Size, nint Device, nint Parameter);

    private readonly record struct RawKey(RawHeader Header, ushort MakeCode, ushort Flags, ushort Reserved, ushort VirtualKey, uint Message, uint Extra);
}
