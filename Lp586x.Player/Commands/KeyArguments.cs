namespace Lp586x.Player;

/// <summary>The option that gives a scene its key presses. A command that presses keys itself always gets a <see cref="KeyInput"/>.</summary>
internal sealed class KeyArguments(bool commandPressesKeys)
{
    private readonly Option<string> _keys = new("--keys")
    {
        HelpName = "SRC",
        Description = "Key presses: auto (all keyboards), terminal, an input device, or a file with lines like '1.5 down A'.",
    };

    public void AddTo(Command command) => command.AddAll(_keys);

    /// <summary>Adds the keys to <paramref name="inputs"/>, or gives a hint if the scene wants some and none are named.</summary>
    public void Open(ParseResult line, Scene scene, PixelMap map, bool isLive, OpenInputs inputs, Action<string> report)
    {
        if (line.GetValue(_keys) is not { } source)
        {
            if (commandPressesKeys)
            {
                inputs.All.Add(new KeyInput());
            }
            else if (scene.Reads.Contains(typeof(KeyInput)))
            {
                report($"lp586x: hint: this scene reacts to keys, and gets no presses; add {(isLive ? "--keys auto, --keys terminal or " : "")}--keys FILE");
            }

            return;
        }

        var word = FileArgument.Checked(source).ToLowerInvariant();
        if (word is not ("auto" or "terminal") && !InputCalls.IsDeviceOrFifo(source) && !source.StartsWith("/dev/input/", StringComparison.Ordinal))
        {
            inputs.All.Add(Script(source, map, report));
            inputs.Files.Add(source);
            return;
        }

        inputs.All.Add(!isLive ? throw new UsageException($"--keys {source} is live, and this run is not in real time; give a file with lines like '1.5 down A'")
            : word == "terminal" ? Terminal()
            : KeyInput.Listen(word == "auto" ? null : source, message => report($"lp586x: warning: {message}")));
    }

    private static KeyInput Script(string path, PixelMap map, Action<string> report)
    {
        var keys = Path.Exists(path)
            ? KeyScript.Load(path, map)
            : throw new UsageException($"--keys takes auto, terminal, an input device or a script, and there is no file '{path}'");
        if (!keys.Script.Any(change => change.IsDown && !KeyMap.Of(map).PixelsOf(change).IsEmpty))
        {
            report($"lp586x: warning: {path} presses no key that this board has");
        }

        return keys;
    }

    private static KeyInput Terminal()
    {
        var keys = Console.IsInputRedirected ? throw new UsageException("--keys terminal needs a terminal as standard input") : new KeyInput();
        keys.Source = new TerminalKeys(keys);
        return keys;
    }
}
