namespace Lp586x.Player;

/// <summary>The options that give a scene its audio and keys.</summary>
internal sealed class InputArguments(bool commandPressesKeys = false)
{
    private readonly AudioArguments _audio = new();
    private readonly KeyArguments _keys = new(commandPressesKeys);

    public void AddTo(Command command)
    {
        _audio.AddTo(command);
        _keys.AddTo(command);
    }

    /// <summary>Opens the inputs. <paramref name="isLive"/> says whether the scene runs in real time.</summary>
    public OpenInputs Open(ParseResult line, Scene scene, PixelMap map, bool isLive, Action<string> report)
    {
        var inputs = new OpenInputs();
        try
        {
            _audio.Open(line, scene, isLive, inputs, report);
            _keys.Open(line, scene, map, isLive, inputs, report);
            inputs.All.Add(new StreamMonitor(message => report($"lp586x: {message}")));
            return inputs;
        }
        catch
        {
            inputs.Dispose();
            throw;
        }
    }
}

/// <summary>Inputs that a command has opened, and the files that they read.</summary>
internal sealed class OpenInputs : IDisposable
{
    public List<SceneInput> All { get; } = [];

    public List<string> Files { get; } = [];

    public void Dispose() => All.OfType<IDisposable>().ToList().ForEach(input => input.Dispose());
}
