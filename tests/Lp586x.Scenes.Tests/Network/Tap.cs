using System.Net;
using System.Net.Sockets;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>A UDP socket on loopback, and short ways to play a frame into one.</summary>
internal sealed class Tap(int port = 0) : IDisposable
{
    private readonly UdpClient _socket = new(new IPEndPoint(IPAddress.Loopback, port)) { Client = { ReceiveTimeout = 60_000 } };

    public int Port => ((IPEndPoint)_socket.Client.LocalEndPoint).Port;

    /// <summary>A port that was free a moment ago.</summary>
    public static int FreePort()
    {
        using var tap = new Tap();
        return tap.Port;
    }

    /// <summary>The bytes of <see cref="Pattern"/>, which differ from their neighbours and from those a packet further on.</summary>
    public static byte[] PatternBytes(int pixels) => [.. Enumerable.Range(0, 3 * pixels).Select(i => (byte)(i % 251))];

    public static Frame Pattern(PixelMap map)
    {
        var frame = new Frame(map);
        foreach (var (i, level) in PatternBytes(map.Count).Index())
        {
            frame.Planes[i % 3].Span[i / 3] = level / 255f;
        }

        return frame;
    }

    /// <summary>Shows the pattern once on a board with this one output, and closes the board.</summary>
    public static void Play(string output, bool hold = true)
    {
        using var open = BoardFile.Parse($"output wall = {output}\ntile wall").Open(new BoardOptions { Hold = hold });
        open.Show(Pattern(open.Map));
    }

    public byte[][] Receive(int packets) => [.. Enumerable.Range(0, packets).Select(_ =>
    {
        IPEndPoint from = null;
        return _socket.Receive(ref from);
    })];

    public void Send(int to, string hex) => _socket.Send(Convert.FromHexString(hex.Replace(" ", "")), new IPEndPoint(IPAddress.Loopback, to));

    public void Dispose() => _socket.Dispose();
}
