using System.Numerics.Tensors;

namespace Lp586x.Effects;

/// <summary>
/// Turns mono samples into readings, 200 a second, without allocating. The same samples give the same readings however they are divided
/// among calls.
/// </summary>
internal sealed class AudioAnalyzer
{
    private const double BassTopHz = 200, MidTopHz = 3000;

    // Short enough to place a drum hit, and long enough to hold one period of 50 Hz.
    private const double WindowSeconds = 0.021;

    private readonly AudioTimeline _timeline;
    private readonly StepCutter _cutter;
    private readonly SlidingSpectrum _spectrum;
    private readonly NoiseGate _gate;
    private readonly BandMeter _bands;
    private readonly OnsetDetector _onsets;
    private readonly KickDetector _kicks = new();
    private readonly BeatTracker _beats = new();
    private readonly AutoGain _level = new(), _bass = new(), _mid = new(), _treble = new();
    private AudioReading _reading;

    /// <param name="rate">Samples a second.</param>
    /// <param name="gateDb">The level in dBFS below which all is silence.</param>
    /// <param name="timeline">Gets the readings.</param>
    public AudioAnalyzer(int rate, double gateDb, AudioTimeline timeline)
    {
        (_timeline, _cutter, _gate) = (timeline, new StepCutter(rate), new NoiseGate(gateDb));
        _spectrum = new SlidingSpectrum(_cutter.Rate, WindowSeconds);
        (_bands, _onsets) = (new BandMeter(_spectrum, _cutter.Rate), new OnsetDetector(_spectrum));
    }

    public void Add(ReadOnlySpan<float> samples)
    {
        while (_cutter.Cut(ref samples) is { IsEmpty: false } step)
        {
            Analyze(step);
            _timeline.Add(_reading);
        }
    }

    private void Analyze(ReadOnlySpan<float> samples)
    {
        _gate.Add(TensorPrimitives.SumOfSquares(samples) / samples.Length);
        _spectrum.Add(samples);
        _spectrum.Update(_gate.IsOpen);

        // Each range has a gain of its own, but only so much more than the whole, or leakage would fill an empty range.
        var (bass, mid) = (_spectrum.PowerBetween(0, BassTopHz), _spectrum.PowerBetween(BassTopHz, MidTopHz));
        var treble = _spectrum.PowerBetween(MidTopHz, double.PositiveInfinity);
        _reading.Level = _level.Follow(bass + mid + treble, _gate.QuietestMusic, _gate.HearsSound);
        var loudest = _level.Reference;
        _reading.Bass = _bass.Follow(bass, loudest * Decibels.ToPower(-10), _gate.HearsSound);
        _reading.Mid = _mid.Follow(mid, loudest * Decibels.ToPower(-12), _gate.HearsSound);
        _reading.Treble = _treble.Follow(treble, loudest * Decibels.ToPower(-27), _gate.HearsSound);
        _bands.Update(samples, _gate, loudest, _reading.Bands);
        _reading.HasSound = !_gate.IsSilent;

        var step = _timeline.Latest + 1;
        var (isOnset, isKick) = (_onsets.Detect(loudest), _kicks.Detect(bass, _bass.Reference));
        _reading.Kicks = _reading.Kicks.AddIf(isKick, step);
        _reading.Onsets = _reading.Onsets.AddIf(isOnset, step);
        _reading.Beats = _reading.Beats.AddIf(_beats.Advance(_onsets.Accent, isOnset, isKick, _gate.IsSilent), step);
        (_reading.Bpm, _reading.BeatPosition) = ((float)_beats.Bpm, _beats.Position);
    }
}

internal static class Decibels
{
    public static float ToPower(double decibels) => (float)Math.Pow(10, decibels / 10);

    public static float OfPower(float power) => 10 * MathF.Log10(power);
}
