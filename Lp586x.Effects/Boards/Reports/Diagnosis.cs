using Lp586x.Driver;
using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>Finds a board's chips, and names its open and shorted LEDs.</summary>
internal static class Diagnosis
{
    /// <summary>Writes what it finds, a line at a time. Returns whether all is well.</summary>
    /// <exception cref="IOException">A bus or pin cannot be opened.</exception>
    public static bool Run(Board board, BoardOptions options, Action<string> write, CancellationToken stop = default)
    {
        using var output = new BoardOutput(board, options);
        try
        {
            output.Start();
        }
        catch (IOException) when (output.Chips.Any(port => !port.Chip.IsResponding))
        {
            // The report says which are missing, and the rest are still worth testing.
        }

        // Each test ends with a frame, in which a missing chip may come back, so the start is judged first.
        var isWell = true;
        foreach (var (port, failure) in output.Chips.Select(port => (port, port.Chip.IsResponding ? null : port.Chip.Supervisor.Failure)).ToList())
        {
            stop.ThrowIfCancellationRequested();
            isWell &= failure is null ? Test(board, port, write) : Missing(port, failure, write);
        }

        foreach (var bus in board.Chips.Where(chip => !chip.Bus.IsSpi).GroupBy(chip => chip.Bus))
        {
            var taken = bus.SelectMany(chip => chip.Addresses.Append(chip.BroadcastAddress));
            foreach (var address in bus.SelectMany(chip => chip.FamilyAddresses).Except(taken).Where(address => Answers(output, bus.Key, address)))
            {
                write($"bus {bus.Key.Name}: something answers at 0x{address:X2}, where the board file has no chip");
            }
        }

        return isWell;
    }

    private static bool Missing(ChipPort port, IOException failure, Action<string> write)
    {
        write($"{port.Device.Name}: {port.Device.Place}: NOT FOUND ({failure.Message.TrimEnd('.')})");
        write($"  {port.Chip.Link.Advice}");
        return false;
    }

    private static bool Test(Board board, ChipPort port, Action<string> write)
    {
        var (device, wires) = (port.Device, port.Device.Wires.ToDictionary(wire => wire.Dot));
        List<DotFault> faults;
        try
        {
            faults = [.. port.Chip.FindFaults().Where(fault => wires.ContainsKey(fault.Dot))];
        }
        catch (IOException failure)
        {
            return Missing(port, failure, write);
        }

        var count = faults.Count switch { 0 => "no faults", 1 => "1 fault", var many => $"{many} faults" };
        write($"{device.Name}: {device.Place}: {(port.Models.Count > 0 ? "emulated" : "found")}; {count} among {wires.Count} LEDs");
        foreach (var (dot, fault) in faults.OrderBy(fault => (wires[fault.Dot].Pixel, wires[fault.Dot].Channel)))
        {
            var (wire, pixel) = (wires[dot], board.Map[wires[dot].Pixel]);
            var name = board.NameOf(wire.Pixel);
            write(Invariant($"  {(fault == LedFault.Open ? "open" : "shorted")}: pixel {name} at ({pixel.X}, {pixel.Y}), {wire.Channel.Word()}, ")
                + $"line {dot.Line}, sink {dot.Sink}");
        }

        if (wires.Count > 1 && faults.Count(fault => fault.Fault == LedFault.Open) == wires.Count)
        {
            write("  Every LED reads as open. Check that the LED supply is on, and high enough for this current.");
        }

        return faults.Count == 0;
    }

    private static bool Answers(BoardOutput output, BoardBus bus, int address)
    {
        try
        {
            using var device = output.Session.I2c(bus).CreateDevice(address);
            device.WriteRead([0], stackalloc byte[1]);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
