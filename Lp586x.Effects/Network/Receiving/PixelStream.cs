namespace Lp586x.Effects;

/// <summary>
/// The picture that a sender's packets make up, in parts that come and go on their own. One thread gives it packets, and any may read
/// it. Times are seconds on one steady clock.
/// </summary>
internal abstract class PixelStream(int pixels, int maxBytesPerPixel, int parts)
{
    /// <summary>A sender that has been silent for this long has ended, and another may take over. It is E1.31's figure.</summary>
    public const double LossSeconds = 2.5;

    private readonly Lock _gate = new();
    private readonly byte[] _shown = new byte[pixels * maxBytesPerPixel];
    private readonly (int Start, int End, double HeardAt)[] _parts = new (int, int, double)[parts];
    private int _bytesPerPixel = 3;
    private long _version;

    /// <summary>The frames that were shown.</summary>
    public long Frames { get; protected set; }

    /// <summary>The packets that never came, going by the gaps in their numbers.</summary>
    public long Missed { get; protected set; }

    protected int Pixels { get; } = pixels;

    /// <summary>The frame that is being put together.</summary>
    protected byte[] Pending { get; } = new byte[pixels * maxBytesPerPixel];

    /// <param name="packet">Any bytes.</param>
    /// <param name="from">Who sent them.</param>
    /// <param name="now">When they came.</param>
    public Verdict Take(ReadOnlySpan<byte> packet, Peer from, double now)
    {
        lock (_gate)
        {
            return Judge(packet, from, now);
        }
    }

    /// <summary>
    /// Writes linear red, green, blue and opacity, unless they would be as they were when <paramref name="seen"/> was last set.
    /// Returns whether it wrote.
    /// </summary>
    /// <param name="planes">Those four.</param>
    /// <param name="light">The light of each byte.</param>
    /// <param name="since">Parts that were last heard before this are transparent.</param>
    /// <param name="seen">Kept by the reader from call to call.</param>
    public bool Read(Plane[] planes, ReadOnlySpan<float> light, double since, ref (long Version, int LiveParts) seen)
    {
        lock (_gate)
        {
            var live = 0;
            foreach (var part in _parts)
            {
                live += part.HeardAt >= since && part.End > part.Start ? 1 : 0;
            }

            if (seen == (_version, live))
            {
                return false;
            }

            seen = (_version, live);
            Array.ForEach(planes, static plane => plane.Span.Clear());
            foreach (var part in _parts)
            {
                if (part.HeardAt >= since)
                {
                    Decode(planes, light, part.Start / _bytesPerPixel, part.End / _bytesPerPixel);
                }
            }

            return true;
        }
    }

    protected abstract Verdict Judge(ReadOnlySpan<byte> packet, Peer from, double now);

    /// <summary>Makes these bytes of <see cref="Pending"/> a part's picture. With none, the part is transparent.</summary>
    protected void Show(int part, int start, int end, double now, int bytesPerPixel = 3)
    {
        Pending.AsSpan(start..end).CopyTo(_shown.AsSpan(start));
        (_parts[part], _bytesPerPixel) = ((start, end, now), bytesPerPixel);
        _version++;
    }

    protected void KeepAlive(int part, double now) => _parts[part].HeardAt = now;

    private void Decode(Plane[] planes, ReadOnlySpan<float> light, int first, int end)
    {
        var red = planes[0].Span[first..end];
        var green = planes[1].Span[first..end];
        var blue = planes[2].Span[first..end];
        planes[3].Span[first..end].Fill(1);
        for (int i = 0, at = first * _bytesPerPixel; i < red.Length; i++, at += _bytesPerPixel)
        {
            var white = _bytesPerPixel == 4 ? light[_shown[at + 3]] : 0;
            (red[i], green[i], blue[i]) = (light[_shown[at]] + white, light[_shown[at + 1]] + white, light[_shown[at + 2]] + white);
        }
    }
}

/// <summary>A sender's IP address and port.</summary>
internal readonly record struct Peer(UInt128 Host, int Port);
