namespace Lp586x.Effects;

/// <summary>Moves the levels where ramps meet off the curve, so that a ramp errs to both sides. That halves the error on a bend.</summary>
internal sealed class LevelPolish(TickCurve stretched, Stroke[] strokes)
{
    private const int LargestStep = 8;

    private readonly int[] _starts = [.. Enumerable.Range(0, strokes.Length).Select(i => strokes[..i].Sum(stroke => stroke.Ticks))];

    /// <summary>Changes the strokes in place. Every move lowers their error, so it ends.</summary>
    public void Run()
    {
        if (stretched.Curve.IsClosed && stretched.SidesAt(0) == 1 && stretched.SidesAt(stretched.Ticks) == 1)
        {
            strokes[^1] = strokes[^1] with { To = strokes[0].From };
        }

        // What is dark in the scene stays dark, since the eye would notice the least glow there.
        var knots = Knots().Where(knot => LevelOf(knot) > 0).ToList();
        for (var step = LargestStep; step > 0;)
        {
            var hasMoved = false;
            foreach (var knot in knots)
            {
                hasMoved |= TryMove(knot, step) || TryMove(knot, -step);
            }

            step = hasMoved ? step : step / 2;
        }
    }

    /// <summary>Each level, with the stroke that ends at it and the one that starts at it. At a jump, one of them is -1.</summary>
    private IEnumerable<(int Ending, int Starting)> Knots() => Enumerable.Range(0, strokes.Length)
        .Select(i => (Ending: i, Starting: (i + 1) % strokes.Length))
        .SelectMany(knot => strokes[knot.Ending].To == strokes[knot.Starting].From ? [knot] : new[] { (knot.Ending, -1), (-1, knot.Starting) });

    private int LevelOf((int Ending, int Starting) knot) => knot.Ending >= 0 ? strokes[knot.Ending].To : strokes[knot.Starting].From;

    private bool TryMove((int Ending, int Starting) knot, int step)
    {
        var (level, before) = (LevelOf(knot), Power(knot.Ending) + Power(knot.Starting));
        Set(knot, Math.Clamp(level + step, 0, byte.MaxValue));
        var isBetter = Power(knot.Ending) + Power(knot.Starting) < before * (1 - 1e-6);
        if (!isBetter)
        {
            Set(knot, level);
        }

        return isBetter;
    }

    private double Power(int stroke) => stroke < 0 ? 0 : stretched.Errors(_starts[stroke], strokes[stroke]).Power;

    private void Set((int Ending, int Starting) knot, int level)
    {
        if (knot.Ending >= 0)
        {
            strokes[knot.Ending] = strokes[knot.Ending] with { To = (byte)level };
        }

        if (knot.Starting >= 0)
        {
            strokes[knot.Starting] = strokes[knot.Starting] with { From = (byte)level };
        }
    }
}
