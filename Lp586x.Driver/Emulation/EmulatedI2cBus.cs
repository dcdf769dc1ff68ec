using System.Device.I2c;

namespace Lp586x.Driver.Emulation;

/// <summary>An I2C bus with emulated chips on it. Like Linux's, it throws an <see cref="IOException"/> when nothing acknowledges.</summary>
public sealed class EmulatedI2cBus : I2cBus
{
    private const int MaxHertz = 1_000_000, ClocksPerByte = 9;

    private readonly Clock _clock;
    private readonly int _hertz;
    private readonly List<(EmulatedChip Chip, int Address)> _chips = [];
    private readonly HashSet<int> _open = [];

    /// <param name="clock">If it is virtual, each transfer moves it on by its time on the wire.</param>
    /// <param name="hertz">The bus speed.</param>
    public EmulatedI2cBus(Clock clock, int hertz = 400_000)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hertz);
        (_clock, _hertz) = (clock, hertz);
    }

    /// <summary>Puts a chip on the bus, at <paramref name="address"/> and the next three, and at its family's broadcast addresses.</summary>
    public void Attach(EmulatedChip chip, int address)
    {
        if (!chip.Addresses.Contains(address) || _chips.Any(other => other.Address == address))
        {
            throw new ArgumentException($"The chip cannot have address 0x{address:X2}, or another has it already.", nameof(address));
        }

        _chips.Add((chip, address));
    }

    /// <inheritdoc/>
    public override I2cDevice CreateDevice(int deviceAddress) => _open.Add(deviceAddress)
        ? new Device(this, deviceAddress)
        : throw new ArgumentException($"Address 0x{deviceAddress:X2} is already open.", nameof(deviceAddress));

    /// <inheritdoc/>
    public override void RemoveDevice(int deviceAddress) => _open.Remove(deviceAddress);

    private void Transfer(int address, ReadOnlySpan<byte> written, Span<byte> read)
    {
        var start = _clock.Now;
        var messages = (written.IsEmpty ? 0 : 1) + (read.IsEmpty ? 0 : 1);
        WireTime.Spend(_clock, ClocksPerByte * (messages + written.Length + read.Length) + messages + 1, _hertz);
        var isAcknowledged = false;
        foreach (var (chip, own) in _chips)
        {
            var isOwn = (address & ~3) == own;
            if ((isOwn || (address & ~3) == chip.BroadcastAddress) && chip.Hears(start))
            {
                isAcknowledged |= Deliver(chip, isOwn, (address & 3) << 8, written, read, start);
            }
        }

        if (!isAcknowledged)
        {
            throw new IOException($"No acknowledge from I2C address 0x{address:X2}.");
        }
    }

    private bool Deliver(EmulatedChip chip, bool isOwn, int page, ReadOnlySpan<byte> written, Span<byte> read, TimeSpan start)
    {
        if (_hertz > MaxHertz)
        {
            chip.Report("I2C ran faster than 1 MHz");
        }

        if (read.IsEmpty)
        {
            return written.Length < 2 || chip.Write(page | written[0], written[1..], start);
        }

        if (written.Length != 1 || !isOwn)
        {
            chip.Report(isOwn ? "a read did not follow one register byte and a repeated START" : "the broadcast address was read");
            read.Fill(0xFF);
        }
        else
        {
            chip.Read(page | written[0], read);
        }

        return true;
    }

    private sealed class Device(EmulatedI2cBus bus, int address) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => new(0, address);

        public override void Read(Span<byte> buffer) => bus.Transfer(address, [], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => bus.Transfer(address, buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => bus.Transfer(address, writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            bus.RemoveDevice(address);
            base.Dispose(disposing);
        }
    }
}
