// The engine of an LP5810 from C#: one LED breathes and one beats like a heart, and both go on after the program has ended.
//   dotnet run --project examples/AnimationEngine         on an emulated chip
//   dotnet run --project examples/AnimationEngine -- 1    on a chip at 0x50 on /dev/i2c-1
using System.Device.I2c;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using static Lp586x.Driver.RampTime;

var part = AnimatedPart.Lp5810;
using var bus = args is [var text] && int.TryParse(text, out var number) ? I2cBus.Create(number) : EmulatedBus(part);
using var chip = new AnimatedChip(part, bus, 0x50, new AnimatedSettings { Milliamps = 5 });
chip.Group.Hold = true;
chip.Start();

var engine = chip.Engine;
engine[0, 0] = LedPattern.Loop(0, new Ramp(255, Ms1070), new Ramp(255, Ms180), new Ramp(0, Ms1070), new Ramp(0, Ms540));
engine[0, 1] = new LedPattern(
[
    new PatternUnit(0, [new Ramp(255, Ms90), new Ramp(0, Ms180)], plays: 2),
    new PatternUnit(0, [new Ramp(0, Ms800)]),
]);

// A dot with no pattern shows frames as usual.
chip[0, 2] = 0.1f;
engine.Start();

for (var step = 0; step < 20; step++)
{
    Clock.Real.Wait(TimeSpan.FromMilliseconds(100));

    // The engine's levels can be read reliably only while it is paused.
    engine.Pause();
    Console.WriteLine($"{engine.Elapsed.TotalSeconds:0.0} s  {Bar(engine.ReadPwm(new Dot(0, 0)))}  {Bar(engine.ReadPwm(new Dot(0, 1)))}");
    engine.Continue();
}

static string Bar(byte pwm) => new string('#', (pwm + 8) / 16).PadRight(16, '.');

static I2cBus EmulatedBus(AnimatedPart part)
{
    var bus = new EmulatedI2cBus(Clock.Real);
    bus.Attach(new EmulatedAnimatedChip(part, Clock.Real), 0x50);
    return bus;
}
