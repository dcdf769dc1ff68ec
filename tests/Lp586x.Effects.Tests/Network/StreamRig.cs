namespace Lp586x.Effects.Tests;

/// <summary>A stream with no socket, on a clock of the test's own.</summary>
internal sealed class StreamRig(PixelStream stream, int pixels)
{
    private static readonly float[] Levels = [.. Enumerable.Range(0, 256).Select(level => (float)level)];

    private readonly Plane[] _planes = [new(pixels), new(pixels), new(pixels), new(pixels)];
    private (long, int) _seen;

    public double Now { get; set; } = 100;

    public PixelStream Stream => stream;

    /// <summary>Each pixel's red byte, or -1 where it is transparent.</summary>
    public int[] Red
    {
        get
        {
            stream.Read(_planes, Levels, Now - PixelStream.LossSeconds, ref _seen);
            return [.. Enumerable.Range(0, pixels).Select(i => _planes[3].Span[i] == 1 ? (int)_planes[0].Span[i] : -1)];
        }
    }

    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public Verdict Take(byte[] packet, int host = 1, int port = 1) => stream.Take(packet, new Peer((uint)host, port), Now);

    public Verdict Take(string hex, int host = 1, int port = 1) => Take(Bytes(hex), host, port);
}
