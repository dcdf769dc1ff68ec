using System.Device.Gpio;
using System.Device.Gpio.Drivers;

// The libgpiod 2 driver is marked experimental, but it is the only one that works on Debian 13 with a Raspberry Pi 5.
#pragma warning disable SDGPIO0001

namespace Lp586x.Driver;

/// <summary>Opens the host's GPIO lines as outputs. No controller is made until a line is asked for, as I2C and SPI need none.</summary>
internal sealed class LinuxPins : IDisposable
{
    private const int DefaultChip = -1, LinesOnPi5Header = 54;

    private readonly Dictionary<int, GpioController> _controllers = [];

    /// <summary>Opens a line, low.</summary>
    /// <param name="line">Its number on the chip: on a Raspberry Pi, the GPIO number.</param>
    /// <param name="chip">The N of /dev/gpiochipN, or null for the board's own header.</param>
    public OutputPin Open(int line, int? chip)
    {
        List<string> reasons = [];
        foreach (var controllerOf in Candidates(chip))
        {
            GpioController? controller = null;
            try
            {
                controller = controllerOf();
                var pin = controller.OpenPin(line, PinMode.Output, PinValue.Low);
                _controllers[chip ?? DefaultChip] = controller;
                return OutputPin.Of(pin);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // Each driver has its own exceptions for a missing library, a missing device and a denied permission.
                reasons.Add(Reason(error.GetBaseException()));
                if (controller is not null && !_controllers.ContainsValue(controller))
                {
                    controller.Dispose();
                }
            }
        }

        throw new IOException($"cannot open GPIO {line} ({string.Join("; ", reasons.Distinct())}). Install libgpiod (sudo apt install gpiod), "
            + "join the group that owns /dev/gpiochip* (sudo usermod -aG gpio $USER), and see with 'gpioinfo' that the line is free.");
    }

    public void Dispose()
    {
        foreach (var controller in _controllers.Values)
        {
            controller.Dispose();
        }

        _controllers.Clear();
    }

    private static string Reason(Exception error) =>
        error is DllNotFoundException or PlatformNotSupportedException
            ? "no GPIO library or device was found"
            : error.Message.ReplaceLineEndings(" ").TrimEnd('.');

    private static int HeaderChip() => LibGpiodV2Driver.GetAvailableChips().FirstOrDefault(info => info.NumLines == LinesOnPi5Header)?.Id ?? 0;

    private Func<GpioController>[] Candidates(int? chip) =>
        _controllers.TryGetValue(chip ?? DefaultChip, out var open) ? [() => open]
        : chip is { } number ? [() => new(new LibGpiodDriver(number)), () => new(new LibGpiodV2Driver(number))]
        : [() => new(), () => new(new LibGpiodV2Driver(HeaderChip()))];
}
