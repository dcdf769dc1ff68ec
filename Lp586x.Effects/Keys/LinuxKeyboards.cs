using System.Globalization;

namespace Lp586x.Effects;

/// <summary>Reads Linux input devices on one thread, and looks every so often for those that have been plugged in, or in again.</summary>
internal sealed class LinuxKeyboards : IDisposable
{
    private const int WakeMilliseconds = 100, SearchMilliseconds = 500;

    private readonly KeyInput _keys;
    private readonly Func<IEnumerable<string>> _search;
    private readonly Action<string>? _log;
    private readonly List<InputDevice> _open = [];
    private readonly HashSet<string> _refused = [];
    private readonly Thread _thread;
    private volatile bool _isStopping;

    private LinuxKeyboards(KeyInput keys, Func<IEnumerable<string>> search, Action<string>? log)
    {
        (_keys, _search, _log) = (keys, search, log);
        _thread = new Thread(Run) { IsBackground = true, Name = "lp586x keys" };
    }

    /// <exception cref="IOException">The device cannot be read now.</exception>
    public static LinuxKeyboards One(KeyInput keys, string path, Action<string>? log)
    {
        var reader = new LinuxKeyboards(keys, () => Path.Exists(path) ? [path] : [], log);
        reader._open.Add(new InputDevice(path, keys));
        reader._thread.Start();
        return reader;
    }

    /// <summary>Every keyboard. Having none, or none that can be read, is logged and may yet change.</summary>
    /// <param name="keys">Gets the presses.</param>
    /// <param name="log">Gets the messages.</param>
    /// <param name="root">The folder that holds dev and sys.</param>
    public static LinuxKeyboards All(KeyInput keys, Action<string>? log, string root = "/")
    {
        var reader = new LinuxKeyboards(keys, () => Keyboards(root), log);
        reader.Search();
        if (reader._open.Count + reader._refused.Count == 0)
        {
            log?.Invoke($"there is no keyboard in {Path.Combine(root, "dev/input")} yet; one that is plugged in will be read");
        }

        reader._thread.Start();
        return reader;
    }

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();
    }

    // Anyone may read what sysfs says of a device, so mice and power buttons are never opened.
    private static List<string> Keyboards(string root)
    {
        var folder = Path.Combine(root, "dev/input");
        return [.. Quietly(() => Directory.GetFiles(folder, "event*"), []).Order().Where(device => HasTypingKeys(
            Quietly(() => File.ReadAllText(Path.Combine(root, "sys/class/input", Path.GetFileName(device), "device/capabilities/key")), "")))];
    }

    // The bitmap is words in hex with the lowest last. On a 64-bit kernel codes 1 to 63 are in that word, and on any, Esc to S.
    private static bool HasTypingKeys(string bitmap) =>
        ulong.TryParse(bitmap.Trim().Split(' ')[^1], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var low) && low > 1;

    private static T Quietly<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return otherwise;
        }
    }

    private void Search()
    {
        var present = _search().ToList();
        _refused.IntersectWith(present);
        foreach (var path in present.Except(_open.ConvertAll(device => device.Path)))
        {
            try
            {
                _open.Add(new InputDevice(path, _keys));
                _refused.Remove(path);
            }
            catch (IOException refusal)
            {
                // udev sets a new device's permissions a moment after it appears, and one message serves for all keyboards.
                if (_refused.Add(path) && _refused.Count == 1 && (!_thread.IsAlive || _open.Count == 0))
                {
                    _log?.Invoke(refusal.Message);
                }
            }
        }
    }

    private void Run()
    {
        InputCalls.PollEntry[] entries = [];
        for (var nextSearch = Environment.TickCount64 + SearchMilliseconds; !_isStopping;)
        {
            entries = entries.Length == _open.Count ? entries : new InputCalls.PollEntry[_open.Count];
            for (var i = 0; i < entries.Length; i++)
            {
                entries[i] = new InputCalls.PollEntry(_open[i].Descriptor);
            }

            _ = InputCalls.Poll(entries, (nuint)entries.Length, WakeMilliseconds);
            for (var i = entries.Length - 1; i >= 0; i--)
            {
                if (entries[i].Seen != 0 && !_open[i].Read())
                {
                    _open[i].Dispose();
                    _open.RemoveAt(i);
                }
            }

            if (Environment.TickCount64 >= nextSearch)
            {
                Search();
                nextSearch = Environment.TickCount64 + SearchMilliseconds;
            }
        }

        _open.ForEach(device => device.Dispose());
    }
}
