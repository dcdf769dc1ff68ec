namespace Lp586x.Driver;

/// <summary>The source of time and of waits, so that the same code runs in real time and in virtual time.</summary>
public abstract class Clock
{
    /// <summary>Real, monotonic time.</summary>
    public static Clock Real { get; } = new RealClock();

    /// <summary>The time since this clock's arbitrary start.</summary>
    public abstract TimeSpan Now { get; }

    /// <summary>Returns once <see cref="Now"/> has reached <paramref name="deadline"/>, and never sooner.</summary>
    public abstract void WaitUntil(TimeSpan deadline);

    /// <summary>Waits for at least <paramref name="duration"/>.</summary>
    public void Wait(TimeSpan duration) => WaitUntil(Now + duration);
}
