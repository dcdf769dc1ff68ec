using System.Device.I2c;
using System.Device.Spi;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>How a board is opened.</summary>
public sealed record BoardOptions
{
    /// <summary>Puts emulated chips in place of the board's buses and pins.</summary>
    public bool Emulate { get; init; }

    /// <summary>The clock to wait on. A <see cref="VirtualClock"/> makes a run on emulated chips quick and repeatable.</summary>
    public Clock Clock { get; init; } = Clock.Real;

    /// <summary>Gets a line for each transfer and pin edge. The caller still owns it.</summary>
    public TextWriter? Trace { get; init; }

    /// <summary>Leaves the last frame lit when the output is disposed.</summary>
    public bool Hold { get; init; }

    /// <summary>
    /// The frames a second that will be shown, which sets how finely to dither; unless given, 120 or what the board allows.
    /// A rate above what a 16-bit scan is known to take is allowed, and logged.
    /// </summary>
    public double? FrameRate { get; init; }

    /// <summary>Told once of each bus error, reset or other trouble that does not stop the show.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>
    /// Gives the I2C bus for one of the board's bus names, such as a USB bridge's, or null to open its device. The caller still owns
    /// it.
    /// </summary>
    public Func<string, I2cBus?>? I2cBus { get; init; }

    /// <summary>Gives the SPI device for one of the board's bus names, or null to open its device. The caller still owns it.</summary>
    public Func<string, SpiDevice?>? SpiDevice { get; init; }

    /// <summary>Gives the pin for a GPIO number, or null to open the host's. The caller still owns it.</summary>
    public Func<int, OutputPin?>? Pin { get; init; }

    /// <summary>Whether the board disposes of <see cref="Trace"/> after all.</summary>
    internal bool ClosesTrace { get; init; }
}
