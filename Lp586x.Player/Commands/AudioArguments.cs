namespace Lp586x.Player;

/// <summary>--audio and its companions.</summary>
internal sealed class AudioArguments
{
    private readonly Option<string> _source = new("--audio") { HelpName = "SRC", Description = "A sound file." };

    public void AddTo(Command command) => command.AddAll(_source);

    /// <summary>Adds the source to <paramref name="inputs"/>, or gives a hint if the scene wants one and there is none.</summary>
    public void Open(ParseResult line, Scene scene, bool isLive, OpenInputs inputs, Action<string> report)
    {
        if (line.GetValue(_source) is { } source)
        {
            inputs.All.Add(AudioInput.ReadFile(FileArgument.Checked(source), new AudioOptions { Log = isLive ? report : null }));
            inputs.Files.Add(source);
        }
        else if (scene.Reads.Contains(typeof(AudioInput)))
        {
            report("lp586x: hint: this scene reacts to sound, and hears silence; add --audio system, --audio mic or --audio FILE");
        }
    }
}
