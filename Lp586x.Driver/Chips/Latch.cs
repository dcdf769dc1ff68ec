namespace Lp586x.Driver;

/// <summary>Pulses the VSYNC wires of a group together, and keeps the pulses apart.</summary>
internal sealed class Latch(LedChip[] chips, Clock clock)
{
    public static readonly TimeSpan PulseLength = TimeSpan.FromMicroseconds(200);

    // A sleep ends a little late. Were that carried into every next pulse, a loop at the highest rate would fall behind.
    private static readonly TimeSpan Oversleep = TimeSpan.FromMicroseconds(100);

    private readonly OutputPin[] _pins = [.. chips.Select(chip => chip.VSyncPin).OfType<OutputPin>().Distinct()];
    private TimeSpan? _lastPulse;

    public void Idle() => Write(high: false);

    /// <param name="frameRate">A rate that the user asked for, which may be above what the chips are known to take.</param>
    public void Pulse(double? frameRate)
    {
        if (_pins.Length == 0)
        {
            return;
        }

        var interval = TimeSpan.Zero;
        foreach (var chip in chips)
        {
            interval = chip.LatchInterval > interval ? chip.LatchInterval : interval;
        }

        var due = clock.Now;
        if (_lastPulse is { } last && last + interval > due && !(frameRate * interval.TotalSeconds > 1))
        {
            due = last + interval;
            clock.WaitUntil(due);
        }

        try
        {
            Write(high: true);
            var risen = clock.Now;
            _lastPulse = risen - Oversleep > due ? risen - Oversleep : due;
            clock.WaitUntil(risen + PulseLength);
        }
        finally
        {
            Write(high: false);
        }
    }

    private void Write(bool high)
    {
        foreach (var pin in _pins)
        {
            pin.Write(high);
        }
    }
}
