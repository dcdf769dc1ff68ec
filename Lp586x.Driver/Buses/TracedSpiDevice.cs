using System.Device.Spi;

namespace Lp586x.Driver;

/// <summary>Passes transfers on to another device, which it does not own, and records them. A read shows its header and its data.</summary>
internal sealed class TracedSpiDevice(SpiDevice device, string name, BusTrace trace) : SpiDevice
{
    private readonly string _subject = $"{name} spi";

    public override SpiConnectionSettings ConnectionSettings => device.ConnectionSettings;

    public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var (start, failed) = (trace.Now, true);
        try
        {
            device.Write(buffer);
            failed = false;
        }
        finally
        {
            trace.Add(start, _subject, buffer, [], failed);
        }
    }

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        var (start, failed, header) = (trace.Now, true, Math.Min(SpiLink.HeaderLength, writeBuffer.Length));
        try
        {
            device.TransferFullDuplex(writeBuffer, readBuffer);
            failed = false;
        }
        finally
        {
            trace.Add(start, _subject, writeBuffer[..header], failed ? [] : readBuffer[header..], failed);
        }
    }
}
