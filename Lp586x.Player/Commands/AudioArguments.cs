using System.Globalization;

namespace Lp586x.Player;

/// <summary>--audio and its companions.</summary>
internal sealed class AudioArguments
{
    private const string StandardInput = "-", Speakers = "system", Microphone = "mic";

    private readonly Option<string> _source = new("--audio")
    {
        HelpName = "SRC",
        Description = "A sound file, - for raw PCM on standard input, system for what the speakers play, or mic.",
    };

    private readonly Option<string> _device = new("--audio-device") { HelpName = "NAME", Description = "Listens to, or plays on, one of 'lp586x devices'." };
    private readonly Option<double?> _delay =
        Quantity.Option("--audio-delay", "T", "Holds the lights back for slow speakers, such as 150ms.", Unit.Time, 0, AudioOptions.MaxDelaySeconds);

    private readonly Option<string> _format =
        new("--audio-format") { HelpName = "F", Description = $"Encoding, rate and channels of raw PCM (default {PcmFormat.Default})." };
    private readonly Option<string> _gate = new("--audio-gate") { HelpName = "DB", Description = "Anything quieter is silence (default -60dB)." };
    private readonly Option<bool> _loop = new("--audio-loop") { Description = "Starts the file again at its end." };
    private readonly Option<bool> _mute = new("--audio-mute") { Description = "Keeps the file off the speakers." };

    public void AddTo(Command command) => command.AddAll(_source, _device, _delay, _format, _gate, _loop, _mute);

    /// <summary>Adds just the options that bear on the analysis.</summary>
    public void AddAnalysisTo(Command command) => command.AddAll(_format, _gate);

    /// <summary>Adds the source to <paramref name="inputs"/>, or gives a hint if the scene wants one and there is none.</summary>
    public void Open(ParseResult line, Scene scene, bool isLive, OpenInputs inputs, Action<string> report)
    {
        if (line.GetValue(_source) is not { } source)
        {
            OnlyWith(line, "--audio", isMet: false, _device, _delay, _format, _gate, _loop, _mute);
            if (scene.Reads.Contains(typeof(AudioInput)))
            {
                report("lp586x: hint: this scene reacts to sound, and hears silence; add --audio system, --audio mic or --audio FILE");
            }

            return;
        }

        var isFile = source != StandardInput && !IsDevice(source);
        OnlyWith(line, "a sound file", isFile, _loop, _mute);
        OnlyWith(line, "a sound file, system or mic", source != StandardInput, _device);
        var (format, options) = (Format(line, source), Analysis(line) with
        {
            Device = line.GetValue(_device),
            Delay = TimeSpan.FromSeconds(line.GetValue(_delay) ?? 0),
            Loop = line.GetValue(_loop),
            Mute = line.GetValue(_mute),
            Log = message => report($"lp586x: audio: {Printable(message)}"),
        });
        inputs.Files.AddRange(isFile ? [source] : []);
        inputs.All.Add(
            !isLive ? new AudioInput(new ExactFeed(Read(line, source), NameOf(source), canRewind: isFile, options), options)
            : isFile ? AudioInput.PlayFile(FileArgument.Checked(source), options)
            : IsDevice(source) ? (Is(source, Speakers) ? AudioInput.ListenToSpeakers(options) : AudioInput.ListenToMicrophone(options))
            : AudioInput.ListenToStream(OpenStandardInput(), format, options));
    }

    /// <summary>A file or standard input, to be analysed as fast as it decodes.</summary>
    public Track OpenTrack(ParseResult line, string source) =>
        new(options: Analysis(line), reader: Read(line, source), name: NameOf(source), canRewind: false, timeline: new AudioTimeline());

    /// <summary>Devices name themselves, so their names may hold anything.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static bool IsDevice(string source) => Is(source, Speakers) || Is(source, Microphone);

    private static bool Is(string source, string name) => source.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(string source) => source == StandardInput ? "standard input" : source;

    private static void OnlyWith(ParseResult line, string what, bool isMet, params Option[] options)
    {
        if (!isMet && Array.Find(options, option => line.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new UsageException($"{given.Name} goes only with {what}");
        }
    }

    private static Stream OpenStandardInput() => Console.IsInputRedirected
        ? Console.OpenStandardInput()
        : throw new UsageException("'-' reads raw PCM from a pipe or a file, but standard input is the terminal");

    private SoundReader Read(ParseResult line, string source)
    {
        var format = PcmFormat.Parse(Format(line, source));
        if (source != StandardInput)
        {
            return IsDevice(source)
                ? throw new UsageException($"'{source}' can be heard only in real time; give a sound file here, or ./{source} for a file of that name")
                : SoundFile.Open(FileArgument.Checked(source));
        }

        try
        {
            return format.Open(OpenStandardInput());
        }
        catch (InvalidDataException failure)
        {
            throw SoundFile.Failure(NameOf(source), failure);
        }
    }

    private string Format(ParseResult line, string source)
    {
        OnlyWith(line, "raw PCM from '-'", source == StandardInput, _format);
        var format = line.GetValue(_format) ?? PcmFormat.Default;
        try
        {
            PcmFormat.Parse(format);
            return format;
        }
        catch (FormatException failure)
        {
            throw new UsageException($"{_format.Name}: {failure.Message}");
        }
    }

    private AudioOptions Analysis(ParseResult line) =>
        line.GetValue(_gate) is not { } text ? new AudioOptions()
        : double.TryParse(text.ToUpperInvariant().Replace("DBFS", "").Replace("DB", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var decibels)
            && decibels is >= AudioOptions.LowestGate and <= 0 ? new AudioOptions { Gate = decibels }
        : throw new UsageException($"{_gate.Name} takes a level from {AudioOptions.LowestGate}dB to 0dB, such as -50dB; '{text}' is not that");
}
