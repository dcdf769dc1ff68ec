namespace Lp586x.Driver;

/// <summary>
/// Turns currents into the three codes whose product sets them: MC for the chip, CC for each colour group (slot mod 3) and DC for
/// each dot. No dot gets more than was asked for.
/// </summary>
internal sealed class CurrentPlan
{
    /// <summary>The bottom of the range that TI specifies.</summary>
    public const double LeastMilliamps = 0.1;

    private const int FullCc = 127, FullDc = 255, Groups = 3;
    private const double GoodEnough = 0.005, Epsilon = 1e-9;

    private readonly double[] _wanted;

    /// <param name="part">The chip.</param>
    /// <param name="wanted">The peak current of each slot in mA, within the part's range; 0 where there is no LED.</param>
    public CurrentPlan(MatrixPart part, double[] wanted)
    {
        _wanted = wanted;
        var highest = wanted.Max();
        Mc = part.Ranges.TakeWhile(range => range < highest - Epsilon).Count();
        RangeMilliamps = part.Ranges[Mc];
        Cc = [.. Enumerable.Range(0, Groups).Select(group => ChooseCc([.. wanted.Where((mA, i) => i % Groups == group && mA > 0).Distinct()]))];
        Dc = [.. wanted.Select((mA, i) => (byte)ChooseDc(mA, Cc[i % Groups]))];
    }

    public int Mc { get; }

    public double RangeMilliamps { get; }

    public byte[] Cc { get; }

    public byte[] Dc { get; }

    /// <summary>The largest share by which a dot falls short of its request.</summary>
    public double Shortfall => _wanted.Select((mA, i) => mA > 0 ? 1 - PeakMilliamps(i) / mA : 0).Max();

    public bool IsFitted(int index) => _wanted[index] > 0;

    public double PeakMilliamps(int index) => Dc[index] * StepMilliamps(Cc[index % Groups]);

    /// <summary>The lowest DC that keeps a dot within the specified range.</summary>
    public int LeastDc(int index) => (int)Math.Ceiling(LeastMilliamps / StepMilliamps(Math.Max(1, (int)Cc[index % Groups])) - Epsilon);

    private double StepMilliamps(int cc) => RangeMilliamps * cc / FullCc / FullDc;

    private int ChooseDc(double milliamps, int cc) => milliamps > 0 ? Math.Min(FullDc, (int)(milliamps / StepMilliamps(cc) + Epsilon)) : 0;

    // The least CC that serves leaves DC the finest steps. Where colours share a group, a higher one may suit them all better.
    private byte ChooseCc(double[] currents)
    {
        if (currents.Length == 0)
        {
            return 0;
        }

        var (best, leastError) = (FullCc, double.MaxValue);
        var lowest = (int)Math.Ceiling(currents.Max() / RangeMilliamps * FullCc - Epsilon);
        for (var cc = Math.Max(1, lowest); cc <= FullCc && leastError > GoodEnough; cc++)
        {
            var error = currents.Max(mA => 1 - ChooseDc(mA, cc) * StepMilliamps(cc) / mA);
            (best, leastError) = error < leastError - Epsilon ? (cc, error) : (best, leastError);
        }

        return (byte)best;
    }
}
