using Lp586x.Driver.Emulation;

namespace Lp586x.Driver.Tests;

/// <summary>An emulated LP581x at 0x50 that a test talks to in raw bytes, with no driver.</summary>
internal sealed class BareAnimated
{
    public BareAnimated(AnimatedPart part = null)
    {
        Chip = new EmulatedAnimatedChip(part ?? AnimatedPart.Lp5813, Clock);
        Bus = new EmulatedI2cBus(Clock, 1_000_000);
        Bus.Attach(Chip, 0x50);
    }

    public VirtualClock Clock { get; } = new();

    public EmulatedAnimatedChip Chip { get; }

    public EmulatedI2cBus Bus { get; }

    /// <summary>Writes, each such as "50: 00 01".</summary>
    public BareAnimated Send(params string[] transfers)
    {
        Array.ForEach(transfers, transfer => Read(transfer, 0));
        return this;
    }

    public byte[] Read(string transfer, int count = 1)
    {
        var (parts, read) = (transfer.Split(": "), new byte[count]);
        using var device = Bus.CreateDevice(Convert.ToInt32(parts[0], 16));
        device.WriteRead(Hex.Bytes(parts[1]), read);
        return read;
    }

    /// <summary>Starts this pattern block on direct LED 0, at full current.</summary>
    public BareAnimated Playing(string block) => Send("50: 00 01", $"50: 80 {block}", "50: 50 ff", "50: 04 01", "50: 20 01", "50: 10 55", "50: 11 ff");

    public void Wait(double milliseconds) => Clock.Wait(TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>The PWM of dot (0, 0) at these times from now, in ms.</summary>
    public int[] Watch(params double[] times)
    {
        var start = Clock.Now;
        return Array.ConvertAll(times, time =>
        {
            Clock.WaitUntil(start + TimeSpan.FromMilliseconds(time));
            return Chip.Pwm(new Dot(0, 0));
        });
    }
}
