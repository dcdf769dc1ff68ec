using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>The part of a pixel that a dot shows.</summary>
internal enum Channel
{
    Red,
    Green,
    Blue,

    /// <summary>The pixel's luminance.</summary>
    Mono,
}

internal static class ChannelNames
{
    /// <summary>As a board file writes it.</summary>
    public static string Word(this Channel channel) => channel.ToString().ToLowerInvariant();
}

/// <summary>Joins one dot of a device to one channel of a pixel.</summary>
internal readonly record struct Wire(Dot Dot, int Pixel, Channel Channel);

/// <summary>The peak current of each colour's dots, in mA.</summary>
internal readonly record struct ColorCurrents(double Red, double Green, double Blue)
{
    public double Highest => Math.Max(Red, Math.Max(Green, Blue));

    /// <summary>A dot of no known colour gets the least, which is safe for all.</summary>
    public double this[Channel channel] => channel switch
    {
        Channel.Red => Red,
        Channel.Green => Green,
        Channel.Blue => Blue,
        _ => Math.Min(Red, Math.Min(Green, Blue)),
    };
}
