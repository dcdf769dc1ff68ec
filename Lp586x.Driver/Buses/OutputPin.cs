using System.Device.Gpio;

namespace Lp586x.Driver;

/// <summary>A wire from the host to a chip's VSYNC or enable pin. Chips on one wire take the same object.</summary>
public abstract class OutputPin
{
    /// <summary>Drives a pin that is already open as an output. The caller still owns it.</summary>
    public static OutputPin Of(GpioPin pin) => new Gpio(pin ?? throw new ArgumentNullException(nameof(pin)));

    /// <summary>Sets the level, and returns once it is on the wire.</summary>
    public abstract void Write(bool high);

    private sealed class Gpio(GpioPin pin) : OutputPin
    {
        public override void Write(bool high) => pin.Write(high ? PinValue.High : PinValue.Low);
    }
}
