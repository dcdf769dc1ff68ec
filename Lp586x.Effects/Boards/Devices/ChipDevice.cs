using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Effects;

/// <summary>An LED driver chip on one of the board's buses, or several that show one picture by broadcast.</summary>
internal abstract class ChipDevice(string name, BoardBus bus, IReadOnlyList<int> addresses) : BoardDevice(name)
{
    public BoardBus Bus { get; } = bus;

    /// <summary>The first I2C address of each chip: none on SPI, several for a broadcast.</summary>
    public IReadOnlyList<int> Addresses { get; } = addresses;

    public required ColorCurrents Currents { get; init; }

    public BoardPin? VSync { get; init; }

    public BoardPin? Enable { get; init; }

    /// <summary>How many chips show each dot.</summary>
    public int Copies => Math.Max(1, Addresses.Count);

    public abstract string PartName { get; }

    /// <summary>The first of the four I2C addresses that the whole family obeys.</summary>
    public abstract int BroadcastAddress { get; }

    /// <summary>The I2C addresses that a chip of this family can have.</summary>
    public abstract IReadOnlyList<int> FamilyAddresses { get; }

    /// <summary>Bus clocks for the costliest frame, with a health check.</summary>
    public abstract int FrameClocks { get; }

    /// <summary>The least time between frames that the chip itself needs.</summary>
    public virtual TimeSpan LatchInterval => TimeSpan.Zero;

    /// <summary>The most that the LED supply must give at any moment, in mA: the peak currents of the brightest line.</summary>
    public virtual double PulseMilliamps =>
        Copies * Wires.GroupBy(wire => wire.Dot.Line).Select(line => line.Sum(wire => PeakMilliamps(wire.Dot))).DefaultIfEmpty().Max();

    /// <summary>Such as "LP5860 on main at 0x40".</summary>
    public string Place =>
        $"{PartName} on {Bus.Name}{(Addresses.Count > 0 ? " at " : "")}{string.Join(" and ", Addresses.Select(a => $"0x{a:X2}"))}";

    /// <summary>The current that a wired dot really draws while it is on, in mA.</summary>
    public abstract double PeakMilliamps(Dot dot);

    /// <summary>Its average at full duty, in mA: the peak shared out over the scan.</summary>
    public abstract double FullMilliamps(Dot dot);

    public sealed override DevicePort Open(BoardSession session)
    {
        EmulatedChip[] models = session.IsEmulated(Bus) ? [.. Enumerable.Range(0, Copies).Select(_ => CreateModel(session))] : [];
        var wired = Wires.Select(wire => wire.Dot).ToHashSet();
        for (var copy = 0; copy < models.Length; copy++)
        {
            session.Attach(this, models[copy], copy);
            for (var i = 0; i < Lines * Sinks; i++)
            {
                if (new Dot(i / Sinks, i % Sinks) is var dot && !wired.Contains(dot))
                {
                    models[copy].SetFault(dot, LedFault.Open);
                }
            }
        }

        var chip = CreateChip(session);
        chip.Name = Name;
        return new ChipPort(this, chip, models);
    }

    /// <summary>Each wired dot's share of the highest of <see cref="Currents"/>.</summary>
    protected Dictionary<Dot, double> Trims(IReadOnlyDictionary<Dot, double> calibration) =>
        Wires.ToDictionary(wire => wire.Dot, wire => calibration.GetValueOrDefault(wire.Dot, 1) * Currents[wire.Channel] / Currents.Highest);

    /// <summary>An emulated chip. The session then puts it on the bus and wires its enable pin.</summary>
    protected abstract EmulatedChip CreateModel(BoardSession session);

    /// <summary>The driver, on the session's bus and pins, and not yet started.</summary>
    protected abstract LedChip CreateChip(BoardSession session);
}
