using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>
/// Chooses the times of one LED's ramps, by dynamic programming over the ramps used and the time filled. Each ramp is taken to start and
/// end on the curve, and costs the sixth power of its error: the worst one decides, yet the others are kept good too.
/// </summary>
internal sealed class RampSearch(TickCurve stretched, TimeChoice choice)
{
    // Decides between equal errors, in favour of a true jump over a quick ramp, and of few ramps over many.
    private const double CostOfRise = 0.002 / byte.MaxValue, CostOfRamp = 0.001;

    private readonly int _nodes = 2 * (choice.Last + 1);
    private readonly Step[] _best = new Step[(LedPattern.MaxRamps + 1) * 2 * (choice.Last + 1)];

    public Stroke[] Run()
    {
        Array.Fill(_best, new Step(double.PositiveInfinity, -1, default));
        _best[0] = new Step(0, -1, default);
        for (var node = 0; node < LedPattern.MaxRamps * _nodes; node++)
        {
            if (double.IsFinite(_best[node].Cost))
            {
                Leave(node);
            }
        }

        var end = Enumerable.Range(0, 2 * LedPattern.MaxRamps + 2).Select(i => NodeOf(i / 2, choice.Last, i % 2)).MinBy(node => _best[node].Cost);
        List<Stroke> strokes = [];
        for (; _best[end].Previous >= 0; end = _best[end].Previous)
        {
            strokes.Insert(0, _best[end].Stroke);
        }

        return [.. strokes];
    }

    private int NodeOf(int ramps, int state, int side) => ramps * _nodes + 2 * state + side;

    private void Leave(int node)
    {
        var (ramps, state, side) = (node / _nodes, node % _nodes / 2, node % 2);
        var tick = choice.TickOf(state);
        for (var from = side; from < stretched.SidesAt(tick); from++)
        {
            var used = ramps + (from == side ? 0 : Stroke.RampsForJump(ramps)) + 1;
            for (var time = RampTime.Ms90; time <= RampTime.Ms8050 && used <= LedPattern.MaxRamps; time++)
            {
                var next = choice.Next(state, time, LedPattern.MaxRamps - used);
                for (var to = 0; next >= 0 && to < stretched.SidesAt(choice.TickOf(next)); to++)
                {
                    var stroke = new Stroke(stretched.CodeAt(tick, from), stretched.CodeAt(choice.TickOf(next), to), time);
                    var error = stretched.ChordError(tick, from, time, to) + CostOfRamp + CostOfRise * Math.Abs(stroke.To - stroke.From);
                    var cost = _best[node].Cost + error * error * error * error * error * error;
                    ref var best = ref _best[NodeOf(used, next, to)];
                    best = cost < best.Cost ? new Step(cost, node, stroke) : best;
                }
            }
        }
    }

    private readonly record struct Step(double Cost, int Previous, Stroke Stroke);
}
