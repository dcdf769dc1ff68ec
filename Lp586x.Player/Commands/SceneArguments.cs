namespace Lp586x.Player;

/// <summary>FILE and the options that say how a scene runs, which several commands share.</summary>
internal sealed class SceneArguments
{
    // A century. Time in double precision is then still good to a microsecond.
    public const double MaxSeconds = 36_525 * 86_400.0;

    private readonly Option<string[]> _set = new("--set") { HelpName = "name=value", Description = "Sets a param of the scene. May be repeated." };
    private readonly Option<long?> _seed = Quantity.Count("--seed", "Decides everything random (default 0).", int.MinValue, uint.MaxValue);
    private readonly Option<double?> _rate = Quantity.Option("--fps", "N", "Frames a second.", Unit.Rate, 0.001, PlaybackOptions.MaxFrameRate);
    private readonly Option<double?> _duration = Quantity.Option("--duration", "T", "How long to run, such as 10s or 5min.", Unit.Time, 1e-6, MaxSeconds);
    private readonly Option<long?> _frames = Quantity.Count("--frames", "How many frames to run.", 1, int.MaxValue);
    private readonly Option<double?> _start = Quantity.Option("--start", "T", "The scene's time at the first frame.", Unit.Time, 0, MaxSeconds);
    private readonly Option<double?> _brightness = Quantity.Option("--brightness", "P", "From 0% to 100%, even to the eye.", Unit.Percent, 0, 1);
    private readonly Option<DateTime?> _timeOfDay = Quantity.TimeOfDay("--time-of-day", "What clocks show at the first frame, such as 18:30 or 2030-12-31T23:59:50.");

    public Argument<string> File { get; } = new("FILE") { Description = "A scene file, a picture, or the name of a built-in effect." };

    /// <summary>Adds FILE, --set and --seed.</summary>
    public void AddTo(Command command) => command.AddAll(File, _set, _seed);

    /// <summary>Adds the options of time and brightness.</summary>
    public void AddTimingTo(Command command) => command.AddAll(_rate, _duration, _frames, _start, _timeOfDay, _brightness);

    /// <summary>Adds those of them that suit a run with no end.</summary>
    public void AddEndlessTimingTo(Command command) => command.AddAll(_rate, _start, _brightness);

    /// <summary>Adds those of them that make sense without frames.</summary>
    public void AddStartAndBrightnessTo(Command command) => command.AddAll(_start, _brightness);

    public SceneOptions Reading(ParseResult line, PixelMap? map, Action<string> report) =>
        new() { Map = map, Settings = Settings(line), OnWarning = warning => report(warning.ToString()) };

    public Scene Load(ParseResult line, PixelMap map, Host host) =>
        SceneFile.Load(FileArgument.Checked(line.GetRequiredValue(File)), Reading(line, map, host.Error.WriteLine));

    public double Brightness(ParseResult line) => line.GetValue(_brightness) ?? 1;

    /// <summary>Where frames are not made in real time, clocks start at the present and run with the frames.</summary>
    public RenderOptions Rendering(ParseResult line, bool isLive = true) => new()
    {
        Seed = (int)(line.GetValue(_seed) ?? 0),
        StartTime = (line.GetValue(_timeOfDay) ?? (isLive ? null : DateTime.Now)) - TimeSpan.FromSeconds(line.GetValue(_start) ?? 0),
    };

    public PlaybackOptions Timing(ParseResult line) => line.GetValue(_duration) is not null && line.GetValue(_frames) is not null
        ? throw new UsageException("give --duration or --frames, not both")
        : new PlaybackOptions
        {
            FrameRate = line.GetValue(_rate),
            Start = TimeSpan.FromSeconds(line.GetValue(_start) ?? 0),
            Duration = line.GetValue(_duration) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Frames = line.GetValue(_frames),
        };

    private Dictionary<string, string> Settings(ParseResult line)
    {
        var settings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var setting in line.GetValue(_set) ?? [])
        {
            var parts = setting.Split('=', 2);
            settings[parts[0].Trim()] = parts.Length == 2 ? parts[1] : throw new UsageException($"--set takes name=value, not '{setting}'");
        }

        return settings;
    }
}
