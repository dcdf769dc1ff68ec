using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>Measures power against the loudest of the last seconds of sound. Silence does not count, so the gain freezes in it.</summary>
internal sealed class AutoGain
{
    /// <summary>What is left of a level after one step. It falls to a tenth in a quarter of a second.</summary>
    public const float Release = 0.955f;

    /// <summary>Taken off a falling level at each step, so that it ends at exactly 0.</summary>
    public const float Drain = 1e-4f;

    // Ten blocks of a quarter of a second: longer than the gap between two kicks, so a steady groove does not pump.
    private const int Blocks = 10, BlockSteps = AudioReading.PerSecond / 4;

    // The share of the way down, in decibels, that the reference goes in one step.
    private const float Glide = 0.0125f;

    private readonly float[] _peaks = new float[Blocks];
    private int _step;
    private float _loudest, _level;

    /// <summary>The power that counts as full scale.</summary>
    public float Reference { get; private set; }

    /// <summary>Moves <see cref="Reference"/>: up at once, down smoothly, and never below <paramref name="least"/>.</summary>
    public void Adapt(float power, float least, bool hearsSound)
    {
        if (hearsSound)
        {
            ref var peak = ref _peaks[_step / BlockSteps];
            peak = Math.Max(power, _step % BlockSteps == 0 ? 0 : peak);
            _step = (_step + 1) % (Blocks * BlockSteps);
            var target = Math.Max(least, TensorPrimitives.Max<float>(_peaks));
            _loudest = target >= _loudest ? target : _loudest * MathF.Pow(target / _loudest, Glide);
        }

        Reference = Math.Max(_loudest, least);
    }

    /// <summary>Adapts, and gives the amplitude from 0 to 1, which rises at once and falls like a meter's needle.</summary>
    public float Follow(float power, float least, bool hearsSound)
    {
        Adapt(power, least, hearsSound);
        return _level = Math.Max(MathF.Sqrt(Math.Min(1, power / Reference)), _level * Release - Drain);
    }
}
