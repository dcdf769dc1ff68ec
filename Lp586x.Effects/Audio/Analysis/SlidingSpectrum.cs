using System.Numerics;
using System.Numerics.Tensors;
using NAudio.Dsp;

namespace Lp586x.Effects;

/// <summary>The power spectrum of the latest samples, scaled so that its bins add up to their mean square.</summary>
internal sealed class SlidingSpectrum
{
    // Above 1, the window's peak moves towards the newest samples: less lag, for a little more leakage.
    private const double Skew = 1.5;

    private readonly FftProcessor _fft;
    private readonly float[] _samples, _window, _windowed, _power;
    private readonly NAudio.Dsp.Complex[] _bins;

    public SlidingSpectrum(double rate, double seconds)
    {
        var length = (int)Math.Round(rate * seconds);
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        _fft = new FftProcessor(size, FftWindowType.None);
        (_samples, _windowed, _bins, _power) = (new float[length], new float[size], new NAudio.Dsp.Complex[size / 2 + 1], new float[size / 2]);
        _window = [.. Enumerable.Range(0, length).Select(i => (float)Math.Pow(Math.Sin(Math.PI * Math.Pow((i + 0.5) / length, Skew)), 2))];
        var (sum, squares) = (TensorPrimitives.Sum<float>(_window), TensorPrimitives.SumOfSquares<float>(_window));
        (BinHz, ResolutionHz) = (rate / size, rate * squares / (sum * sum));

        // The transform divides by its size, and leaves out the half of the power that is at negative frequencies.
        TensorPrimitives.Multiply(_window, MathF.Sqrt(2 * size / squares), _window);
    }

    public double BinHz { get; }

    /// <summary>The width that a pure tone is spread over: the window's equivalent noise bandwidth.</summary>
    public double ResolutionHz { get; }

    public ReadOnlySpan<float> Power => _power;

    public void Add(ReadOnlySpan<float> samples)
    {
        _samples.AsSpan(samples.Length).CopyTo(_samples);
        samples.CopyTo(_samples.AsSpan(_samples.Length - samples.Length));
    }

    /// <summary>Transforms the latest samples, or gives no power at all if the gate is shut.</summary>
    public void Update(bool isOpen)
    {
        if (!isOpen)
        {
            Array.Clear(_power);
            return;
        }

        TensorPrimitives.Multiply<float>(_samples, _window, _windowed);
        _fft.RealForward(_windowed, _bins);
        for (var i = 0; i < _power.Length; i++)
        {
            _power[i] = _bins[i].X * _bins[i].X + _bins[i].Y * _bins[i].Y;
        }
    }

    public float PowerBetween(double lowHz, double highHz) => TensorPrimitives.Sum(Power[BinAt(lowHz)..BinAt(highHz)]);

    /// <summary>The first bin at or above a frequency, or the number of bins.</summary>
    public int BinAt(double hertz) => (int)Math.Clamp(Math.Ceiling(hertz / BinHz), 0, _power.Length);
}
