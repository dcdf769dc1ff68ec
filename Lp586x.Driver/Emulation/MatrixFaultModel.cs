namespace Lp586x.Driver.Emulation;

/// <summary>Broken LEDs, and the flags that an LP586x sets once it has driven one for long enough.</summary>
internal sealed class MatrixFaultModel(byte[] registers, Func<int, bool> isTested)
{
    private const int Summary = 0x064, Opens = 0x065, Shorts = 0x086, BankLength = 33;

    private readonly LedFault[] _faults = new LedFault[198];
    private readonly TimeSpan?[] _testedSince = new TimeSpan?[198];

    public bool IsBroken(int dot) => _faults[dot] != LedFault.None;

    public void Set(int dot, LedFault fault) => (_faults[dot], _testedSince[dot]) = (fault, null);

    /// <summary>Call after anything that may light or darken a dot, and before the flags are read.</summary>
    /// <param name="now">The time.</param>
    /// <param name="needed">How long a fault must last to be flagged.</param>
    /// <param name="first">The first dot that may have changed.</param>
    /// <param name="end">The dot after the last.</param>
    public void Update(TimeSpan now, TimeSpan needed, int first, int end)
    {
        for (var dot = first; dot < end; dot++)
        {
            if (!IsBroken(dot))
            {
                continue;
            }

            if (now - _testedSince[dot] >= needed)
            {
                var isOpen = _faults[dot] == LedFault.Open;
                registers[(isOpen ? Opens : Shorts) + 3 * (dot / 18) + dot % 18 / 8] |= (byte)(1 << dot % 18 % 8);
                registers[Summary] |= (byte)(isOpen ? 2 : 1);
            }

            _testedSince[dot] = isTested(dot) ? _testedSince[dot] ?? now : null;
        }
    }

    public void Clear(LedFault kind)
    {
        registers.AsSpan(kind == LedFault.Open ? Opens : Shorts, BankLength).Clear();
        registers[Summary] &= (byte)(kind == LedFault.Open ? 1 : 2);
        for (var dot = 0; dot < _faults.Length; dot++)
        {
            _testedSince[dot] = _faults[dot] == kind ? null : _testedSince[dot];
        }
    }
}
