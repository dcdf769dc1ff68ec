namespace Lp586x.Effects;

/// <summary>Advances a renderer's inputs. Two scenes in a transition step through the same time in turn, and must not wind them back.</summary>
internal sealed class InputFeed(SceneInput[] inputs)
{
    private double _reached = double.NegativeInfinity;

    /// <summary>While set, the inputs are left alone, because another renderer is still advancing them.</summary>
    public bool IsHeld { get; set; }

    public void BeginFrame(double time)
    {
        foreach (var input in IsHeld ? [] : inputs)
        {
            input.BeginFrame(time);
        }
    }

    public void Advance(double time)
    {
        if (IsHeld || time < _reached)
        {
            return;
        }

        _reached = time;
        foreach (var input in inputs)
        {
            input.Advance(time);
        }
    }

    /// <summary>Lets time go back.</summary>
    public void Rewind() => _reached = double.NegativeInfinity;
}
