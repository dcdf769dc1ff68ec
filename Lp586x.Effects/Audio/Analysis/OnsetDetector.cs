namespace Lp586x.Effects;

/// <summary>
/// Finds the starts of notes and hits. Each of some wide bands is compared with its own peak of a moment ago, which steady notes and
/// noise seldom pass. An onset is reported as soon as the rises add up to enough, without waiting for their peak.
/// </summary>
internal sealed class OnsetDetector
{
    private const float ThresholdDb = 4, Crowding = 2, Margin = 7, FloorDb = -36,
        FloorTilt = -1.5f, AccentPower = 0.5f, Typ = 0.04f, TypK = 0.7f, ATilt = 0;
    private const int RestSteps = 11, PeakSteps = 7;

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

        var isOnset = rise > ThresholdDb + Crowding * _usualRise && _resting == 0;
        _resting = isOnset ? RestSteps : Math.Max(0, _resting - 1);
        _usualRise += (Math.Min(rise, ThresholdDb) + 1e-6f - _usualRise) * 0.01f;
        Accent = accent;
        return isOnset;
    }

    private sealed class Band(SlidingSpectrum spectrum, double lowHz, double highHz)
    {
        // Noise wavers less in a wide band than in a narrow one.
        private readonly float _marginDb = (float)(Margin / Math.Sqrt((highHz - lowHz) / spectrum.ResolutionHz));

        // What is this far below full scale cannot be heard beside it.
        private readonly float _floor = Decibels.ToPower(FloorDb + FloorTilt * Math.Log2(highHz / 1000));
        private readonly RecentPeak _before = new(PeakSteps);
        private readonly float _weight = (float)Math.Pow(highHz / 1000, ATilt);
        private float _usualDb = FloorDb;

        public float RiseDb { get; private set; }

        public float Accent { get; private set; }

        public void Update(float loudest)
        {
            var power = spectrum.PowerBetween(lowHz, highHz);
            var (now, before) = (power / loudest + _floor, _before.Add(power) / loudest + _floor);
            var decibels = Decibels.OfPower(now);
            RiseDb = Math.Max(0, decibels - Math.Max(Decibels.OfPower(before), _usualDb + TypK * _marginDb) - _marginDb);
            _usualDb += (decibels - _usualDb) * Typ;
            Accent = _weight * Math.Max(0, MathF.Pow(now, AccentPower) - MathF.Pow(before, AccentPower));
        }
    }
}
