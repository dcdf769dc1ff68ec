using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads the arguments that chips of both families take.</summary>
internal static class ChipArguments
{
    private const double EmulatedMilliamps = 20;

    /// <summary>The bus, the only one without a label, comes first.</summary>
    public static IReadOnlyList<string> Names { get; } = ["bus", "address", "current", "dither", "scale", "enable"];

    public static BoardBus Bus(this BoardArguments arguments, DeviceStatement statement) =>
        statement.Buses.Find(arguments.Need("bus", statement.Buses.Names.FirstOrDefault() ?? "the name from a bus statement"));

    /// <summary>None on SPI; on I2C the first that the family has, unless one or, for a broadcast, several are given.</summary>
    public static int[] Addresses(this BoardArguments arguments, BoardBus bus, IReadOnlyList<int> allowed)
    {
        if (arguments["address"] is not { } value)
        {
            return bus.IsSpi ? [] : [allowed[0]];
        }

        if (bus.IsSpi)
        {
            throw value.Place.Error($"'{bus.Name}' is SPI, where a chip has no address; leave it out");
        }

        var choices = string.Join(", ", allowed.Select(address => $"0x{address:X2}"));
        int[] addresses = [.. value.Items().Select(item => item.Number() is var number && allowed.Any(address => address == number)
            ? (int)number
            : throw item.Place.Error($"this chip's address is one of {choices}"))];
        return addresses.Distinct().Count() == addresses.Length ? addresses : throw value.Place.Error("an address is given twice; keep one");
    }

    /// <summary>Only an emulated bus has a default, since too much current harms real LEDs.</summary>
    public static ColorCurrents Currents(this BoardArguments arguments, BoardBus bus, string part, double mostMilliamps)
    {
        if (arguments["current"] is not { } value)
        {
            return bus.Path is null
                ? new ColorCurrents(EmulatedMilliamps, EmulatedMilliamps, EmulatedMilliamps)
                : throw arguments.Place.Error("a chip on a real bus needs the peak current of its LEDs, from their datasheet, as in current: 10mA");
        }

        var (red, green, blue) = value.Triple("red, green and blue", item => item.Milliamps() switch
        {
            < CurrentPlan.LeastMilliamps => throw item.Place.Error("the chip's range starts at 0.1mA; raise the current"),
            var milliamps when milliamps > mostMilliamps =>
                throw item.Place.Error(
                    FormattableString.Invariant($"{milliamps}mA is above the range of an {part}; use {mostMilliamps}mA or less")),
            var milliamps => milliamps,
        });
        return new ColorCurrents(red, green, blue);
    }

    /// <summary>Which of two numbers the value is; the first, unless it is given.</summary>
    public static bool IsSecond(Expression? value, Unit unit, double first, double second, string choices)
    {
        var number = value?.Number(unit) ?? first;
        return Math.Abs(number / second - 1) < 1e-9
            || (Math.Abs(number / first - 1) < 1e-9 ? false : throw value!.Place.Error($"expected {choices}"));
    }

    public static Dither Dither(this BoardArguments arguments) => arguments["dither"]?.Choice(
        ("auto", Driver.Dither.Auto), ("full", Driver.Dither.Full), ("current", Driver.Dither.Current), ("off", Driver.Dither.Off)) ?? default;

    public static PwmScale Scale(this BoardArguments arguments) =>
        arguments["scale"]?.Choice(("linear", PwmScale.Linear), ("exponential", PwmScale.Exponential)) ?? default;
}
