using System.Globalization;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>An I2C bus, or one SPI device.</summary>
/// <param name="Name">What the board and the trace call it.</param>
/// <param name="IsSpi">SPI, or else I2C.</param>
/// <param name="Path">The Linux device, or null for a bus that is always emulated.</param>
/// <param name="Hertz">Its speed.</param>
internal sealed record BoardBus(string Name, bool IsSpi, string? Path, int Hertz)
{
    public Framing Framing => IsSpi ? Framing.Spi : Framing.I2c;

    /// <summary>Equal for buses that cannot transfer at the same time: SPI devices on one controller.</summary>
    public object Wires => IsSpi ? LinuxBuses.SpiNumbers(Path!)!.Value.Bus : Name;

    public override string ToString()
    {
        var (speed, unit) = Hertz >= 1e6 ? (Hertz / 1e6, "MHz") : (Hertz / 1e3, "kHz");
        return string.Create(CultureInfo.InvariantCulture, $"{(IsSpi ? "SPI" : "I2C")} at {speed:0.###} {unit}, {Path ?? "emulated"}");
    }
}

/// <summary>A GPIO line, on the given /dev/gpiochipN or else on the host's header.</summary>
internal readonly record struct BoardPin(int Line, int? Chip = null);
