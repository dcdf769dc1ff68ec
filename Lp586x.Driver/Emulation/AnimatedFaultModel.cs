namespace Lp586x.Driver.Emulation;

/// <summary>Broken LEDs, and the flags that an LP581x latches once it has driven one for long enough.</summary>
/// <param name="registers">The chip's registers.</param>
/// <param name="dotOf">The name of an LED in the present drive mode.</param>
/// <param name="isTested">Whether an LED is bright enough to be tested, at a time since the last update.</param>
internal sealed class AnimatedFaultModel(byte[] registers, Func<int, Dot> dotOf, Func<int, TimeSpan, bool> isTested)
{
    public const int Opens = 0x301, Shorts = 0x303;

    // The engine lights LEDs between updates, so that time is looked through: finer than any ramp, and as far back as the longest round.
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20), LookBack = TimeSpan.FromMinutes(5);

    private readonly LedFault[,] _faults = new LedFault[4, 4];
    private readonly TimeSpan?[] _testedSince = new TimeSpan?[16];
    private TimeSpan _updated;

    public bool HasShort => (registers[Shorts] | registers[Shorts + 1]) != 0;

    public LedFault this[Dot dot]
    {
        get => _faults[dot.Line, dot.Sink];
        set => _faults[dot.Line, dot.Sink] = value;
    }

    /// <summary>Call before and after anything that may light or darken an LED, and before the flags are read.</summary>
    /// <param name="now">The time.</param>
    /// <param name="needed">How long a fault must last to be flagged.</param>
    /// <param name="isMoving">Whether the engine has been running since the last update.</param>
    public void Update(TimeSpan now, TimeSpan needed, bool isMoving)
    {
        var from = !isMoving ? now : now - _updated > LookBack ? now - LookBack : _updated + Step;
        for (var led = 0; led < _testedSince.Length; led++)
        {
            var fault = this[dotOf(led)];
            if (fault == LedFault.None)
            {
                _testedSince[led] = null;
                continue;
            }

            for (var time = from; time < now; time += Step)
            {
                Look(led, fault, time, needed);
            }

            Look(led, fault, now, needed);
        }

        _updated = now;
    }

    public void Clear(bool opens, bool shorts)
    {
        registers.AsSpan(Opens, opens ? 2 : 0).Clear();
        registers.AsSpan(Shorts, shorts ? 2 : 0).Clear();
        Array.Clear(_testedSince);
    }

    private void Look(int led, LedFault fault, TimeSpan time, TimeSpan needed)
    {
        if (time - _testedSince[led] >= needed)
        {
            registers[(fault == LedFault.Open ? Opens : Shorts) + led / 8] |= (byte)(1 << led % 8);
        }

        _testedSince[led] = isTested(led, time) ? _testedSince[led] ?? time : null;
    }
}
