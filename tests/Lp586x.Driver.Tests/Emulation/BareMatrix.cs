using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

/// <summary>An emulated chip that a test talks to in raw bytes, with no driver.</summary>
internal sealed class BareMatrix
{
    public BareMatrix(MatrixPart part, int address = 0x40)
    {
        Chip = new EmulatedMatrixChip(part, Clock);
        Chip.ConnectVSync(VSync);
        Bus = new EmulatedI2cBus(Clock, 1_000_000);
        Bus.Attach(Chip, address);
    }

    public VirtualClock Clock { get; } = new();

    public EmulatedPin VSync { get; } = new();

    public EmulatedMatrixChip Chip { get; }

    public EmulatedI2cBus Bus { get; }

    /// <summary>One transfer, such as "40: 00 01" on I2C or "00 20 01" on SPI, and then a wait. Returns the bytes read.</summary>
    public byte[] Send(string transfer, int read = 0, int thenMicroseconds = 0)
    {
        var parts = transfer.Split(": ");
        var (sent, received) = (Hex.Bytes(parts[^1]), new byte[read]);
        if (parts.Length == 2)
        {
            using var device = Bus.CreateDevice(Convert.ToInt32(parts[0], 16));
            device.WriteRead(sent, received);
        }
        else
        {
            var miso = new byte[sent.Length];
            using var device = new EmulatedSpiDevice(Chip);
            device.TransferFullDuplex(sent, miso);
            received = miso[^read..];
        }

        Wait(thenMicroseconds);
        return received;
    }

    public void Wait(int microseconds) => Clock.Wait(TimeSpan.FromMicroseconds(microseconds));

    public void Pulse(int microseconds = 200)
    {
        VSync.Write(true);
        Wait(microseconds);
        VSync.Write(false);
    }

    /// <summary>Enables the chip at 0x40, writes registers 001 to 004, and passes through standby so that they act.</summary>
    public BareMatrix Configured(string configuration)
    {
        Send("40: 00 01", thenMicroseconds: 100);
        Send($"40: 01 {configuration}");
        Send("40: 00 00", thenMicroseconds: 100);
        Send("40: 00 01", thenMicroseconds: 100);
        Send("40: 09 7f 7f 7f");
        return this;
    }
}
