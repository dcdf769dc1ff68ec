namespace Lp586x.Effects;

/// <summary>
/// Finds the starts of notes and hits. Each of some wide bands is compared with its own peak of a moment ago, which steady notes and
/// noise seldom pass. An onset is reported as soon as the rises add up to enough, without waiting for their peak.
/// </summary>
internal sealed class OnsetDetector
{
    // The rises must add up to this, and to more where the sound is always restless.
    private const float ThresholdDb = 1.8f, Restlessness = 2;

    // 55 ms. Two hits that are closer are heard as one.
    private const int RestSteps = 11;

    private static readonly double[] EdgesHz = [20, 130, 260, 420, 640, 950, 1400, 2000, 2900, 4200, 6000, 8500, 12_000, 17_000];

    private readonly Band[] _bands;
    private float _usualRise;
    private int _resting;

    public OnsetDetector(SlidingSpectrum spectrum) => _bands = [.. EdgesHz.Zip(EdgesHz.Skip(1), (low, high) => new Band(spectrum, low, high))];

    /// <summary>How much louder the latest step got, in amplitude, so that a kick counts for more than a hi-hat.</summary>
    public float Accent { get; private set; }

    /// <summary><paramref name="loudest"/> is the power that counts as full scale.</summary>
    public bool Detect(float loudest)
    {
        var (rise, accent) = (0f, 0f);
        foreach (var band in _bands)
        {
            band.Update(loudest);
            (rise, accent) = (rise + band.RiseDb, accent + band.Accent);
        }

        var isOnset = rise > ThresholdDb + Restlessness * _usualRise && _resting == 0;
        _resting = isOnset ? RestSteps : Math.Max(0, _resting - 1);
        _usualRise += (Math.Min(rise, ThresholdDb) + 1e-6f - _usualRise) * 0.01f;
        Accent = accent;
        return isOnset;
    }

    private sealed class Band(SlidingSpectrum spectrum, double lowHz, double highHz)
    {
        private const float FloorDb = -40;

        // Noise wavers less in a wide band than in a narrow one.
        private readonly float _marginDb = (float)(7 / Math.Sqrt((highHz - lowHz) / spectrum.ResolutionHz));

        // What is this far below full scale cannot be heard beside it. Treble is heard at less power than bass.
        private readonly float _floor = Decibels.ToPower(FloorDb - 3 * Math.Log2(highHz / 1000));

        // Low notes ripple, so their peak is taken over 30 ms. In the treble, a long look back would hide a hi-hat in a snare's tail.
        private readonly RecentPeak _before = new(steps: highHz > 2000 ? 1 : 6);
        private float _usualDb = FloorDb;

        public float RiseDb { get; private set; }

        public float Accent { get; private set; }

        public void Update(float loudest)
        {
            var power = spectrum.PowerBetween(lowHz, highHz);
            var (now, before) = (power / loudest + _floor, _before.Add(power) / loudest + _floor);
            var decibels = Decibels.OfPower(now);

            // The usual level guards against a chance dip in noise, after which its return would look like a rise.
            var beforeDb = Decibels.OfPower(before);
            RiseDb = Math.Max(0, decibels - Math.Clamp(_usualDb + 0.7f * _marginDb, beforeDb, beforeDb + 2 * _marginDb) - _marginDb);
            _usualDb += (decibels - _usualDb) * 0.12f;
            Accent = Math.Max(0, MathF.Sqrt(now) - MathF.Sqrt(before));
        }
    }
}
