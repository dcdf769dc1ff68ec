using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Scenes;

/// <summary>Reads "chip name = lp5813(...)" and the rest of its family.</summary>
internal static class AnimatedReader
{
    private const int LastOutput = AnimatedPart.Outputs - 1;

    // Each option that is a setting of the driver, so that the driver's refusal can point at it.
    private static readonly Dictionary<string, string> Settings = new()
    {
        [nameof(AnimatedSettings.Enable)] = "enable",
        [nameof(AnimatedSettings.Dither)] = "dither",
        [nameof(AnimatedSettings.Scans)] = "scans",
        [nameof(AnimatedSettings.ScanOrder)] = "scan_order",
        [nameof(AnimatedSettings.DirectOutput)] = "direct",
        [nameof(AnimatedSettings.BoostVolts)] = "boost",
        [nameof(AnimatedSettings.SlowPwm)] = "pwm",
        [nameof(AnimatedSettings.Phase)] = "phase",
        [nameof(AnimatedSettings.BlankingMicroseconds)] = "blanking",
        [nameof(AnimatedSettings.ClockOutput)] = "sync",
        [nameof(AnimatedSettings.Deghost)] = "deghost",
        [nameof(AnimatedSettings.DeghostVolts)] = "deghost_clamp",
        [nameof(AnimatedSettings.RemoveOpens)] = "remove_opens",
        [nameof(AnimatedSettings.StopOnShort)] = "stop_on_short",
        [nameof(AnimatedSettings.ShortThreshold)] = "short_threshold",
    };

    private static readonly string[] Names = [.. ChipArguments.Names.Union(Settings.Values), "calibration"];

    public static AnimatedDevice Read(AnimatedPart part, DeviceStatement statement)
    {
        var arguments = new BoardArguments(statement.Call, positional: 1, Names);
        var bus = arguments.Bus(statement);
        if (bus.IsSpi)
        {
            throw arguments["bus"]!.Place.Error($"'{bus.Name}' is SPI, and an {part} has only I2C; put it on an i2c bus");
        }

        if (arguments.Addresses(bus, AnimatedChip.Addresses) is not [var address])
        {
            throw arguments["address"]!.Place.Error($"an {part} takes one address; give each chip a statement of its own");
        }

        var (currents, enable) = (arguments.Currents(bus, part.Name, AnimatedPart.HighRange), arguments["enable"]?.Pin());
        var settings = ReadSettings(arguments, currents);
        if (AnimatedRules.FindProblem(part, settings with { Enable = enable is null ? null : new EmulatedPin() }) is var (setting, message))
        {
            throw (arguments[Settings.GetValueOrDefault(setting, "")]?.Place ?? arguments.Place).Error(message);
        }

        var layout = new LedLayout(part, settings);
        var calibration = arguments["calibration"] is { } file ? CalibrationFile.PathOf(file, statement.Folder) : null;
        return new AnimatedDevice(statement.Name, part, bus, address, settings with { Phase = ReadPhases(arguments["phase"], layout.Sinks) })
        {
            Currents = currents,
            Enable = enable,
            Calibration = calibration is null ? [] : CalibrationFile.Read(calibration, layout.Lines, layout.Sinks, currents),
            Files = calibration is null ? [] : [calibration],
        };
    }

    private static AnimatedSettings ReadSettings(BoardArguments arguments, ColorCurrents currents)
    {
        var usual = new AnimatedSettings { Milliamps = currents.Highest };
        return usual with
        {
            Scans = arguments["scans"]?.Whole(0, AnimatedPart.Outputs),
            ScanOrder = arguments["scan_order"]?.Items().Select(item => item.Whole(0, LastOutput)).ToList(),
            DirectOutput = arguments["direct"]?.Whole(0, LastOutput),
            BoostVolts = arguments["boost"]?.Number(Unit.Voltage),
            Dither = arguments.Dither(),
            Scale = arguments.Scale(),
            SlowPwm = ChipArguments.IsSecond(arguments["pwm"], Unit.Rate, 24e3, 12e3, "24kHz or 12kHz"),
            BlankingMicroseconds = arguments["blanking"]?.Number(Unit.Time) * 1e6 ?? usual.BlankingMicroseconds,
            ClockOutput = arguments["sync"]?.Choice(("input", false), ("output", true)) ?? usual.ClockOutput,
            Deghost = arguments["deghost"]?.Choice(
                ("blanking", DeghostClamp.InBlanking), ("pwm_off", DeghostClamp.WhilePwmOff), ("off", DeghostClamp.Off)) ?? usual.Deghost,
            DeghostVolts = arguments["deghost_clamp"]?.Number(Unit.Voltage) ?? usual.DeghostVolts,
            RemoveOpens = arguments["remove_opens"]?.Switch() ?? usual.RemoveOpens,
            StopOnShort = arguments["stop_on_short"]?.Switch() ?? usual.StopOnShort,
            ShortThreshold = arguments["short_threshold"]?.Number(Unit.Percent) ?? usual.ShortThreshold,
        };
    }

    private static Func<Dot, PhaseAlignment>? ReadPhases(Expression? value, int sinks)
    {
        if (value is null)
        {
            return null;
        }

        var phases = value.Items()
            .Select(item => item.Choice(("forward", PhaseAlignment.Forward), ("middle", PhaseAlignment.Middle), ("backward", PhaseAlignment.Backward)))
            .ToList();
        return phases.Count == 1 || phases.Count == sinks
            ? dot => phases[dot.Sink % phases.Count]
            : throw value.Place.Error($"expected one phase, or one for each of the {sinks} sinks of a line");
    }
}
