using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>The highest that a value was a moment ago. The very latest steps are left out, as a hit takes that long to fill the window.</summary>
internal sealed class RecentPeak(int steps)
{
    private const int Gap = 2;

    private readonly float[] _values = new float[Gap + steps];

    /// <summary>Returns the peak before this value.</summary>
    public float Add(float value)
    {
        var peak = TensorPrimitives.Max<float>(_values.AsSpan(Gap));
        _values.AsSpan(..^1).CopyTo(_values.AsSpan(1));
        _values[0] = value;
        return peak;
    }
}
