// The driver without scenes: a fault test, and then a wave over an LP5864.
//   dotnet run --project examples/DriverAlone         on an emulated chip that has one broken LED
//   dotnet run --project examples/DriverAlone -- 1    on a chip at 0x40 on /dev/i2c-1
using System.Device.I2c;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;

var part = MatrixPart.Lp5864;
using var bus = args is [var text] && int.TryParse(text, out var number) ? I2cBus.Create(number) : EmulatedBus(part);
using var chip = new MatrixChip(part, bus, 0x40, new MatrixSettings { Milliamps = 5 });
chip.Group.LimitMilliamps = 100;
chip.Group.Log = Console.Error.WriteLine;
chip.Start();

foreach (var (dot, fault) in chip.FindFaults())
{
    Console.WriteLine($"line {dot.Line}, sink {dot.Sink}: {fault}");
}

var start = Clock.Real.Now;
for (var frame = 0; frame < 240; frame++)
{
    var seconds = frame / 120.0;
    for (var line = 0; line < part.Lines; line++)
    {
        for (var sink = 0; sink < part.Sinks; sink++)
        {
            // Dots take linear light; the square makes the wave look even.
            chip[line, sink] = (float)Math.Pow(0.5 + 0.5 * Math.Sin(Math.Tau * seconds - sink / 3 - line), 2);
        }
    }

    Clock.Real.WaitUntil(start + TimeSpan.FromSeconds(seconds));
    chip.Show();
}

Console.WriteLine($"The last frame drew {chip.Group.Milliamps:0.0} mA.");

static I2cBus EmulatedBus(MatrixPart part)
{
    var model = new EmulatedMatrixChip(part, Clock.Real);
    model.SetFault(new Dot(Line: 2, Sink: 7), LedFault.Open);
    var bus = new EmulatedI2cBus(Clock.Real);
    bus.Attach(model, 0x40);
    return bus;
}
