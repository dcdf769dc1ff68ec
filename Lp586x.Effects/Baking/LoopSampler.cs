using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>Draws one period of a scene, and keeps the light of each LED of a board's LP581x chips.</summary>
internal sealed class LoopSampler
{
    // The next period is only compared with the first, for which fewer samples do.
    private const int CheckStride = 7;

    // The last sample stays just inside the period, so that a jump at the seam is not taken for one within it.
    private const double JustInside = 1e-6;

    public LoopSampler(Scene scene, Board board, TimeSpan period, BakeOptions options, CancellationToken stop)
    {
        var ports = board.Devices.Select(device => new Tap(device)).ToList();
        var stage = new OutputStage(ports, board.Map.Count);
        var steps = (int)Math.Ceiling(period.TotalSeconds / LedCurve.SampleSeconds);
        var leds = ports.SelectMany(port => port.Device.Wires.Select(wire => (Port: port, Wire: wire, Samples: new float[steps + 1]))).ToList();
        using var renderer = new Renderer(scene, board.Map, options.Rendering) { Brightness = options.Brightness };
        void Draw(int round, int step)
        {
            stop.ThrowIfCancellationRequested();
            var offset = Math.Clamp(period.TotalSeconds * step / steps, JustInside, period.TotalSeconds - JustInside);
            stage.Take(renderer.Render(options.Start.TotalSeconds + round * period.TotalSeconds + offset));
        }

        for (var step = 0; step <= steps; step++)
        {
            Draw(0, step);
            leds.ForEach(led => led.Samples[step] = led.Port.LightOf(led.Wire));
        }

        for (var step = 0; step <= steps; step += CheckStride)
        {
            Draw(1, step);
            leds.ForEach(led => Change = Math.Max(Change, Distance(led.Port.LightOf(led.Wire), led.Samples, step)));
        }

        Leds = [.. leds.Select(led => Led((AnimatedDevice)led.Port.Device, led.Wire, led.Samples))];
    }

    /// <summary>LEDs that show the same light share one curve.</summary>
    public IReadOnlyList<SampledLed> Leds { get; }

    /// <summary>The most that the next period differs from this one, as a share of full scale.</summary>
    public double Change { get; private set; }

    private List<LedCurve> Curves { get; } = [];

    // Rounding may move a jump by one sample.
    private static float Distance(float light, float[] samples, int step) => Math.Min(
        Math.Abs(light - samples[step]), LedCurve.Outside(light, samples[Math.Max(0, step - 1)], samples[Math.Min(samples.Length - 1, step + 1)]));

    private SampledLed Led(AnimatedDevice device, Wire wire, float[] samples)
    {
        float[] lightOfCode = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(device.Plan.LightOf)];
        if (device.PeakMilliamps(wire.Dot) == 0)
        {
            Array.Clear(samples);
        }

        var curve = Curves.Find(other => other.Samples.AsSpan().SequenceEqual(samples) && other.LightOfCode.AsSpan().SequenceEqual(lightOfCode));
        if (curve is null)
        {
            Curves.Add(curve = new LedCurve(samples, lightOfCode));
        }

        return new SampledLed(device, wire, curve);
    }

    /// <summary>Takes a device's dots and sends them nowhere.</summary>
    private sealed class Tap(BoardDevice device) : DevicePort(device)
    {
        private readonly float[] _duty = new float[AnimatedRegisters.Leds];

        public override Span<float> Duty => _duty;

        public override float LightOf(Wire wire) => base.LightOf(wire) is var light and > 0 ? Math.Min(light, 1) : 0;
    }
}

/// <summary>An LED of a board, and what the scene has it show.</summary>
internal sealed record SampledLed(AnimatedDevice Device, Wire Wire, LedCurve Curve);
