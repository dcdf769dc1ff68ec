namespace Lp586x.Effects;

/// <summary>Which chips can share a bus or a pin.</summary>
internal sealed class BusRules
{
    private readonly Dictionary<string, List<ChipDevice>> _chipsOn = [];
    private readonly Dictionary<BoardPin, bool> _isVSync = [];

    /// <exception cref="BoardException">The chip clashes with an earlier one.</exception>
    public void Add(ChipDevice chip)
    {
        var neighbours = _chipsOn.TryGetValue(chip.Bus.Name, out var list) ? list : _chipsOn[chip.Bus.Name] = [];
        if (neighbours.Select(other => Clash(chip, other, neighbours)).FirstOrDefault(clash => clash is not null) is { } message)
        {
            throw new BoardException(message);
        }

        Claim(chip.VSync, isVSync: true);
        Claim(chip.Enable, isVSync: false);
        neighbours.Add(chip);
    }

    private static string? Clash(ChipDevice chip, ChipDevice other, List<ChipDevice> neighbours)
    {
        if (chip.Bus.IsSpi)
        {
            return $"'{other.Name}' is on '{chip.Bus.Name}' already; on SPI each chip needs a bus statement with its own select line";
        }

        if (chip.Addresses.Intersect(other.Addresses).ToArray() is [var shared, ..])
        {
            var free = chip.FamilyAddresses.Except(neighbours.SelectMany(n => n.Addresses.Append(n.BroadcastAddress)))
                .Select(a => $"0x{a:X2}").ToList();
            return $"'{other.Name}' has address 0x{shared:X2} on '{chip.Bus.Name}' already; "
                + (free.Count > 0 ? $"give this chip {string.Join(" or ", free)}, or another bus" : "the bus is full, so put this chip on another");
        }

        foreach (var (a, b) in new[] { (chip, other), (other, chip) })
        {
            if (a.Addresses.Contains(b.BroadcastAddress))
            {
                return $"0x{b.BroadcastAddress:X2}, the address of '{a.Name}', is also the broadcast address of '{b.Name}'; "
                    + "put them on different buses";
            }

            if (a.Copies > 1 && a.BroadcastAddress == b.BroadcastAddress)
            {
                return $"the broadcast of '{a.Name}' would reach '{b.Name}' too; put them on different buses";
            }
        }

        return null;
    }

    private void Claim(BoardPin? pin, bool isVSync)
    {
        if (pin is { } line && !_isVSync.TryAdd(line, isVSync) && _isVSync[line] != isVSync)
        {
            throw new BoardException($"GPIO {line.Line} is both a vsync and an enable pin; give each its own");
        }
    }
}
