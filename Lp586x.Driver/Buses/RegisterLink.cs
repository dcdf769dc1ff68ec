namespace Lp586x.Driver;

/// <summary>Reads and writes the 10-bit register space that both chip families have, over either kind of bus.</summary>
internal abstract class RegisterLink : IDisposable
{
    /// <summary>Whether the address carries from one page into the next is unconfirmed, so no transfer crosses one.</summary>
    public const int PageSize = 0x100;

    private const int Attempts = 3;

    /// <summary>Equal for links that share their wires, and so cannot transfer at the same time.</summary>
    public abstract object Bus { get; }

    /// <summary>Where the chip is, such as "I2C address 0x40".</summary>
    public abstract string Place { get; }

    /// <summary>What to check when the chip is silent.</summary>
    public abstract string Advice { get; }

    public abstract Framing Framing { get; }

    /// <summary>The longest run of unchanged bytes that costs no more to send than a new transfer does.</summary>
    public abstract int MergeGap { get; }

    /// <summary>Whether a write that did not arrive throws. If not, only reading back shows it.</summary>
    public abstract bool IsAcknowledged { get; }

    /// <summary>The chips that each write reaches: more than one by broadcast.</summary>
    public virtual int Copies => 1;

    /// <summary>Bus clocks spent so far.</summary>
    public long Clocks { get; private set; }

    /// <summary>The latest error that another attempt cured, until someone clears it.</summary>
    public IOException? CuredError { get; set; }

    public void Write(int register, byte value) => Write(register, [value]);

    /// <exception cref="IOException">A transfer failed three times running.</exception>
    public void Write(int register, ReadOnlySpan<byte> data)
    {
        while (!data.IsEmpty)
        {
            var length = InPage(register, data.Length);
            Transfer(register, data[..length], [], copy: 0);
            register += length;
            data = data[length..];
        }
    }

    /// <summary>One attempt, within one page, for a write that a chip may obey without acknowledging it.</summary>
    public void WriteOnce(int register, ReadOnlySpan<byte> data)
    {
        Clocks += Framing.WriteClocks(data.Length);
        WritePage(register, data);
    }

    /// <exception cref="IOException">A transfer failed three times running.</exception>
    public void Read(int register, Span<byte> data, int copy = 0)
    {
        while (!data.IsEmpty)
        {
            var length = InPage(register, data.Length);
            Transfer(register, [], data[..length], copy);
            register += length;
            data = data[length..];
        }
    }

    public virtual void Dispose()
    {
    }

    protected abstract void WritePage(int register, ReadOnlySpan<byte> data);

    protected abstract void ReadPage(int register, Span<byte> data, int copy);

    private static int InPage(int register, int length) => Math.Min(length, PageSize - register % PageSize);

    private void Transfer(int register, ReadOnlySpan<byte> write, Span<byte> read, int copy)
    {
        IOException? failure = null;
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                if (read.IsEmpty)
                {
                    WriteOnce(register, write);
                }
                else
                {
                    Clocks += Framing.ReadClocks(read.Length);
                    ReadPage(register, read, copy);
                }

                CuredError ??= failure;
                return;
            }
            catch (IOException error) when (attempt < Attempts)
            {
                failure = error;
            }
        }
    }
}
