namespace Lp586x.Driver;

/// <summary>The dots that a drive mode has, and the chip's number for the LED at each. <see cref="AnimatedChip"/> gives the naming.</summary>
internal sealed class LedLayout
{
    private const int Outputs = AnimatedPart.Outputs, PerScan = Outputs - 1;

    private readonly Dictionary<Dot, int> _leds = [];
    private readonly int? _direct;

    /// <summary>The settings must have passed <see cref="AnimatedRules"/>.</summary>
    public LedLayout(AnimatedPart part, AnimatedSettings settings)
    {
        _direct = settings.DirectOutput;
        var outputs = Enumerable.Range(0, Outputs);
        Scanned = [.. settings.ScanOrder ?? outputs.Where(output => output != _direct).Take(settings.Scans ?? (part.CanScan ? Outputs : 0))];
        foreach (var output in outputs)
        {
            if (Scanned.Count == 0 || output == _direct)
            {
                _leds.Add(Scanned.Count == 0 ? new Dot(0, output) : new Dot(output, 0), output);
            }

            for (var sink = 0; sink < PerScan && Scanned.Contains(output); sink++)
            {
                if ((output + 1 + sink) % Outputs != _direct)
                {
                    _leds.Add(new Dot(output, sink), Outputs + PerScan * output + sink);
                }
            }
        }

        Dots = [.. _leds.Keys.OrderBy(dot => (dot.Line, dot.Sink))];
        FirstLed = _leds.Values.Min();
        (Slots, Lines) = (_leds.Values.Max() + 1 - FirstLed, Dots[^1].Line + 1);
    }

    /// <summary>The outputs that are scanned, in turn; none in direct drive.</summary>
    public IReadOnlyList<int> Scanned { get; }

    public IReadOnlyList<Dot> Dots { get; }

    public int Lines { get; }

    public int Sinks => Scanned.Count == 0 ? Outputs : PerScan;

    /// <summary>The driver's banks run from this LED, for <see cref="Slots"/> places.</summary>
    public int FirstLed { get; }

    public int Slots { get; }

    /// <summary>The low seven bits of Dev_Config_1: led_mode and mix_sel_led.</summary>
    public int ModeBits => _direct is { } direct ? (Outputs + Scanned.Count) << 4 | 1 << direct : Scanned.Count << 4;

    /// <summary>Dev_Config_2. The steps that are not used name the other outputs.</summary>
    public int OrderBits => Scanned.Union(Enumerable.Range(0, Outputs)).Select((output, step) => output << 2 * step).Sum();

    /// <summary>Such as "4 scans".</summary>
    public string Summary => Scanned.Count == 0
        ? "direct drive"
        : $"{Scanned.Count} {(Scanned.Count == 1 ? "scan" : "scans")}{(_direct is { } direct ? $" and OUT{direct} direct" : "")}";

    public bool Has(Dot dot) => _leds.ContainsKey(dot);

    public int LedOf(Dot dot) => _leds.TryGetValue(dot, out var led)
        ? led
        : throw new ArgumentOutOfRangeException(nameof(dot), $"With {Summary}, the chip has the dots {Describe()}.");

    public int IndexOf(Dot dot) => LedOf(dot) - FirstLed;

    public bool IsDirect(Dot dot) => LedOf(dot) < Outputs;

    /// <summary>The share of the time for which the dot can be lit.</summary>
    public double ShareOf(Dot dot) => IsDirect(dot) ? 1 : 1.0 / Scanned.Count;

    public string Describe() => string.Join(", ", Dots.Select(dot => $"({dot.Line}, {dot.Sink})"));
}
