namespace Lp586x.Effects;

/// <summary>Finds hits in the bass: its power doubles within a moment, and comes near its recent loudest.</summary>
internal sealed class KickDetector
{
    private const float Rise = 2.2f, LeastShare = 0.2f;
    private const int RestSteps = 20;

    private readonly RecentPeak _before = new(steps: 10);
    private int _resting;

    public bool Detect(float power, float loudest)
    {
        var isKick = power > Rise * _before.Add(power) && power > LeastShare * loudest && _resting == 0;
        _resting = isKick ? RestSteps : Math.Max(0, _resting - 1);
        return isKick;
    }
}
