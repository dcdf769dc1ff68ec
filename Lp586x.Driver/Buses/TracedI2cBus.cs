using System.Device.I2c;

namespace Lp586x.Driver;

/// <summary>Passes transfers on to another bus, which it does not own, and records them.</summary>
internal sealed class TracedI2cBus(I2cBus bus, string name, BusTrace trace) : I2cBus
{
    public override I2cDevice CreateDevice(int deviceAddress) =>
        new Device(bus.CreateDevice(deviceAddress), $"{name} i2c {deviceAddress:x2}", trace);

    public override void RemoveDevice(int deviceAddress) => bus.RemoveDevice(deviceAddress);

    private sealed class Device(I2cDevice device, string subject, BusTrace trace) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => device.ConnectionSettings;

        public override void Read(Span<byte> buffer) => WriteRead([], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            var (start, failed) = (trace.Now, true);
            try
            {
                if (readBuffer.IsEmpty)
                {
                    device.Write(writeBuffer);
                }
                else if (writeBuffer.IsEmpty)
                {
                    device.Read(readBuffer);
                }
                else
                {
                    device.WriteRead(writeBuffer, readBuffer);
                }

                failed = false;
            }
            finally
            {
                trace.Add(start, subject, writeBuffer, failed ? [] : readBuffer, failed);
            }
        }

        protected override void Dispose(bool disposing)
        {
            device.Dispose();
            base.Dispose(disposing);
        }
    }
}
