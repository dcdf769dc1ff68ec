using static Lp586x.Driver.AnimatedRegisters;

namespace Lp586x.Driver;

/// <summary>The open and short test, one LED at a time, since lit together they could lack headroom and read as open.</summary>
internal static class AnimatedFaultTest
{
    // The chip tests an LED whose PWM is above 25.
    private const byte Level = 32;

    // A fault must last three cycles, and the slowest takes 0.35 ms.
    private static readonly TimeSpan Wait = TimeSpan.FromMilliseconds(10);

    /// <summary>Needs a chip that has just been set up, and leaves it in need of that again.</summary>
    public static List<DotFault> Run(LedChip chip, AnimatedPlan plan, AnimatedSequencer sequencer)
    {
        var (link, faults) = (chip.Link, new List<DotFault>());
        sequencer.ConfigureForTest();
        link.Write(EnabledMask, new[] { (byte)plan.FittedMask, (byte)(plan.FittedMask >> 8) }.AsSpan(0, plan.MaskLength));
        foreach (var dot in plan.Fitted)
        {
            var share = Math.Min(1, chip.Group.MilliampsLeftFor(chip) / (plan.FullMilliamps(dot) * Level / byte.MaxValue));
            var led = plan.Layout.LedOf(dot);
            link.Write(ManualCurrents + led, (byte)Math.Max(1, plan.Dc[plan.Layout.IndexOf(dot)] * share));
            link.Write(ManualPwm + led, Level);
            link.Write(FaultClear, AllFaults);
            chip.Clock.Wait(Wait);
            faults.AddRange(sequencer.ReadFaults(out _).Where(fault => fault.Dot == dot));
            link.Write(ManualPwm + led, 0);
        }

        return sequencer.Holds() ? faults : throw new IOException("it reset itself during the test");
    }
}
