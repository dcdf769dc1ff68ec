using System.Buffers.Binary;
using System.Device.I2c;
using System.Device.Spi;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Lp586x.Driver;

/// <summary>Opens Linux's I2C and SPI devices by path, and says what to do when that fails.</summary>
internal static partial class LinuxBuses
{
    private const int NotPermitted = 1, NoSuchFile = 2, Denied = 13;

    /// <summary>The N of /dev/i2c-N, or null for any other path.</summary>
    public static int? I2cNumber(string path) => I2cPath().Match(path) is { Success: true } match ? Number(match, 1) : null;

    /// <summary>The X and Y of /dev/spidevX.Y, or null for any other path.</summary>
    public static (int Bus, int Select)? SpiNumbers(string path) =>
        SpiPath().Match(path) is { Success: true } match ? (Number(match, 1), Number(match, 2)) : null;

    public static I2cBus OpenI2c(string path) => Open(path, "i2c", () => I2cBus.Create(I2cNumber(path)!.Value));

    public static SpiDevice OpenSpi(string path, int hertz) => Open(path, "spi", () =>
    {
        var (bus, select) = SpiNumbers(path)!.Value;
        var device = SpiDevice.Create(new SpiConnectionSettings(bus, select) { ClockFrequency = hertz, Mode = SpiMode.Mode0 });

        // The file is opened only by the first transfer, so make a harmless one: a read of register 0.
        device.TransferFullDuplex([0, 0, 0], new byte[3]);
        return device;
    });

    /// <summary>The speed that the device tree gives an I2C bus, if it does. A program cannot change it.</summary>
    public static int? I2cHertz(string path)
    {
        try
        {
            var file = $"/sys/bus/i2c/devices/i2c-{I2cNumber(path)}/of_node/clock-frequency";
            return File.Exists(file) && File.ReadAllBytes(file) is { Length: 4 } bytes ? BinaryPrimitives.ReadInt32BigEndian(bytes) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static T Open<T>(string path, string kind, Func<T> open)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new IOException($"{path} is a Linux device. On this system, emulate the board, or pass a USB bridge's bus from C#.");
        }

        try
        {
            return open();
        }
        catch (IOException error)
        {
            // System.Device.Gpio gives errno only in its text.
            var advice = (Errno().Match(error.Message) is { Success: true } match ? Number(match, 1) : 0) switch
            {
                NoSuchFile => $"{path} does not exist. Switch the bus on (on a Raspberry Pi: sudo raspi-config nonint do_{kind} 0), "
                    + $"or pick one that 'ls /dev/{kind}*' lists. To run without hardware, add --emulate.",
                Denied or NotPermitted => $"no permission to open {path}. Join the group that owns it "
                    + $"(usually: sudo usermod -aG {kind} $USER), then log in again.",
                _ => $"cannot use {path}: {error.Message}",
            };
            throw new IOException(advice, error);
        }
    }

    private static int Number(Match match, int group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\A/dev/i2c-(0|[1-9][0-9]{0,5})\z")]
    private static partial Regex I2cPath();

    [GeneratedRegex(@"\A/dev/spidev(0|[1-9][0-9]{0,5})\.(0|[1-9][0-9]{0,5})\z")]
    private static partial Regex SpiPath();

    [GeneratedRegex("Error:? ([0-9]{1,4})")]
    private static partial Regex Errno();
}
