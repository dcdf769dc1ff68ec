using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>An LP586x. Its current and pins come from the device, and all else from <paramref name="settings"/>.</summary>
internal sealed class MatrixDevice(string name, MatrixPart part, BoardBus bus, IReadOnlyList<int> addresses, MatrixSettings settings)
    : ChipDevice(name, bus, addresses)
{
    private const double Tolerance = 0.01;

    private MatrixPlan _plan = null!;

    /// <summary>The share of its colour's current that a dot gets, where that is not all of it.</summary>
    public IReadOnlyDictionary<Dot, double> Calibration { get; init; } = new Dictionary<Dot, double>();

    /// <summary>The global PWM factor, then those of dot groups 1 to 3, in 255ths.</summary>
    public IReadOnlyList<byte> Factors { get; init; } = [255, 255, 255, 255];

    public IReadOnlyDictionary<Dot, int> DotGroups { get; init; } = new Dictionary<Dot, int>();

    public IReadOnlyList<Dot> DotsOff { get; init; } = [];

    /// <summary>The settings with a stand-in for the VSYNC pin, which is enough to check them and to plan.</summary>
    public MatrixSettings Settings => settings with { Milliamps = Currents.Highest, VSync = VSync is null ? null : new EmulatedPin() };

    public override int Lines => settings.Lines ?? part.Lines;

    public override int Sinks => part.Sinks;

    public override string PartName => part.Name;

    public override int BroadcastAddress => MatrixChip.BroadcastAddress;

    public override IReadOnlyList<int> FamilyAddresses => MatrixChip.Addresses;

    public override int FrameClocks => _plan.FrameClocks(Bus.Framing) + Copies * Bus.Framing.ReadClocks(MatrixSequencer.CheckLength);

    public override TimeSpan LatchInterval => _plan.LatchInterval;

    public override string Summary => Invariant(
        $"{Place}, {Lines} {(Lines == 1 ? "line" : "lines")}, {_plan.Depth}-bit (mode {_plan.Mode}), {_plan.Currents.RangeMilliamps} mA range");

    public override IEnumerable<string> Warnings => _plan.Currents.Shortfall > Tolerance
        ? [Invariant($"some dots of '{Name}' get {_plan.Currents.Shortfall * 100:0.#}% less current than asked, since its currents ")
            + "are far apart; bring them closer, or keep each colour to one colour group (sinks 0, 3, 6 and so on)"]
        : [];

    public override int IndexOf(Dot dot) => part.IndexOf(dot);

    public override double PeakMilliamps(Dot dot) => _plan.Currents.PeakMilliamps(IndexOf(dot));

    public override double FullMilliamps(Dot dot) => PeakMilliamps(dot) / Lines;

    protected override void OnWired()
    {
        var trims = Trims(Calibration);
        _plan = new MatrixPlan(part, Settings with { Trim = dot => trims.GetValueOrDefault(dot) });
    }

    protected override EmulatedChip CreateModel(BoardSession session)
    {
        var model = new EmulatedMatrixChip(part, session.Clock);
        if (VSync is { } pin)
        {
            model.ConnectVSync(session.EmulatedPin(pin));
        }

        return model;
    }

    protected override LedChip CreateChip(BoardSession session)
    {
        // The bus is opened before the pins, since a missing bus is the likelier fault and the first to mend.
        MatrixSettings WithPins() => _plan.Settings with { VSync = session.Pin(Bus, VSync), Enable = session.Pin(Bus, Enable) };
        var chip = Addresses switch
        {
            [] => new MatrixChip(part, session.Spi(Bus), WithPins(), session.Clock),
            [var address] => new MatrixChip(part, session.I2c(Bus), address, WithPins(), session.Clock),
            _ => MatrixChip.Broadcast(part, session.I2c(Bus), Addresses, WithPins(), session.Clock),
        };
        chip.Brightness = Factors[0];
        for (var group = 1; group < Factors.Count; group++)
        {
            chip.SetDotGroupBrightness(group, Factors[group]);
        }

        foreach (var (dot, group) in DotGroups)
        {
            chip.SetDotGroup(dot, group);
        }

        foreach (var dot in DotsOff)
        {
            chip.SetDotOn(dot, false);
        }

        return chip;
    }
}
