using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects.Tests;

/// <summary>FIFOs in a folder of the test's own stand in for input devices.</summary>
public sealed class LinuxKeyboardTests : IDisposable
{
    private const int Sync = 0, KeyChange = 1, Misc = 4, Led = 0x11, Esc = 1, A = 30, Caps = 58;
    private const string Keyboard = "402000000 3803078f800d001 feffffdfffefffff fffffffffffffffe", Mouse = "1f0000 0 0 0 0";

    private readonly TempFolder _folder = new();
    private readonly KeyInput _keys = new();
    private readonly ConcurrentQueue<string> _log = new();
    private readonly Renderer _renderer;
    private double _time;

    public LinuxKeyboardTests() => _renderer = new Renderer(
        new Scene(new Light(Fx.KeyHeld(), Fx.KeyLocked("Caps Lock"), Fx.PressNumber() / 8)),
        PixelMap.Of([new(0, 0, "Esc"), new(1, 0, "A")]),
        new RenderOptions { Inputs = [_keys], Fusing = Fusing.Never });

    private Frame Next => _renderer.Render(++_time);

    public void Dispose()
    {
        _keys.Dispose();
        _renderer.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void Records_of_either_size_are_read_however_they_are_split_and_repeats_are_no_presses(int word)
    {
        var decoder = new EventDecoder(_keys, (_, _) => false, word);
        foreach (var piece in Records(word, (Misc, 4, 0x70004), (KeyChange, A, 1), (Sync, 0, 0), (KeyChange, A, 2), (KeyChange, 0xFFFF, 1)).Chunk(5))
        {
            decoder.Take(piece);
        }

        Assert.Equal([0, 1], Next.Red.ToArray());
        Assert.Equal(1, Next.Blue[0] * 8);
    }

    [Fact]
    public void After_an_overrun_the_device_is_asked_what_it_holds()
    {
        var decoder = new EventDecoder(_keys, (request, bits) => request == EventDecoder.HeldKeys && (bits[0] = 1 << Esc) != 0, 8);
        decoder.Take(Records(8, (KeyChange, A, 1), (Sync, 3, 0), (KeyChange, Caps, 1), (Sync, 0, 0)));
        _renderer.Render(++_time);
        Assert.Equal([1, 0], Next.Red.ToArray());
        Assert.Equal(0, Next.Green[0]);
    }

    [Fact]
    public void Where_a_keyboard_has_lock_leds_they_decide()
    {
        var decoder = new EventDecoder(_keys, (request, bits) => (bits[0] = request == EventDecoder.PresentLeds ? (byte)7 : (byte)2) != 0, 8);
        decoder.Take(Records(8, (KeyChange, Caps, 1)));
        Assert.Equal(1, Next.Green[0]);
        decoder.Take(Records(8, (Led, 1, 0)));
        Assert.Equal(0, Next.Green[0]);
    }

    [Fact]
    public void A_device_that_goes_lets_go_of_its_keys_and_is_read_again_when_it_is_back()
    {
        var path = Plug("event0", Keyboard);
        _keys.Source = LinuxKeyboards.One(_keys, path, _log.Enqueue);
        Hold(path, A, pixel: 1);
        Hold(path, Esc, pixel: 0);
        Assert.Empty(_log);
    }

    [Fact]
    public void A_keyboard_that_is_plugged_in_later_is_found_and_a_mouse_is_never_opened()
    {
        using var mouse = Writer(Plug("event0", Mouse));
        mouse.Write(Records(nint.Size, (KeyChange, Esc, 1)));
        _keys.Source = LinuxKeyboards.All(_keys, _log.Enqueue, _folder.Root);
        Assert.Contains("no keyboard", Assert.Single(_log));
        Hold(Plug("event1", Keyboard), A, pixel: 1);
        Assert.Equal(1, Next.Blue[0] * 8);
    }

    [Fact]
    public void Without_permission_the_message_gives_the_group_and_the_rule_once()
    {
        string[] paths = [Plug("event0", Keyboard, mode: "000"), Plug("event1", Keyboard, mode: "000")];
        Run("chmod", "755", _folder.Root);

        // Root may read anything, so this thread gives that up. For any other user the call does nothing.
        var user = setfsuid(65534);
        try
        {
            Assert.Contains("usermod -aG input", Assert.Throws<IOException>(() => KeyInput.Listen(paths[0])).Message);
            _keys.Source = LinuxKeyboards.All(_keys, _log.Enqueue, _folder.Root);
        }
        finally
        {
            _ = setfsuid(user);
        }

        Assert.Contains("/etc/udev/rules.d", Assert.Single(_log));
    }

    [Fact]
    public void What_is_no_input_device_is_refused()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Input devices are Linux's.");
        Assert.Contains("not an input device", Assert.Throws<IOException>(() => KeyInput.Listen(_folder.Write("plain", "text"))).Message);
        Assert.Contains("no input device", Assert.Throws<IOException>(() => KeyInput.Listen(_folder.PathOf("missing"))).Message);
    }

    [DllImport("libc")]
    private static extern int setfsuid(int user);

    // Opened for reading too, a FIFO does not wait for another reader.
    private static FileStream Writer(string path) => new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);

    private static byte[] Records(int word, params (int Type, int Code, int Value)[] events) => [.. events.SelectMany(change => (byte[])
        [.. new byte[2 * word], .. BitConverter.GetBytes((ushort)change.Type), .. BitConverter.GetBytes((ushort)change.Code), .. BitConverter.GetBytes(change.Value)])];

    private static void Run(string program, params string[] args)
    {
        using var process = Process.Start(Needs.Program(program), args);
        process.WaitForExit();
    }

    private void Hold(string path, int code, int pixel)
    {
        using (var device = Writer(path))
        {
            device.Write(Records(nint.Size, (KeyChange, code, 1), (Sync, 0, 0)));
            Eventually.True(() => Next.Red[pixel] == 1);
        }

        Eventually.True(() => Next.Red[pixel] == 0);
    }

    private string Plug(string name, string keys, string mode = "600")
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Input devices are Linux's.");
        _folder.Write($"sys/class/input/{name}/device/capabilities/key", keys + "\n");
        var path = Path.Combine(Directory.CreateDirectory(_folder.PathOf("dev/input")).FullName, name);
        Run("mkfifo", "-m", mode, path);
        return path;
    }
}
