using System.Numerics.Tensors;
using NAudio.Dsp;

namespace Lp586x.Effects;

/// <summary>
/// The spectrum in semitone bands. No one window suits them all: the treble needs a short one to keep up, and the bass a long one to
/// tell notes apart. The two longer windows work on a copy of the sound at about 4 kHz.
/// </summary>
internal sealed class BandMeter
{
    private const double LowRate = 4000, BassTopHz = 250, MidTopHz = 1200, BassSeconds = 0.2, MidSeconds = 0.075;

    // From 0 to 1 is this many decibels.
    private const float RangeDb = 36;

    // Music has less power in each octave than in the one below. This evens its outline out.
    private const double TiltDbPerOctave = 2.5, TiltPivotHz = 300;

    private readonly SlidingSpectrum _bass, _mid;
    private readonly BiQuadFilter[] _lowPass;
    private readonly Band[] _bands;
    private readonly AutoGain _gain = new();
    private readonly float[] _filtered, _power = new float[AudioBands.Count];
    private readonly int _stride;
    private int _next, _turn;

    public BandMeter(SlidingSpectrum treble, double rate)
    {
        _stride = Math.Max(1, (int)(rate / LowRate));
        (_bass, _mid) = (new SlidingSpectrum(rate / _stride, BassSeconds), new SlidingSpectrum(rate / _stride, MidSeconds));
        _filtered = new float[(int)(rate / AudioReading.PerSecond) + 2];

        // A Butterworth filter of sixth order.
        _lowPass = _stride == 1 ? [] : Array.ConvertAll([0.5176f, 0.7071f, 1.9319f], q => BiQuadFilter.LowPassFilter((float)rate, 1400, q));
        _bands = [.. Enumerable.Range(0, AudioBands.Count).Select(band =>
            Band.Of(band, AudioBands.CenterHz(band) switch { < BassTopHz => _bass, < MidTopHz => _mid, _ => treble }))];
    }

    /// <summary>Takes a step's samples, and moves <paramref name="levels"/> on. <paramref name="loudest"/> is the whole sound's full scale.</summary>
    public void Update(ReadOnlySpan<float> samples, NoiseGate gate, float loudest, Span<float> levels)
    {
        var low = Decimate(samples);
        _bass.Add(low);
        _mid.Add(low);

        // The long windows change slowly, so the middle is transformed at every other step, and the bass at every fourth.
        _turn = (_turn + 1) % 4;
        (_turn % 2 == 1 ? _mid : _turn == 0 ? _bass : null)?.Update(gate.IsOpen);
        for (var i = 0; i < _power.Length; i++)
        {
            var (spectrum, first, weights) = _bands[i];
            var bins = spectrum.Power.Slice(first, weights.Length);
            var power = 1e-20f;
            for (var bin = 0; bin < weights.Length; bin++)
            {
                power += bins[bin] * weights[bin];
            }

            _power[i] = power;
        }

        _gain.Adapt(TensorPrimitives.Max<float>(_power), loudest * Decibels.ToPower(-15), gate.HearsSound);
        TensorPrimitives.Log10<float>(_power, _power);
        var bottom = Decibels.OfPower(_gain.Reference) - RangeDb;
        for (var i = 0; i < _power.Length; i++)
        {
            levels[i] = Math.Max(Math.Clamp((10 * _power[i] - bottom) / RangeDb, 0, 1), levels[i] * AutoGain.Release - AutoGain.Drain);
        }
    }

    private ReadOnlySpan<float> Decimate(ReadOnlySpan<float> samples)
    {
        var filtered = _filtered.AsSpan(0, samples.Length);
        samples.CopyTo(filtered);
        foreach (var section in _lowPass)
        {
            section.Transform(filtered, filtered);
        }

        var count = 0;
        for (; _next < filtered.Length; _next += _stride)
        {
            filtered[count++] = filtered[_next];
        }

        _next -= filtered.Length;
        return filtered[..count];
    }

    /// <summary>A triangle of weights over the bins around a band's centre.</summary>
    private readonly record struct Band(SlidingSpectrum Spectrum, int First, float[] Weights)
    {
        public static Band Of(int band, SlidingSpectrum spectrum)
        {
            var center = AudioBands.CenterHz(band);
            var reach = Math.Max(AudioBands.CenterHz(band + 1) - center, spectrum.BinHz);
            var (first, end) = (spectrum.BinAt(center - reach), spectrum.BinAt(center + reach));

            // A band that is narrower than the window's resolution catches only part of a tone.
            var gain = double.Hypot(1, spectrum.ResolutionHz / reach) * Decibels.ToPower(TiltDbPerOctave * Math.Log2(center / TiltPivotHz));
            return new Band(spectrum, first, [.. Enumerable.Range(first, end - first)
                .Select(bin => (float)(gain * (1 - Math.Abs(bin * spectrum.BinHz - center) / reach)))]);
        }
    }
}
