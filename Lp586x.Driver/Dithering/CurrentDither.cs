namespace Lp586x.Driver;

/// <summary>Reaches levels between PWM steps by taking the next step up and lowering the dot's current to match.</summary>
internal static class CurrentDither
{
    /// <summary>The pair whose product is nearest to <paramref name="duty"/> of full. The product never falls as duty rises.</summary>
    /// <param name="duty">0..1.</param>
    /// <param name="fullDc">The current code at which full PWM is full light.</param>
    /// <param name="leastDc">The lowest current code within the chip's specified range.</param>
    public static (byte Pwm, byte Dc) Split(float duty, int fullDc, int leastDc)
    {
        if (fullDc == 0 || duty <= 0)
        {
            return (0, (byte)fullDc);
        }

        var above = (int)MathF.Ceiling(duty * byte.MaxValue);
        var wanted = duty * byte.MaxValue * fullDc;
        var (bestPwm, bestDc) = (above - 1, fullDc);

        // The least PWM keeps the current, and so the colour, nearest to full. A dot with few current codes needs more choices.
        var last = Math.Min(byte.MaxValue, above + byte.MaxValue / fullDc - 1);
        for (var pwm = above; pwm <= last; pwm++)
        {
            var dc = Math.Clamp((int)MathF.Round(wanted / pwm), Math.Min(leastDc, fullDc), fullDc);
            if (Math.Abs(pwm * dc - wanted) < Math.Abs(bestPwm * bestDc - wanted))
            {
                (bestPwm, bestDc) = (pwm, dc);
            }
        }

        return ((byte)bestPwm, (byte)bestDc);
    }
}
