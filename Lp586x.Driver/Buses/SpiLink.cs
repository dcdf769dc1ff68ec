using System.Device.Spi;

namespace Lp586x.Driver;

/// <summary>Two header bytes carry the register and the direction; a read's data comes back from the third byte on.</summary>
internal sealed class SpiLink : RegisterLink
{
    public const int HeaderLength = 2;

    public const int MaxHertz = 12_000_000;

    private const int WriteFlag = 0x20;

    // An allowance for the system call and the chip select, which on SPI cost more than the header does.
    private const double SecondsPerTransfer = 10e-6;

    private readonly SpiDevice _device;
    private readonly byte[] _sent = new byte[HeaderLength + PageSize];
    private readonly byte[] _received = new byte[HeaderLength + PageSize];

    public SpiLink(SpiDevice device)
    {
        var settings = device.ConnectionSettings;
        if (settings.Mode != SpiMode.Mode0 || settings.ClockFrequency > MaxHertz)
        {
            throw new ArgumentException("An LP586x needs SPI mode 0 at 12 MHz or less.", nameof(device));
        }

        _device = device;
        Bus = (nameof(SpiDevice), settings.BusId);
        Place = $"SPI {settings.BusId}.{settings.ChipSelectLine}";
        MergeGap = HeaderLength + (int)(SecondsPerTransfer * settings.ClockFrequency / Framing.ClocksPerByte);
    }

    public override object Bus { get; }

    public override string Place { get; }

    public override string Advice => "Check its supply and enable pin, that IFS is high, and the MISO, MOSI, clock and select wires.";

    public override Framing Framing => Framing.Spi;

    public override int MergeGap { get; }

    public override bool IsAcknowledged => false;

    protected override void WritePage(int register, ReadOnlySpan<byte> data)
    {
        SetHeader(register, WriteFlag);
        data.CopyTo(_sent.AsSpan(HeaderLength));
        _device.Write(_sent.AsSpan(0, HeaderLength + data.Length));
    }

    protected override void ReadPage(int register, Span<byte> data, int copy)
    {
        SetHeader(register, 0);
        _sent.AsSpan(HeaderLength, data.Length).Clear();
        _device.TransferFullDuplex(_sent.AsSpan(0, HeaderLength + data.Length), _received.AsSpan(0, HeaderLength + data.Length));
        _received.AsSpan(HeaderLength, data.Length).CopyTo(data);
    }

    private void SetHeader(int register, int flag) => (_sent[0], _sent[1]) = ((byte)(register >> 2), (byte)(register << 6 | flag));
}
