using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads "bus name = i2c(...)", "spi(...)" and "emulated(...)".</summary>
internal static class BusReader
{
    private const int LeastHertz = 10_000, MostI2cHertz = 1_000_000;

    private static readonly string[] Kinds = ["i2c", "spi", "emulated"];

    public static BoardBus Read(Name name, Expression value)
    {
        if (value is not Call call || !Kinds.Contains(call.Callee.Key))
        {
            const string Forms = "a bus is i2c(\"/dev/i2c-1\"), spi(\"/dev/spidev0.0\") or emulated()";
            throw value is Call { Callee: var kind } ? kind.Place.Error(Forms + Spelling.Suggest(kind.Key, Kinds)) : value.Place.Error(Forms);
        }

        if (call.Callee.Key == "emulated")
        {
            return new BoardBus(name.Place.Text, false, null, Speed(new BoardArguments(call, 0, "speed"), MostI2cHertz, MostI2cHertz));
        }

        var isSpi = call.Callee.Key == "spi";
        var example = isSpi ? "/dev/spidev0.0" : "/dev/i2c-1";
        var arguments = new BoardArguments(call, positional: 1, "device", "speed");
        var device = arguments.Need("device", $"\"{example}\"");

        // These devices' names are all in lower case, so a file that was retyped in capitals still finds them.
        var path = device.Text(example).Trim().ToLowerInvariant();
        return (isSpi ? LinuxBuses.SpiNumbers(path) is null : LinuxBuses.I2cNumber(path) is null)
            ? throw device.Place.Error($"expected a device such as \"{example}\"")
            : new BoardBus(
                name.Place.Text, isSpi, path, isSpi ? Speed(arguments, 4_000_000, SpiLink.MaxHertz) : Speed(arguments, 400_000, MostI2cHertz));
    }

    private static int Speed(BoardArguments arguments, int usual, int most) => arguments["speed"] is not { } speed ? usual
        : speed.Number(Unit.Rate) is var hertz && hertz >= LeastHertz && hertz <= most ? (int)Math.Round(hertz)
        : throw speed.Place.Error($"the chips take this bus at 10kHz to {most / 1_000_000}MHz; use a speed within that");
}
