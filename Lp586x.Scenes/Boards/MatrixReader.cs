using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads "chip name = lp5860(...)" and the rest of its family.</summary>
internal static class MatrixReader
{
    // Each option that is a setting of the driver, so that the driver's refusal can point at it.
    private static readonly Dictionary<string, string> Settings = new()
    {
        [nameof(MatrixSettings.Depth)] = "depth",
        [nameof(MatrixSettings.VSync)] = "vsync",
        [nameof(MatrixSettings.Lines)] = "lines",
        [nameof(MatrixSettings.Dither)] = "dither",
        [nameof(MatrixSettings.SlowPwm)] = "pwm",
        [nameof(MatrixSettings.PhaseShift)] = "phase_shift",
        [nameof(MatrixSettings.ShortBlanking)] = "blanking",
        [nameof(MatrixSettings.SinkDelay)] = "sink_delay",
        [nameof(MatrixSettings.DownDeghost)] = "deghost_down",
        [nameof(MatrixSettings.UpDeghost)] = "deghost_up",
        [nameof(MatrixSettings.Compensation)] = "compensation",
        [nameof(MatrixSettings.RemoveOpens)] = "remove_opens",
        [nameof(MatrixSettings.RemoveShorts)] = "remove_shorts",
        [nameof(MatrixSettings.StandbyAfter)] = "standby",
    };

    private static readonly string[] Names =
        [.. ChipArguments.Names.Union(Settings.Values), "brightness", "group_brightness", "group1", "group2", "group3", "off", "calibration"];

    public static MatrixDevice Read(MatrixPart part, DeviceStatement statement)
    {
        var arguments = new BoardArguments(statement.Call, positional: 1, Names);
        var bus = arguments.Bus(statement);
        var currents = arguments.Currents(bus, part.Name, part.MaxMilliamps);
        var settings = ReadSettings(part, arguments, currents);
        var lines = settings.Lines ?? part.Lines;
        var groups = arguments["group_brightness"]?.Triple("groups 1, 2 and 3", Factor) ?? (255, 255, 255);
        var calibration = arguments["calibration"] is { } file ? CalibrationFile.PathOf(file, statement.Folder) : null;
        var device = new MatrixDevice(statement.Name, part, bus, arguments.Addresses(bus, MatrixChip.Addresses), settings)
        {
            Currents = currents,
            VSync = arguments["vsync"]?.Pin(),
            Enable = arguments["enable"]?.Pin(),
            Factors = [arguments["brightness"] is { } brightness ? Factor(brightness) : byte.MaxValue, groups.Item1, groups.Item2, groups.Item3],
            DotGroups = ReadGroups(arguments, lines, part.Sinks),
            DotsOff = [.. Dots(arguments["off"], lines, part.Sinks).Distinct()],
            Calibration = calibration is null ? [] : CalibrationFile.Read(calibration, lines, part.Sinks, currents),
            Files = calibration is null ? [] : [calibration],
        };
        if (MatrixPlan.FindProblem(part, device.Settings) is var (setting, message))
        {
            throw (arguments[Settings.GetValueOrDefault(setting, "")]?.Place ?? arguments.Place).Error(message);
        }

        return device;
    }

    private static MatrixSettings ReadSettings(MatrixPart part, BoardArguments arguments, ColorCurrents currents) => new()
    {
        Milliamps = currents.Highest,
        Depth = arguments["depth"]?.Choice(("8", 8), ("16", 16)),
        Lines = arguments["lines"]?.Whole(1, part.Lines),
        Dither = arguments.Dither(),
        Scale = arguments.Scale(),
        SlowPwm = ChipArguments.IsSecond(arguments["pwm"], Unit.Rate, 125e3, 62.5e3, "125kHz or 62.5kHz"),
        PhaseShift = arguments["phase_shift"]?.Switch() ?? false,
        ShortBlanking = ChipArguments.IsSecond(arguments["blanking"], Unit.Time, 1e-6, 0.5e-6, "1us or 0.5us"),
        SinkDelay = arguments["sink_delay"]?.Switch() ?? false,
        DownDeghost = arguments["deghost_down"]?.Choice(
            ("off", DownDeghost.Off), ("weak", DownDeghost.Weak), ("medium", DownDeghost.Medium), ("strong", DownDeghost.Strong)) ?? DownDeghost.Weak,
        UpDeghost = arguments["deghost_up"] switch
        {
            null or NumberLiteral { Unit: Unit.Voltage or Unit.None, Value: 2 } => UpDeghost.VledMinus2V,
            NumberLiteral { Unit: Unit.Voltage or Unit.None, Value: 2.5 } => UpDeghost.VledMinus2V5,
            NumberLiteral { Unit: Unit.Voltage or Unit.None, Value: 3 } => UpDeghost.VledMinus3V,
            Name { Key: "ground" } => UpDeghost.Ground,
            Name { Key: "off" } => UpDeghost.Off,
            var other => throw other.Place.Error("expected 2V, 2.5V or 3V below the LED supply, ground, or off"),
        },
        Compensation = arguments["compensation"]?.Triple("the three colour groups", item => item.Whole(0, 3)) ?? default,
        RemoveOpens = arguments["remove_opens"]?.Switch() ?? false,
        RemoveShorts = arguments["remove_shorts"]?.Switch() ?? false,
        StandbyAfter = arguments["standby"] is { } delay ? TimeSpan.FromSeconds(delay.Number(Unit.Time, 0, 86_400)) : null,
    };

    private static byte Factor(Expression value) =>
        (byte)Math.Round(value.Number(Unit.Percent, 0, 1) * byte.MaxValue, MidpointRounding.AwayFromZero);

    private static Dictionary<Dot, int> ReadGroups(BoardArguments arguments, int lines, int sinks)
    {
        Dictionary<Dot, int> groups = [];
        for (var group = 1; group <= MatrixControls.Groups; group++)
        {
            var value = arguments[$"group{group}"];
            foreach (var dot in Dots(value, lines, sinks).Where(dot => !groups.TryAdd(dot, group) && groups[dot] != group))
            {
                throw value!.Place.Error($"the dot ({dot.Line}, {dot.Sink}) is in group {groups[dot]} already; a dot can be in only one");
            }
        }

        return groups;
    }

    // "(line, sink)", where either may be a range, or several of those in brackets.
    private static IEnumerable<Dot> Dots(Expression? value, int lines, int sinks) => value switch
    {
        null => [],
        Bundle { Items: [Bundle, ..] } list => list.Items.SelectMany(item => Dots(item, lines, sinks)),
        Bundle { Items: [var line, var sink] } => line.Wholes(0, lines - 1).SelectMany(l => sink.Wholes(0, sinks - 1).Select(s => new Dot(l, s))),
        _ => throw value.Place.Error("expected dots as (line, sink), such as (0, 5), (0..3, 2) or ((0, 1), (2, 4))"),
    };
}
