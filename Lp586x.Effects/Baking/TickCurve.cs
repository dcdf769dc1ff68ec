using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>A curve stretched to a whole number of ticks, which says how well any ramp would follow it.</summary>
internal sealed class TickCurve
{
    // A long loop is probed this often where it is smooth, and at every tick where it bends by more than a PWM step.
    private const int SmoothProbes = 300;
    private const float Bend = 1 / 255f;

    private readonly float[] _before, _after;
    private readonly byte[] _codes;
    private readonly int[] _probes, _probesBefore;
    private readonly float[] _chordErrors;

    public TickCurve(LedCurve curve, int ticks)
    {
        (Curve, Ticks) = (curve, ticks);
        var samples = Enumerable.Range(0, ticks + 1).Select(tick => (int)Math.Round((double)tick * (curve.Samples.Length - 1) / ticks)).ToArray();
        (_before, _after) = (Array.ConvertAll(samples, i => curve.Before[i]), Array.ConvertAll(samples, i => curve.After[i]));
        _codes = [.. Enumerable.Range(0, 2 * ticks + 2).Select(i => curve.CodeOf((i % 2 == 0 ? _before : _after)[i / 2]))];
        var stride = Math.Max(1, ticks / SmoothProbes);
        _probes = [.. Enumerable.Range(0, ticks + 1).Where(tick => tick % stride == 0 || Bends(_before, tick, stride) || Bends(_after, tick, stride))];
        _probesBefore = [.. Enumerable.Range(0, ticks + 2).Select(tick => Array.BinarySearch(_probes, tick) is var at && at < 0 ? ~at : at)];
        _chordErrors = new float[(ticks + 1) * RampTimes.InMilliseconds.Length * 4];
        Array.Fill(_chordErrors, float.NaN);
    }

    public LedCurve Curve { get; }

    public int Ticks { get; }

    /// <summary>2 where a jump may be placed, and otherwise 1.</summary>
    public int SidesAt(int tick) => _codes[2 * tick] == _codes[2 * tick + 1] ? 1 : 2;

    /// <summary>The curve's code at a tick: on side 0 of a jump before it, and on side 1 after it.</summary>
    public byte CodeAt(int tick, int side) => _codes[2 * tick + side];

    /// <summary>The largest error of the ramp that starts and ends on the curve.</summary>
    public float ChordError(int tick, int fromSide, RampTime time, int toSide)
    {
        ref var error = ref _chordErrors[(tick * RampTimes.InMilliseconds.Length + (int)time) * 4 + 2 * fromSide + toSide];
        if (float.IsNaN(error))
        {
            error = Errors(tick, new Stroke(CodeAt(tick, fromSide), CodeAt(tick + Stroke.TicksOf(time), toSide), time)).Largest;
        }

        return error;
    }

    /// <summary>A stroke's largest error, and the sum of its errors' eighth powers, which follows the largest but has no corners.</summary>
    public (float Largest, double Power) Errors(int start, Stroke stroke)
    {
        var (ticks, light, largest, power) = (stroke.Ticks, Curve.LightOfCode, 0f, 0.0);
        var (first, slope) = (stroke.From + 0.5f, (stroke.To - stroke.From) / (float)ticks);
        for (int i = _probesBefore[start], end = _probesBefore[start + ticks + 1]; i < end; i++)
        {
            var tick = _probes[i];
            var error = LedCurve.Outside(light[(int)(first + slope * (tick - start))], _before[tick], _after[tick]);
            double fourth = error * error * error * error;
            (largest, power) = (error > largest ? error : largest, power + fourth * fourth);
        }

        return (largest, power);
    }

    private static bool Bends(float[] light, int tick, int stride) =>
        tick < stride || tick + stride >= light.Length || Math.Abs(light[tick - stride] - 2 * light[tick] + light[tick + stride]) > Bend;
}
