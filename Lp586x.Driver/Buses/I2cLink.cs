using System.Device.I2c;

namespace Lp586x.Driver;

/// <summary>The top two register bits travel in the device address, so one chip takes four addresses.</summary>
internal sealed class I2cLink : RegisterLink
{
    public const int AddressesPerChip = 4;

    private readonly I2cBus _bus;
    private readonly int[] _addresses;
    private readonly Dictionary<int, I2cDevice> _devices = [];
    private readonly int _writeAddress;
    private readonly byte[] _buffer = new byte[1 + PageSize];

    public I2cLink(I2cBus bus, int address)
        : this(bus, [address], address)
    {
    }

    /// <summary>Writes to <paramref name="writeAddress"/>, and reads from each chip's own address.</summary>
    public I2cLink(I2cBus bus, int[] addresses, int writeAddress)
    {
        (_bus, _addresses, _writeAddress) = (bus, addresses, writeAddress);
        try
        {
            foreach (var address in addresses.Union([writeAddress]).SelectMany(first => Enumerable.Range(first, AddressesPerChip)))
            {
                _devices.Add(address, bus.CreateDevice(address));
            }
        }
        catch (ArgumentException)
        {
            Dispose();
            throw;
        }
    }

    public override object Bus => _bus;

    public override string Place => $"I2C address {string.Join(" and ", _addresses.Select(address => $"0x{address:X2}"))}";

    public override string Advice =>
        "Check its supply and enable pin, SDA and SCL with their pull-ups, and the address; 'i2cdetect' lists what answers.";

    public override Framing Framing => Framing.I2c;

    public override int MergeGap => Framing.WriteOverhead / Framing.ClocksPerByte;

    // One chip's acknowledge of a broadcast hides the silence of the others.
    public override bool IsAcknowledged => Copies == 1;

    public override int Copies => _addresses.Length;

    public override void Dispose()
    {
        foreach (var device in _devices.Values)
        {
            device.Dispose();
        }

        _devices.Clear();
        base.Dispose();
    }

    protected override void WritePage(int register, ReadOnlySpan<byte> data)
    {
        _buffer[0] = (byte)register;
        data.CopyTo(_buffer.AsSpan(1));
        _devices[_writeAddress | register >> 8].Write(_buffer.AsSpan(0, 1 + data.Length));
    }

    protected override void ReadPage(int register, Span<byte> data, int copy) =>
        _devices[_addresses[copy] | register >> 8].WriteRead([(byte)register], data);
}
