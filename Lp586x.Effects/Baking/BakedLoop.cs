using Lp586x.Driver;
using static System.FormattableString;

namespace Lp586x.Effects;

/// <summary>One period of a scene as patterns for the engines of a board's LP581x chips, which play it with the host asleep. Immutable.</summary>
public sealed class BakedLoop
{
    /// <summary>From the shortest ramp to twelve of the longest.</summary>
    internal const double LeastSeconds = 0.09, MostSeconds = 96.6;

    // A scene that changes by less than this from one period to the next is taken to repeat.
    private const double Repeats = 0.02;

    private readonly Board _chips;

    private BakedLoop(Board chips, IReadOnlyList<BakedLed> leds, TimeSpan period) => (_chips, Leds, Period) = (chips, leds, period);

    /// <summary>The time that the ramps of every moving LED add up to, by the chip's typical times. It is within 3% of the one asked for.</summary>
    public TimeSpan Period { get; }

    /// <summary>The largest difference from the scene, stretched to <see cref="Period"/>, as a share of an LED's full light.</summary>
    public double Error => Worst.Deviation.Error;

    /// <summary>The most that a sudden change comes early or late. <see cref="Error"/> leaves that out.</summary>
    public TimeSpan JumpShift => TimeSpan.FromMilliseconds(Math.Round(Leds.Max(led => led.Deviation.ShiftMilliseconds)));

    /// <summary>What its user should know, though the loop can be stored.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    internal IReadOnlyList<BakedLed> Leds { get; private set; }

    /// <summary>Where the largest error is, such as "pixel 2, red, at 1.25 s".</summary>
    internal string WorstPlace =>
        Invariant($"pixel {_chips.NameOf(Worst.Led.Wire.Pixel)}, {Worst.Led.Wire.Channel.Word()}, at {Worst.Deviation.Phase * Period.TotalSeconds:0.00} s");

    private BakedLed Worst => Leds.MaxBy(led => led.Deviation.Error)!;

    /// <summary>Fits each LED's light with at most twelve ramps. Nothing here touches hardware.</summary>
    /// <exception cref="InvalidDataException">The board has no LP581x, or the period or the scene does not fit; the message says why.</exception>
    public static BakedLoop Fit(Scene scene, Board board, TimeSpan period, BakeOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new BakeOptions();
        if (options.Tolerance is not (> 0 and <= 1) || period.TotalSeconds is not (>= LeastSeconds and <= MostSeconds))
        {
            throw new ArgumentException(Invariant($"The tolerance is above 0 and at most 1, and the period from {LeastSeconds} to {MostSeconds} s."));
        }

        var chips = new Board(board.Map, [.. board.Devices.OfType<AnimatedDevice>().Where(chip => chip.Wires.Count > 0)], double.PositiveInfinity);
        if (chips.Devices.Count == 0)
        {
            throw new InvalidDataException("the board has no LEDs on an LP5810, LP5811, LP5812 or LP5813, and no other chip has an engine; use play");
        }

        var sampler = new LoopSampler(scene, chips, period, options, cancellation);
        var moving = sampler.Leds.Select(led => led.Curve).Distinct().Where(curve => !curve.IsStill).ToList();
        var fitting = moving.Count > 0 ? LoopFitter.Fit(moving, period, options.Tolerance, cancellation) : null;
        var reached = fitting is null ? period : TimeSpan.FromMilliseconds(fitting.Ticks * Stroke.TickMilliseconds);
        var loop = new BakedLoop(chips, [.. sampler.Leds.Select(led => BakedLed.Of(led, fitting))], reached);
        if (loop.Error > options.Tolerance)
        {
            throw new InvalidDataException(
                Invariant($"the scene does not fit: the best ramps found are off by {loop.Error * 100:0.0}% of full scale ({loop.WorstPlace}), ")
                + Invariant($"and the tolerance is {options.Tolerance * 100:0.##}%. An LED has twelve ramps of 0.09 s or more, ")
                + "so give the scene's shortest period, make it slower or simpler, or raise the tolerance");
        }

        var gain = loop.DimTo(board.LimitMilliamps);
        loop.Warnings = [.. SceneWarnings(scene, options, period, sampler.Change, fitting), .. loop.BoardWarnings(board, gain)];
        return loop;
    }

    /// <summary>Sets the chips up, stores the loop, starts it, and lets go of the buses. The board's other devices are left alone.</summary>
    /// <exception cref="IOException">A bus, pin or chip cannot be reached; the message says what to do.</exception>
    public void Store(BoardOptions? options = null)
    {
        // At one frame a second, still LEDs are not dithered. Unless every chip starts, all go dark.
        using var output = _chips.Open((options ?? new BoardOptions()) with { FrameRate = 1, Hold = false });
        var chips = output.Chips.ToDictionary(port => port.Device, port => (AnimatedChip)port.Chip);
        foreach (var led in Leds)
        {
            led.GiveTo(chips[led.Led.Device]);
        }

        AnimationEngine.StartTogether(chips.Values.Select(chip => chip.Engine));
        output.Group!.Hold = true;
    }

    private static IEnumerable<string> SceneWarnings(Scene scene, BakeOptions options, TimeSpan period, double change, Fitting? fitting)
    {
        if (change > Repeats)
        {
            yield return Invariant($"the scene does not repeat after {period.TotalSeconds:0.###} s: its next period differs by {change * 100:0}% ")
                + "of full scale, so the loop may show a seam";
        }

        if (scene.Reads.Any(kind => !options.Rendering.Inputs.Any(kind.IsInstanceOfType)))
        {
            yield return "the scene reacts to input, which a chip cannot do; the loop is the scene with none";
        }

        if (fitting is { SharesTimes: false })
        {
            yield return "the LEDs reach their total with different times of the engine; those are typical values, so on a real chip they may slowly drift apart";
        }
    }

    private IEnumerable<string> BoardWarnings(Board board, double gain)
    {
        if (gain < 1)
        {
            yield return Invariant($"the whole loop is dimmed to {gain * 100:0.#}%, to stay within the limit of {board.LimitMilliamps:0.#} mA");
        }

        if (board.Devices.Where(device => device is not AnimatedDevice).Select(device => $"'{device.Name}'").ToList() is [_, ..] others)
        {
            yield return $"only an LP581x has an engine, so the loop leaves out {string.Join(", ", others)}";
        }

        var moving = Leds.Where(led => led.Moves).Select(led => led.Led.Device).Distinct().ToList();
        if (moving.Count > 1 && !_chips.Devices.Cast<AnimatedDevice>().Any(chip => chip.Plan.Settings.ClockOutput))
        {
            yield return "the chips run on their own clocks and will drift apart; join their SYNC pins, and give one of them sync: output";
        }

        foreach (var chip in _chips.Chips.Where(chip => chip.Enable is not null))
        {
            yield return $"'{chip.Name}' plays only while its enable pin stays high, and the host lets go of that pin; give it a pull-up";
        }
    }

    /// <summary>Dims the whole loop evenly, which keeps its shape. Returns the gain.</summary>
    private double DimTo(double limitMilliamps)
    {
        var (full, gain) = (Leds, 1.0);
        while (double.IsFinite(limitMilliamps) && BakedLed.MostMilliamps(Leds) is var most && most > limitMilliamps)
        {
            gain *= Math.Min(0.995, limitMilliamps / most);
            Leds = [.. full.Select(led => led.Dimmed(gain))];
        }

        return gain;
    }
}
