namespace Lp586x.Effects;

/// <summary>
/// The keys that a scene reacts to. Put one in <see cref="RenderOptions.Inputs"/>. Any thread may press and release keys, and a press
/// shows in the next frame. Presses stay in memory only, and are wiped as they grow old.
/// </summary>
public sealed class KeyInput : SceneInput, IDisposable
{
    /// <summary>The most presses and releases that wait for a frame. Beyond that the oldest are lost.</summary>
    internal const int Capacity = 1024;

    /// <summary>How long presses are kept, so that a scene which has just been loaded knows of them.</summary>
    internal const double KeptSeconds = 10;

    private readonly Lock _gate = new();
    private readonly KeyEvent[] _ring = new KeyEvent[Capacity];

    // Events are numbered. Those from _oldest up to _timed belong to frames, and those up to _posted wait for the next.
    private long _oldest, _timed, _posted;
    private double _frameTime = double.NegativeInfinity;
    private volatile int _locks;

    /// <summary>Keys that only <see cref="Press(string)"/> and <see cref="Release(string)"/> move, as on a keyboard that scans its own matrix.</summary>
    public KeyInput()
    {
    }

    /// <summary>Presses at fixed times, in the order of time.</summary>
    internal KeyEvent[] Script { get; init; } = [];

    /// <summary>What feeds it, which ends with it.</summary>
    internal IDisposable? Source { get; set; }

    /// <summary>The locks that are on, as a sum of <see cref="Key.LockBit"/>.</summary>
    internal int Locks => _locks;

    /// <summary>Listens to the computer's keyboards, on Linux or Windows, and to those plugged in later. Other programs still get every key.</summary>
    /// <param name="device">On Linux, the one input device to read, such as /dev/input/event3; all keyboards if not given.</param>
    /// <param name="log">Told if there is no keyboard yet, or no permission to read one.</param>
    /// <exception cref="IOException">The device cannot be read, or the system has no way to read keyboards. The message says what to do.</exception>
    public static KeyInput Listen(string? device = null, Action<string>? log = null)
    {
        var keys = new KeyInput();
        keys.Source = OperatingSystem.IsLinux() ? (device is null ? LinuxKeyboards.All(keys, log) : LinuxKeyboards.One(keys, device, log))
            : OperatingSystem.IsWindows() && device is null ? new WindowsKeyboards(keys)
            : throw new IOException("keyboards are read on Linux and Windows, and single devices only on Linux; use the terminal or a script");
        return keys;
    }

    /// <summary>Presses a key. A lock key also switches its lock. A name that the map lacks lights nothing.</summary>
    /// <param name="key">Any usual name of a key, such as "Esc", "Escape" or "KC_ESC", or the name of a pixel.</param>
    public void Press(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        Post(KeyNames.Plain(key), isDown: true);
    }

    /// <summary>Lets go of a key.</summary>
    /// <inheritdoc cref="Press(string)" path="/param"/>
    public void Release(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        Post(KeyNames.Plain(key), isDown: false);
    }

    /// <summary>Sets a lock to what the host says that it is.</summary>
    /// <param name="key">"Caps Lock", "Num Lock" or "Scroll Lock".</param>
    /// <param name="isOn">Its state.</param>
    /// <exception cref="ArgumentException">The key is none of these.</exception>
    public void SetLock(string key, bool isOn)
    {
        var bit = LockBit(key);
        lock (_gate)
        {
            _locks = isOn ? _locks | bit : _locks & ~bit;
        }
    }

    /// <summary>Stops reading keyboards, if it read any.</summary>
    public void Dispose() => Source?.Dispose();

    /// <exception cref="ArgumentException">The key is no lock key.</exception>
    internal static int LockBit(string key) => Key.LockBit(KeyNames.Plain(key)) is > 0 and var bit
        ? bit
        : throw new ArgumentException($"'{key}' is not a lock key; they are {string.Join(", ", Key.Locks)}.");

    /// <summary>Presses the pixel with this index, whether or not it has a name.</summary>
    internal void Press(int pixel) => Post(new KeyEvent(0, null, IsDown: true, pixel), 0);

    internal void Release(int pixel) => Post(new KeyEvent(0, null, IsDown: false, pixel), 0);

    /// <summary>A change of a key with a plain name. A source that is told the state of the locks does not have presses switch them.</summary>
    internal void Post(string key, bool isDown, bool switchesLocks = true) =>
        Post(new KeyEvent(0, key, isDown), isDown && switchesLocks ? Key.LockBit(key) : 0);

    /// <summary>Gives the event with this number, or the oldest one after it that is left, if a frame has taken it by that time.</summary>
    internal bool TryRead(ref long number, double time, out KeyEvent change)
    {
        lock (_gate)
        {
            number = Math.Max(number, _oldest);
            change = _ring[number % Capacity];
            return number < _timed && change.Time <= time;
        }
    }

    internal override void BeginFrame(double time)
    {
        lock (_gate)
        {
            // When time goes back, what was pressed has not happened yet.
            while (_oldest < _timed && (time < _frameTime || _ring[_oldest % Capacity].Time < _frameTime - KeptSeconds))
            {
                _ring[_oldest++ % Capacity] = default;
            }

            for (_frameTime = time; _timed < _posted; _timed++)
            {
                _ring[_timed % Capacity] = _ring[_timed % Capacity] with { Time = time };
            }
        }
    }

    internal override void Advance(double time)
    {
    }

    private void Post(KeyEvent change, int switchedLocks)
    {
        lock (_gate)
        {
            _locks ^= switchedLocks;
            _ring[_posted++ % Capacity] = change;
            _oldest = Math.Max(_oldest, _posted - Capacity);
            _timed = Math.Max(_timed, _oldest);
        }
    }
}
