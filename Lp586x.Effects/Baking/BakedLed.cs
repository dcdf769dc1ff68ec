using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>An LED with its loop. One that does not move has a single flat stroke, and is left to its manual PWM.</summary>
internal sealed record BakedLed(SampledLed Led, Stroke[] Strokes, Deviation Deviation)
{
    public bool Moves => !Led.Curve.IsStill;

    public static BakedLed Of(SampledLed led, Fitting? fitting)
    {
        if (!led.Curve.IsStill)
        {
            return new BakedLed(led, fitting!.Fits[led.Curve].Strokes, fitting.Fits[led.Curve].Deviation);
        }

        var code = led.Curve.CodeOf(led.Curve.Samples[0]);
        Stroke[] flat = [new(code, code, RampTime.Ms90)];
        return new BakedLed(led, flat, led.Curve.Measure(flat));
    }

    /// <summary>
    /// The most average current that these LEDs can draw. Chips may drift apart, so each counts with its own worst moment, and every
    /// LED counts with the higher of its codes at the two ends of a tick.
    /// </summary>
    public static double MostMilliamps(IEnumerable<BakedLed> leds) => leds.GroupBy(led => led.Led.Device).Sum(chip =>
        Enumerable.Range(0, chip.Max(led => led.Strokes.Sum(stroke => stroke.Ticks))).Max(tick => chip.Sum(led => led.MilliampsIn(tick))));

    /// <summary>With no level above <paramref name="gain"/> times its light.</summary>
    public BakedLed Dimmed(double gain)
    {
        var light = Led.Curve.LightOfCode;
        byte Dim(byte code) => (byte)Array.FindLastIndex(light, each => each <= light[code] * gain);
        return this with { Strokes = Array.ConvertAll(Strokes, stroke => new Stroke(Dim(stroke.From), Dim(stroke.To), stroke.Time)) };
    }

    public void GiveTo(AnimatedChip chip)
    {
        var (line, sink) = Led.Wire.Dot;
        chip.Engine[line, sink] = Moves ? Stroke.ToLoop(Strokes) : null;
        chip[line, sink] = Moves ? 0 : Led.Curve.LightOfCode[Strokes[0].From];
    }

    private double MilliampsIn(int tick) => Led.Device.FullMilliamps(Led.Wire.Dot)
        * Led.Curve.LightOfCode[Math.Max(Stroke.CodeAt(Strokes, tick), Stroke.CodeAt(Strokes, tick + 1 - 1e-9))];
}
