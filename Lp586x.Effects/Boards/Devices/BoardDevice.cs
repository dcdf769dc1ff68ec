using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>
/// Something with dots that tiles and pixels are wired to: a chip, or another controller. A tile gives it one row for each line and
/// one column for each three sinks. Immutable.
/// </summary>
internal abstract class BoardDevice(string name)
{
    public string Name { get; } = name;

    public abstract int Lines { get; }

    public abstract int Sinks { get; }

    /// <summary>What its dots show. Empty until the board is built.</summary>
    public IReadOnlyList<Wire> Wires { get; private set; } = [];

    /// <summary>The files that it was read from, beside the board file.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>One line for a report, such as "LP5860 on main at 0x40, 8-bit".</summary>
    public abstract string Summary { get; }

    /// <summary>What its user should know, though the device works.</summary>
    public virtual IEnumerable<string> Warnings => [];

    /// <summary>Which dots it has, for someone who has named another.</summary>
    public virtual string DotNames => $"its lines are 0 to {Lines - 1} and its sinks 0 to {Sinks - 1}";

    /// <summary>Whether there is such a dot. Some drive modes leave gaps in the grid, which a tile passes over.</summary>
    public virtual bool Has(Dot dot) => (uint)dot.Line < Lines && (uint)dot.Sink < Sinks;

    /// <summary>The dot's place in <see cref="DevicePort.Duty"/>.</summary>
    public virtual int IndexOf(Dot dot) => dot.Line * Sinks + dot.Sink;

    /// <summary>The dot as a board file names it.</summary>
    public string NameOf(Dot dot) => $"{Name}({dot.Line}, {dot.Sink})";

    /// <summary>Gets ready to run. Chips are started afterwards, all together.</summary>
    /// <exception cref="IOException">The hardware cannot be opened.</exception>
    public abstract DevicePort Open(BoardSession session);

    /// <summary>A copy of this device with its wiring.</summary>
    public BoardDevice Wired(IReadOnlyList<Wire> wires)
    {
        var wired = (BoardDevice)MemberwiseClone();
        wired.Wires = wires;
        wired.OnWired();
        return wired;
    }

    /// <summary>Works out, on the copy, whatever depends on the wiring.</summary>
    protected virtual void OnWired()
    {
    }
}
