namespace Lp586x.Effects;

public static partial class Fx
{
    internal const double DefaultTextSpeed = 10;

    /// <summary>Seconds since local midnight, by <see cref="RenderOptions.TimeProvider"/> or <see cref="RenderOptions.StartTime"/>.</summary>
    public static Signal TimeOfDay => new TimeOfDayStage().Call()[0];

    /// <summary>A line of text, transparent between its letters. By default it stands in the middle, and scrolls if it does not fit.</summary>
    /// <param name="text">At most 1,000 characters. Those that the fonts lack show as a box.</param>
    /// <param name="color">White if not given. It may differ from place to place.</param>
    /// <param name="speed">Dots of the font that scroll by in a second, the same for all pixels; 10 if not given.</param>
    /// <param name="style">Its font, size, alignment and when it scrolls.</param>
    public static Light Text(string text, Light? color = null, Signal? speed = null, TextStyle? style = null) =>
        Lettered(new TextStage(Characters.Simplify(text), IsTime: false, style ?? new()), color, speed);

    /// <summary>The local time as a <see cref="Text"/>, in a custom format of <see cref="DateTime"/> with English names.</summary>
    public static Light TimeText(string format = "HH:mm", Light? color = null, Signal? speed = null, TextStyle? style = null)
    {
        var simple = Characters.Simplify(format);
        _ = new TimeFormat(simple);
        return Lettered(new TextStage(simple, IsTime: true, style ?? new()), color, speed);
    }

    private static Light Lettered(TextStage stage, Light? color, Signal? speed) =>
        Mask(color ?? 1, stage.Call(Col, Row, Phase(ForWholeFrame(speed ?? DefaultTextSpeed, nameof(speed))))[0]);
}
