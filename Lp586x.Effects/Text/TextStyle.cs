namespace Lp586x.Effects;

/// <summary>How a line of text is laid out. The defaults suit any map.</summary>
public sealed record TextStyle
{
    internal const int MaxSize = 1000, MaxSpacing = 8;

    /// <summary>When it scrolls.</summary>
    public TextScroll Scroll { get; init; }

    /// <summary>Where it stands while it does not scroll.</summary>
    public TextAlign Align { get; init; }

    /// <summary>Which font it is in.</summary>
    public TextFont Font { get; init; }

    /// <summary>The pixels across one dot of the font, up to 1,000; or 0 to suit the map.</summary>
    public int Size { get; init => field = Checked(value, MaxSize); }

    /// <summary>The dots between two characters, from 0 to 8.</summary>
    public int Spacing { get; init => field = Checked(value, MaxSpacing); } = 1;

    private static int Checked(int value, int max) =>
        value >= 0 && value <= max ? value : throw new ArgumentOutOfRangeException(nameof(value), value, $"It runs from 0 to {max}.");
}

/// <summary>When a text scrolls.</summary>
public enum TextScroll
{
    /// <summary>Only if it does not fit.</summary>
    Auto,

    /// <summary>Even if it fits.</summary>
    Always,

    /// <summary>Not at all: what does not fit is cut off.</summary>
    Never,
}

/// <summary>Where a still text stands.</summary>
public enum TextAlign
{
    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the left edge.</summary>
    Left,

    /// <summary>At the right edge.</summary>
    Right,
}

/// <summary>The built-in fonts.</summary>
public enum TextFont
{
    /// <summary>Whichever suits the map.</summary>
    Auto,

    /// <summary>6 dots high.</summary>
    Small,

    /// <summary>11 dots high.</summary>
    Large,
}
