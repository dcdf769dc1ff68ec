using static Lp586x.Driver.MatrixRegisters;

namespace Lp586x.Driver;

/// <summary>The open and short test: light the dots, clear the flags, wait, read. A dark dot always reads as healthy.</summary>
internal sealed class MatrixFaultTest(LedChip chip, MatrixPlan plan, MatrixControls controls, RegisterBank pwm)
{
    // The chip tests a dot from PWM 25, or 6400 at 16 bits. This is 32, or 8224 when it is in both bytes.
    private const byte Level = 32;

    private static readonly TimeSpan LeastWait = TimeSpan.FromMilliseconds(60);

    public List<DotFault> Run()
    {
        var factors = controls.Factors.Wanted.ToArray();
        try
        {
            // Dark first, since full factors would brighten the picture.
            Light([]);
            controls.Factors.Wanted.Fill(byte.MaxValue);
            controls.SetCurrents(plan);
            controls.Flush();
            return [.. Batches().SelectMany(Test).Distinct()];
        }
        finally
        {
            factors.CopyTo(controls.Factors.Wanted);
        }
    }

    // As many dots at a time as the current limit allows, and at least one.
    private IEnumerable<List<Dot>> Batches()
    {
        var (budget, used, batch) = (chip.Group.MilliampsLeftFor(chip), 0.0, new List<Dot>());
        foreach (var dot in plan.Part.Dots(plan.Lines).Where(dot => plan.Currents.IsFitted(chip.IndexOf(dot)) && controls.IsOn(chip.IndexOf(dot))))
        {
            var milliamps = plan.Currents.PeakMilliamps(chip.IndexOf(dot)) * chip.Link.Copies / plan.Lines * Level / byte.MaxValue;
            if (used + milliamps > budget && batch.Count > 0)
            {
                yield return batch;
                (used, batch) = (0, []);
            }

            batch.Add(dot);
            used += milliamps;
        }

        yield return batch;
    }

    private List<DotFault> Test(List<Dot> dots)
    {
        Light(dots);
        chip.Link.Write(ClearFaults, [ClearCommand, ClearCommand]);
        chip.Clock.Wait(4 * plan.LatchInterval > LeastWait ? 4 * plan.LatchInterval : LeastWait);
        List<DotFault> faults = [];
        var flags = new byte[plan.Lines * FlagBytesPerLine];
        for (var copy = 0; copy < chip.Link.Copies; copy++)
        {
            foreach (var (register, fault) in new[] { (DotOpen, LedFault.Open), (DotShort, LedFault.Shorted) })
            {
                chip.Link.Read(register, flags, copy);
                faults.AddRange(dots.Where(dot => IsSet(flags, dot)).Select(dot => new DotFault(dot, fault)));
            }
        }

        return faults;
    }

    private bool IsSet(byte[] flags, Dot dot)
    {
        var (offset, mask) = FlagOf(chip.IndexOf(dot));
        return (flags[offset] & mask) != 0;
    }

    private void Light(List<Dot> dots)
    {
        var bytes = plan.Depth / 8;
        pwm.Wanted.Clear();
        dots.ForEach(dot => pwm.Wanted.Slice(chip.IndexOf(dot) * bytes, bytes).Fill(Level));
        pwm.FlushAll();
        chip.Group.Pulse();
    }
}
