using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>The Linux calls that read input devices. The runtime's own files cannot wait on several at once, or be woken from a read.</summary>
internal static unsafe partial class InputCalls
{
    public const int NotPermitted = 1, NoSuchFile = 2, Interrupted = 4, TryAgain = 11, AccessDenied = 13;

    private const int NonBlocking = 0x800, NoControllingTerminal = 0x100, CloseOnExec = 0x80000;

    /// <summary>Whether the path leads to a character device or a FIFO.</summary>
    public static bool IsDeviceOrFifo(string path) => TypeOf(path) is 0x2000 or 0x1000;

    public static bool IsFifo(string path) => TypeOf(path) is 0x1000;

    /// <summary>For reading only. Gives -1 if it fails.</summary>
    public static int Open(string path) => Open(path, NonBlocking | NoControllingTerminal | CloseOnExec);

    /// <summary>Asks a device for its state with _IOR('E', number, size). Returns whether it answered.</summary>
    public static bool Ask(int descriptor, int number, Span<byte> answer) =>
        Control(descriptor, 0x8000_4500 | (nuint)answer.Length << 16 | (uint)number, answer) >= 0;

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint length);

    [LibraryImport("libc", EntryPoint = "poll")]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int milliseconds);

    [LibraryImport("libc", EntryPoint = "close")]
    public static partial int Close(int descriptor);

    // Unlike stat, statx has one layout on every processor: 256 bytes, with the mode at 28.
    private static int TypeOf(string path)
    {
        const int CurrentFolder = -100, WantType = 1;
        var status = stackalloc ushort[128];
        return OperatingSystem.IsLinux() && Status(CurrentFolder, path, 0, WantType, status) == 0 ? status[14] & 0xF000 : 0;
    }

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Control(int descriptor, nuint request, Span<byte> answer);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Status(int folder, string path, int flags, uint mask, ushort* status);

    /// <summary>A pollfd that waits for something to read.</summary>
    public readonly record struct PollEntry(int Descriptor, short Wanted = 1, short Seen = 0);
}
