using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>How fast a board can go, by wire time and the chips' scan timing. The host's own delays come on top.</summary>
internal sealed class BoardTiming
{
    /// <summary>The rate that scenes play at, where the board allows it.</summary>
    public const double UsualFrameRate = 120;

    public BoardTiming(IReadOnlyList<ChipDevice> chips)
    {
        SecondsOn = chips.GroupBy(chip => chip.Bus).ToDictionary(bus => bus.Key, bus => bus.Sum(chip => (double)chip.FrameClocks) / bus.Key.Hertz);
        var slowest = SecondsOn.GroupBy(bus => bus.Key.Wires).Select(lane => (lane.First().Key, Seconds: lane.Sum(bus => bus.Value)))
            .DefaultIfEmpty()
            .MaxBy(lane => lane.Seconds);
        var pulse = chips.Any(chip => chip.VSync is not null) ? Latch.PulseLength.TotalSeconds : 0;
        var deepest = chips.MaxBy(chip => chip.LatchInterval);
        BusFrameRate = RateOf(slowest.Seconds + pulse);
        MaxFrameRate = Math.Min(BusFrameRate, RateOf(deepest?.LatchInterval.TotalSeconds ?? 0));
        Bottleneck = MaxFrameRate < BusFrameRate ? $"the 16-bit scan of '{deepest!.Name}'" : slowest.Key is { } bus ? $"bus '{bus.Name}'" : null;
    }

    /// <summary>The wire time of the costliest frame on each bus.</summary>
    public IReadOnlyDictionary<BoardBus, double> SecondsOn { get; }

    /// <summary>What the buses alone allow.</summary>
    public double BusFrameRate { get; }

    public double MaxFrameRate { get; }

    /// <summary>What sets <see cref="MaxFrameRate"/>; null without chips.</summary>
    public string? Bottleneck { get; }

    // A whole number leaves a little slack, in which a late frame can catch up.
    private static double RateOf(double seconds) => seconds < 1 ? Math.Floor(1 / seconds) : 1 / seconds;
}
