using System.Net;

namespace Lp586x.Effects;

/// <summary>Where a layer listens for a pixel stream, and how it reads it.</summary>
public sealed record StreamOptions
{
    /// <summary>The local address. Loopback, the default, takes only what this computer sends; <see cref="IPAddress.Any"/> takes every network's.</summary>
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>The UDP port; the protocol's own if not given.</summary>
    public int? Port { get; init; }

    /// <summary>If given, the stream is a picture of this size, row by row, stretched over the map. Otherwise its nth pixel is the map's.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>What its bytes stand for.</summary>
    public StreamCurve Curve { get; init; } = StreamCurve.Linear;

    /// <summary>The layer turns transparent after this long without a frame, in real time.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(PixelStream.LossSeconds);
}
