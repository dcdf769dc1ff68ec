namespace Lp586x.Driver.Emulation;

/// <summary>What the emulator knows of a part. It shares no table with the driver, so that a slip in one shows against the other.</summary>
internal sealed record MatrixDatasheet(int Lines, double[] MaximumCurrents, int[] Slots)
{
    private static readonly double[] Plain = [3, 5, 10, 15, 20, 30, 40, 50];
    private static readonly double[] T = [7.5, 12.5, 25, 37.5, 50, 75, 100, 125];
    private static readonly int[] AllSlots = [.. Enumerable.Range(0, 18)];

    /// <summary>MC code 7 is undefined on the T parts that scan.</summary>
    public bool HasTopCurrent => MaximumCurrents == Plain || Lines == 1;

    public static MatrixDatasheet Of(string name) => name switch
    {
        "LP5861" => new(1, Plain, AllSlots),
        "LP5861T" => new(1, T, AllSlots),
        "LP5862" => new(2, Plain, AllSlots),
        "LP5864" => new(4, Plain, AllSlots),
        "LP5866" => new(6, Plain, AllSlots),
        "LP5866T" => new(6, T, AllSlots),
        "LP5867" => new(7, Plain, [0, 1, 8, 9, 16, 17]),
        "LP5868" => new(8, Plain, AllSlots),
        "LP5868T" => new(8, T, AllSlots),
        "LP5860" => new(11, Plain, AllSlots),
        "LP5860T" => new(11, T, AllSlots),
        _ => throw new ArgumentException($"There is no model of an {name}.", nameof(name)),
    };

    /// <summary>The dot's number in the register map: 18 for each line, plus its slot.</summary>
    public int NumberOf(Dot dot) => (uint)dot.Line < Lines && (uint)dot.Sink < Slots.Length
        ? 18 * dot.Line + Slots[dot.Sink]
        : throw new ArgumentOutOfRangeException(nameof(dot), $"The part has lines 0 to {Lines - 1} and sinks 0 to {Slots.Length - 1}.");

    /// <summary>Whether a register of the first page may be written. Smaller parts' banks stop early.</summary>
    public bool IsWritable(int register) =>
        register < 0x00C + 5 * Lines || (register >= 0x043 && register < 0x043 + 3 * Lines) || register is >= 0x0A7 and <= 0x0A9;

    public void Reset(Span<byte> registers)
    {
        registers.Clear();
        ReadOnlySpan<byte> first = [0x00, 0x5E, 0x00, 0x00, 0x47, 0xFF, 0xFF, 0xFF, 0xFF, 0x40, 0x40, 0x40];
        first.CopyTo(registers);
        for (var line = 0; line < Lines; line++)
        {
            ReadOnlySpan<byte> allOn = [0xFF, 0xFF, 0x03];
            allOn.CopyTo(registers[(0x043 + 3 * line)..]);
        }

        registers.Slice(0x100, 18 * Lines).Fill(0x80);
    }
}
