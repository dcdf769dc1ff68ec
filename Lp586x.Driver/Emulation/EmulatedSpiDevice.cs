using System.Device.Spi;

namespace Lp586x.Driver.Emulation;

/// <summary>An SPI device with an emulated LP586x behind it. SPI has no acknowledge: a chip that is not listening reads as zeros.</summary>
public sealed class EmulatedSpiDevice : SpiDevice
{
    private const int MaxHertz = 12_000_000, Header = 2;

    private readonly EmulatedMatrixChip _chip;
    private readonly SpiConnectionSettings _settings;

    /// <param name="chip">The chip. If its clock is virtual, each transfer moves it on by its time on the wire.</param>
    /// <param name="settings">Unless given, bus 0 in mode 0 at 8 MHz.</param>
    public EmulatedSpiDevice(EmulatedMatrixChip chip, SpiConnectionSettings? settings = null)
    {
        (_chip, _settings) = (chip, settings ?? new SpiConnectionSettings(0, 0) { ClockFrequency = 8_000_000 });
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(_settings.ClockFrequency, nameof(settings));
    }

    /// <inheritdoc/>
    public override SpiConnectionSettings ConnectionSettings => _settings;

    /// <inheritdoc/>
    public override void Read(Span<byte> buffer) => Transfer(new byte[buffer.Length], buffer);

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, []);

    /// <inheritdoc/>
    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(readBuffer.Length, writeBuffer.Length, nameof(readBuffer));
        Transfer(writeBuffer, readBuffer);
    }

    private void Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        var start = _chip.Clock.Now;
        WireTime.Spend(_chip.Clock, 8 * sent.Length, _settings.ClockFrequency);
        if (_settings.Mode != SpiMode.Mode0 || _settings.ClockFrequency > MaxHertz)
        {
            _chip.Report("SPI was not in mode 0 at 12 MHz or less");
        }

        if (sent.Length <= Header || !_chip.Hears(start))
        {
            received.Clear();
            return;
        }

        var register = sent[0] << 2 | sent[1] >> 6;
        if ((sent[1] & 0x20) != 0)
        {
            _chip.Write(register, sent[Header..], start);
            received.Clear();
        }
        else if (!received.IsEmpty)
        {
            received[..Header].Clear();
            _chip.Read(register, received[Header..]);
        }
    }
}
