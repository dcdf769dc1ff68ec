using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>One UDP port and the thread that hands its packets to streams.</summary>
internal sealed class Listener : IDisposable
{
    // Room for several large frames, as far as the system grants it.
    private const int BufferBytes = 4 << 20;

    private readonly Socket _socket;
    private readonly Thread _thread;
    private readonly long[] _verdicts = new long[Enum.GetValues<Verdict>().Length];
    private readonly List<Socket> _members = [];
    private readonly HashSet<(IPAddress Group, IPAddress Network)> _joined = [];
    private volatile PixelStream[] _streams = [];
    private volatile bool _isDisposed;
    private long _frames, _missed;

    /// <exception cref="SocketException">The port cannot be had.</exception>
    public Listener(string protocol, IPEndPoint place)
    {
        (Protocol, Place, _socket) = (protocol, place, new Socket(place.AddressFamily, SocketType.Dgram, ProtocolType.Udp));
        try
        {
            _socket.ReceiveBufferSize = BufferBytes;
            _socket.Bind(place);
        }
        catch
        {
            _socket.Dispose();
            throw;
        }

        _members.Add(_socket);
        _thread = new Thread(Run) { IsBackground = true, Name = "lp586x stream" };
        _thread.Start();
    }

    /// <summary>The clock of the streams.</summary>
    public static double Now => Clock.Real.Now.TotalSeconds;

    public string Protocol { get; }

    public IPEndPoint Place { get; }

    public PixelStream[] Streams { get => _streams; set => _streams = value; }

    public bool IsDisposed => _isDisposed;

    public StreamCounts Counts => new(
        $"{Protocol} on {Place}", _frames, this[Verdict.Taken], _missed, this[Verdict.Short], this[Verdict.Late], this[Verdict.Repeated], this[Verdict.Foreign]);

    private long this[Verdict verdict] => Volatile.Read(ref _verdicts[(int)verdict]);

    /// <summary>Joins a multicast group on the network with this local address, until the listener ends.</summary>
    public void Join(IPAddress group, IPAddress network)
    {
        if (_joined.Contains((group, network)))
        {
            return;
        }

        try
        {
            _members[^1].SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, new MulticastOption(group, network));
        }
        catch (SocketException full) when (full.SocketErrorCode == SocketError.NoBufferSpaceAvailable)
        {
            // Linux allows a socket 20 groups, but hands a port the packets of any group that any socket has joined.
            _members.Add(new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp));
            _members[^1].SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, new MulticastOption(group, network));
        }

        _joined.Add((group, network));
    }

    public void Dispose()
    {
        _isDisposed = true;
        _members.ForEach(socket => socket.Dispose());
        _thread.Join();
    }

    // A sockaddr has the port at 2, and the address at 4 for IPv4 or at 8 for IPv6.
    private static Peer PeerOf(SocketAddress address) => new(
        address.Family == AddressFamily.InterNetwork
            ? BinaryPrimitives.ReadUInt32BigEndian(address.Buffer.Span[4..])
            : BinaryPrimitives.ReadUInt128BigEndian(address.Buffer.Span[8..]),
        BinaryPrimitives.ReadUInt16BigEndian(address.Buffer.Span[2..]));

    private void Run()
    {
        var (buffer, from) = (new byte[ushort.MaxValue], new SocketAddress(Place.AddressFamily));
        while (!_isDisposed)
        {
            try
            {
                var length = _socket.ReceiveFrom(buffer, SocketFlags.None, from);
                if (!_isDisposed)
                {
                    Hand(buffer.AsSpan(0, length), PeerOf(from));
                }
            }
            catch (Exception failure) when (failure is SocketException or ObjectDisposedException)
            {
                // Closing the socket ends the wait in this way. Any other failure passes, but must not make the loop spin.
                Thread.Sleep(_isDisposed ? 0 : 10);
            }
        }
    }

    // Two layers may show the same packets, which are then counted once.
    private void Hand(ReadOnlySpan<byte> packet, Peer from)
    {
        var (best, frames, missed, now) = (Verdict.Foreign, 0L, 0L, Now);
        foreach (var stream in _streams)
        {
            var before = (stream.Frames, stream.Missed);
            var verdict = stream.Take(packet, from, now);
            best = verdict < best ? verdict : best;
            (frames, missed) = (Math.Max(frames, stream.Frames - before.Frames), missed != 0 ? missed : stream.Missed - before.Missed);
        }

        (_frames, _missed) = (_frames + frames, _missed + missed);
        Interlocked.Increment(ref _verdicts[(int)best]);
    }
}
