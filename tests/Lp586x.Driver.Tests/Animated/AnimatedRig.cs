using System.Text;
using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

/// <summary>A driver on an emulated LP581x in virtual time, with a trace between the two.</summary>
internal sealed class AnimatedRig
{
    private readonly StringBuilder _text = new();
    private readonly BusTrace _trace;

    /// <param name="settings">Unless given, <see cref="Plain"/>.</param>
    /// <param name="part">Unless given, an LP5813.</param>
    /// <param name="fitted">The chip that is really there, if it is another.</param>
    public AnimatedRig(AnimatedSettings settings = null, AnimatedPart part = null, AnimatedPart fitted = null)
    {
        part ??= AnimatedPart.Lp5813;
        Model = new EmulatedAnimatedChip(fitted ?? part, Clock);
        _trace = new BusTrace(new StringWriter(_text), Clock);
        var bus = new EmulatedI2cBus(Clock);
        bus.Attach(Model, 0x50);
        Chip = new AnimatedChip(part, new TracedI2cBus(bus, "bus", _trace), 0x50, settings ?? Plain, Clock);
        Chip.Group.Log = Log.Add;
    }

    public static AnimatedSettings Plain { get; } = new() { Milliamps = 20, Dither = Dither.Off };

    /// <summary>Up in 1070 ms, held for 180, down in 1070, and dark for 540.</summary>
    public static LedPattern Breath { get; } =
        LedPattern.Loop(0, new Ramp(255, RampTime.Ms1070), new Ramp(255, RampTime.Ms180), new Ramp(0, RampTime.Ms1070), new Ramp(0, RampTime.Ms540));

    public VirtualClock Clock { get; } = new();

    public EmulatedAnimatedChip Model { get; }

    public AnimatedChip Chip { get; }

    public List<string> Log { get; } = [];

    public AnimatedRig Started()
    {
        Chip.Start();
        TakeTrace();
        return this;
    }

    /// <summary>The trace since it was last taken, each line from its address on.</summary>
    public string[] TakeTrace()
    {
        _trace.Flush();
        string[] lines = [.. _text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ', 4)[3])];
        _text.Clear();
        return lines;
    }

    /// <summary>Shows 30 frames a second for a while.</summary>
    public void Run(double seconds)
    {
        for (var end = Clock.Now + TimeSpan.FromSeconds(seconds); Clock.Now < end; Wait(33))
        {
            Chip.Show();
        }
    }

    public void Wait(double milliseconds) => Clock.Wait(TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>A dot's PWM after a wait in which the host does nothing.</summary>
    public int PwmAfter(double milliseconds, int line = 0, int sink = 0)
    {
        Wait(milliseconds);
        return Model.Pwm(new Dot(line, sink));
    }

    public void AssertNoMisuse() => Assert.Empty(Model.Misuse.Concat(Model.Warnings));
}
