using static Lp586x.Driver.MatrixRegisters;

namespace Lp586x.Driver;

/// <summary>The banks that scale an LP586x's dots: PWM factors, currents, dot groups and on/off.</summary>
internal sealed class MatrixControls
{
    public const int Groups = 3;

    private readonly RegisterBank[] _all;
    private readonly RegisterBank _colorCurrents;
    private readonly RegisterBank _groups;
    private readonly RegisterBank _switches;

    /// <summary>Starts from the reset values, which the slots that an LP5867 does not use then keep.</summary>
    public MatrixControls(int lines, Func<int, int, RegisterBank> addBank)
    {
        Factors = addBank(Brightness, 1 + Groups);
        _colorCurrents = addBank(ColorCurrent, 3);
        DotCurrents = addBank(DotCurrent, lines * MatrixPart.SlotsPerLine);
        _groups = addBank(DotGroup, lines * GroupBytesPerLine);
        _switches = addBank(DotOn, lines * FlagBytesPerLine);
        _all = [Factors, _colorCurrents, DotCurrents, _groups, _switches];
        Factors.Wanted.Fill(byte.MaxValue);
        DotCurrents.Wanted.Fill(DotCurrentAtReset);
        for (var index = 0; index < lines * MatrixPart.SlotsPerLine; index++)
        {
            SetOn(index, true);
        }
    }

    /// <summary>The global factor, then those of groups 1 to 3.</summary>
    public RegisterBank Factors { get; }

    public RegisterBank DotCurrents { get; }

    public void SetCurrents(MatrixPlan plan)
    {
        plan.Currents.Cc.CopyTo(_colorCurrents.Wanted);
        foreach (var index in plan.Part.Dots(plan.Lines).Select(plan.Part.IndexOf))
        {
            DotCurrents.Wanted[index] = plan.Currents.Dc[index];
        }
    }

    public bool IsOn(int index)
    {
        var (offset, mask) = FlagOf(index);
        return (_switches.Wanted[offset] & mask) != 0;
    }

    public void SetOn(int index, bool isOn)
    {
        var (offset, mask) = FlagOf(index);
        _switches.Wanted[offset] = (byte)(_switches.Wanted[offset] & ~mask | (isOn ? mask : 0));
    }

    public void SetGroup(int index, int group)
    {
        var (offset, shift) = GroupOf(index);
        _groups.Wanted[offset] = (byte)(_groups.Wanted[offset] & ~(3 << shift) | group << shift);
    }

    /// <summary>The share of a dot's PWM that the factors and its switch let through.</summary>
    public double FactorOf(int index)
    {
        var (offset, shift) = GroupOf(index);
        var group = _groups.Wanted[offset] >> shift & 3;
        return IsOn(index) ? Factors.Wanted[0] / 255.0 * (group == 0 ? 1 : Factors.Wanted[group] / 255.0) : 0;
    }

    public void FlushFalling() => Array.ForEach(_all, static bank => bank.FlushFalling());

    public void Flush() => Array.ForEach(_all, static bank => bank.Flush());
}
