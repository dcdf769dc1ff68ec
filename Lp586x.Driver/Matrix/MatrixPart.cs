namespace Lp586x.Driver;

/// <summary>A member of the LP586x family. The chips cannot be told apart over the bus, and a T part draws 2.5 times the current.</summary>
public sealed class MatrixPart
{
    /// <summary>Every line has this many places in each register bank, however many sinks the part has.</summary>
    internal const int SlotsPerLine = 18;

    private static readonly double[] Plain = [3, 5, 10, 15, 20, 30, 40, 50];

    // The eighth code is undefined on the scanning T parts.
    private static readonly double[] High = [7.5, 12.5, 25, 37.5, 50, 75, 100];

    private readonly int[] _slots;

    private MatrixPart(string name, int lines, double[] ranges, int[]? slots = null) =>
        (Name, Lines, Ranges, _slots) = (name, lines, ranges, slots ?? [.. Enumerable.Range(0, SlotsPerLine)]);

    /// <summary>11 lines of 18 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5860 { get; } = new("LP5860", 11, Plain);

    /// <summary>11 lines of 18 sinks, up to 100 mA.</summary>
    public static MatrixPart Lp5860T { get; } = new("LP5860T", 11, High);

    /// <summary>18 sinks without scanning, up to 50 mA.</summary>
    public static MatrixPart Lp5861 { get; } = new("LP5861", 1, Plain);

    /// <summary>18 sinks without scanning, up to 125 mA.</summary>
    public static MatrixPart Lp5861T { get; } = new("LP5861T", 1, [.. High, 125]);

    /// <summary>2 lines of 18 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5862 { get; } = new("LP5862", 2, Plain);

    /// <summary>4 lines of 18 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5864 { get; } = new("LP5864", 4, Plain);

    /// <summary>6 lines of 18 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5866 { get; } = new("LP5866", 6, Plain);

    /// <summary>6 lines of 18 sinks, up to 100 mA.</summary>
    public static MatrixPart Lp5866T { get; } = new("LP5866T", 6, High);

    /// <summary>7 lines of 6 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5867 { get; } = new("LP5867", 7, Plain, [0, 1, 8, 9, 16, 17]);

    /// <summary>8 lines of 18 sinks, up to 50 mA.</summary>
    public static MatrixPart Lp5868 { get; } = new("LP5868", 8, Plain);

    /// <summary>8 lines of 18 sinks, up to 100 mA.</summary>
    public static MatrixPart Lp5868T { get; } = new("LP5868T", 8, High);

    /// <summary>The whole family.</summary>
    public static IReadOnlyList<MatrixPart> All { get; } =
        [Lp5860, Lp5860T, Lp5861, Lp5861T, Lp5862, Lp5864, Lp5866, Lp5866T, Lp5867, Lp5868, Lp5868T];

    /// <summary>The name on the datasheet.</summary>
    public string Name { get; }

    /// <summary>The number of scan lines.</summary>
    public int Lines { get; }

    /// <summary>The number of current sinks.</summary>
    public int Sinks => _slots.Length;

    /// <summary>The highest peak current of a dot, in mA.</summary>
    public double MaxMilliamps => Ranges[^1];

    /// <summary>The current in mA for each code of Maximum_Current (MC).</summary>
    internal IReadOnlyList<double> Ranges { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The dot's place in the current and PWM banks.</summary>
    internal int IndexOf(Dot dot) => (uint)dot.Line < Lines && (uint)dot.Sink < Sinks
        ? dot.Line * SlotsPerLine + _slots[dot.Sink]
        : throw new ArgumentOutOfRangeException(nameof(dot), $"An {Name} has lines 0 to {Lines - 1} and sinks 0 to {Sinks - 1}.");

    internal IEnumerable<Dot> Dots(int lines) => Enumerable.Range(0, lines * Sinks).Select(i => new Dot(i / Sinks, i % Sinks));
}
