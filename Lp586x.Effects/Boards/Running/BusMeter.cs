namespace Lp586x.Effects;

/// <summary>Measures the share of the time that the busiest bus spends on transfers.</summary>
internal sealed class BusMeter(IEnumerable<ChipPort> chips)
{
    private static readonly TimeSpan Window = TimeSpan.FromMilliseconds(500);

    private readonly ChipPort[][] _lanes = [.. chips.GroupBy(port => port.Device.Bus.Wires).Select(lane => lane.ToArray())];
    private double[] _busyBefore = [];
    private TimeSpan _since;

    /// <summary>From 0 to 1, over the last half second.</summary>
    public double Load { get; private set; }

    public void Start(TimeSpan now) => (_since, _busyBefore) = (now, Array.ConvertAll(_lanes, BusySeconds));

    public void Update(TimeSpan now)
    {
        if (now - _since < Window)
        {
            return;
        }

        var busiest = 0.0;
        for (var i = 0; i < _lanes.Length; i++)
        {
            var busy = BusySeconds(_lanes[i]);
            (busiest, _busyBefore[i]) = (Math.Max(busiest, busy - _busyBefore[i]), busy);
        }

        (Load, _since) = (Math.Min(1, busiest / (now - _since).TotalSeconds), now);
    }

    private static double BusySeconds(ChipPort[] lane)
    {
        var seconds = 0.0;
        foreach (var port in lane)
        {
            seconds += (double)port.Chip.Link.Clocks / port.Device.Bus.Hertz;
        }

        return seconds;
    }
}
