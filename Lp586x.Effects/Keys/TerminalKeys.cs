namespace Lp586x.Effects;

/// <summary>Reads what is typed in the process's terminal. A terminal tells of no releases, so each key is a tap.</summary>
internal sealed class TerminalKeys : IDisposable
{
    // A read that waits cannot be called off, and would take a key that was meant for the shell.
    private const int LookMilliseconds = 4;

    private readonly KeyInput _keys;
    private readonly Thread _thread;
    private volatile bool _isStopping;

    /// <summary>The runtime turns the terminal's echo off, and puts its modes back however the process ends.</summary>
    public TerminalKeys(KeyInput keys)
    {
        (_keys, _thread) = (keys, new Thread(Run) { IsBackground = true, Name = "lp586x keys" });
        _thread.Start();
    }

    /// <summary>The key that makes this on a US layout, if there is one.</summary>
    public static Key? KeyOf(ConsoleKeyInfo typed) =>
        typed.KeyChar is >= ' ' and <= '~' ? KeyNames.OfCharacter(typed.KeyChar) : KeyNames.Find(typed.Key.ToString());

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();

        // The runtime puts the keypad in application mode as well, and leaves it so.
        if (!OperatingSystem.IsWindows() && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb"))
        {
            Console.Out.Write("\e[?1l\e>");
        }
    }

    private void Run()
    {
        try
        {
            while (!_isStopping)
            {
                if (!Console.KeyAvailable)
                {
                    Thread.Sleep(LookMilliseconds);
                }
                else if (KeyOf(Console.ReadKey(intercept: true)) is { } key)
                {
                    _keys.Post(key.Name, isDown: true);
                    _keys.Post(key.Name, isDown: false);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or InvalidOperationException)
        {
            // The terminal has been closed, so there are no more keys. The scene plays on.
        }
    }
}
