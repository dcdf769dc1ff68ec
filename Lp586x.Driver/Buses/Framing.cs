namespace Lp586x.Driver;

/// <summary>What a transfer costs on the wire, in bus clocks.</summary>
internal sealed record Framing(int ClocksPerByte, int WriteOverhead, int ReadOverhead)
{
    /// <summary>Address and register bytes with their acknowledges, START and STOP. A read repeats START and the address.</summary>
    public static Framing I2c { get; } = new(9, 2 * 9 + 2, 3 * 9 + 3);

    public static Framing Spi { get; } = new(8, 2 * 8, 2 * 8);

    /// <summary>For bytes that begin at the start of a page, with one transfer for each page.</summary>
    public int WriteClocks(int bytes) => bytes * ClocksPerByte + Pages(bytes) * WriteOverhead;

    public int ReadClocks(int bytes) => bytes * ClocksPerByte + Pages(bytes) * ReadOverhead;

    private static int Pages(int bytes) => (bytes + RegisterLink.PageSize - 1) / RegisterLink.PageSize;
}
