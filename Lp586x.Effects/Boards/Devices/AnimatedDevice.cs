using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>An LP581x. Its current and pin come from the device, and all else from <paramref name="settings"/>, which must be sound.</summary>
internal sealed class AnimatedDevice(string name, AnimatedPart part, BoardBus bus, int address, AnimatedSettings settings)
    : ChipDevice(name, bus, [address])
{
    // The current comes in steps of 0.1 or 0.2 mA, so a little is always lost.
    private const double Tolerance = 0.05;

    private readonly LedLayout _layout = new(part, settings);

    /// <summary>The share of its colour's current that a dot gets, where that is not all of it.</summary>
    public IReadOnlyDictionary<Dot, double> Calibration { get; init; } = new Dictionary<Dot, double>();

    /// <summary>Set once the device is wired.</summary>
    public AnimatedPlan Plan { get; private set; } = null!;

    public override int Lines => _layout.Lines;

    public override int Sinks => _layout.Sinks;

    public override string DotNames => $"with {_layout.Summary} its dots are {_layout.Describe()}";

    public override string PartName => part.Name;

    public override int BroadcastAddress => AnimatedChip.BroadcastAddress;

    public override IReadOnlyList<int> FamilyAddresses => AnimatedChip.Addresses;

    public override int FrameClocks => Plan.FrameClocks(Bus.Framing);

    /// <summary>The direct LEDs are lit beside every scan.</summary>
    public override double PulseMilliamps => Plan.Fitted.Where(_layout.IsDirect).Sum(PeakMilliamps)
        + Plan.Fitted.Where(dot => !_layout.IsDirect(dot)).GroupBy(dot => dot.Line).Select(line => line.Sum(PeakMilliamps)).DefaultIfEmpty().Max();

    public override string Summary => Invariant($"{Place}, {_layout.Summary}, 8-bit, {Plan.RangeMilliamps} mA range")
        + (part.HasBoost ? Invariant($", boost {settings.BoostVolts ?? AnimatedRules.LeastBoost:0.0} V") : "");

    public override IEnumerable<string> Warnings => Plan.Shortfall > Tolerance
        ? [Invariant($"some dots of '{Name}' get {Plan.Shortfall * 100:0.#}% less current than asked, since it comes in steps of ")
            + Invariant($"{Plan.RangeMilliamps / byte.MaxValue:0.0}mA; give a multiple of that")]
        : [];

    public override bool Has(Dot dot) => _layout.Has(dot);

    public override int IndexOf(Dot dot) => _layout.IndexOf(dot);

    public override double PeakMilliamps(Dot dot) => Plan.PeakMilliamps(dot);

    public override double FullMilliamps(Dot dot) => Plan.FullMilliamps(dot);

    protected override void OnWired()
    {
        var trims = Trims(Calibration);
        Plan = new AnimatedPlan(part, settings with { Milliamps = Currents.Highest, Trim = dot => trims.GetValueOrDefault(dot) });
    }

    protected override EmulatedChip CreateModel(BoardSession session) => new EmulatedAnimatedChip(part, session.Clock);

    protected override LedChip CreateChip(BoardSession session) =>
        new AnimatedChip(part, session.I2c(Bus), Addresses[0], Plan.Settings with { Enable = session.Pin(Bus, Enable) }, session.Clock);
}
