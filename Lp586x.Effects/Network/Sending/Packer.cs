using System.Security.Cryptography;
using System.Text;

namespace Lp586x.Effects;

/// <summary>Cuts frames into one protocol's packets, and counts their sequence numbers.</summary>
internal abstract class Packer
{
    public const int MaxPacketBytes = DdpPacket.HeaderBytes + DdpPacket.MaxData;

    public abstract int PacketsPerFrame { get; }

    /// <summary>How many times the last frame is sent again, after <see cref="End"/>, to tell the receivers that the stream has ended.</summary>
    public virtual int EndingFrames => 0;

    /// <summary>Writes the packet with this index in the frame, and returns its length.</summary>
    public abstract int Write(Span<byte> packet, int index, ReadOnlySpan<byte> frame);

    public virtual void End()
    {
    }
}

internal sealed class DdpPacker(int bytes) : Packer
{
    private int _sequence;

    public override int PacketsPerFrame => (bytes + DdpPacket.MaxData - 1) / DdpPacket.MaxData;

    public override int Write(Span<byte> packet, int index, ReadOnlySpan<byte> frame)
    {
        var (start, end) = (index * DdpPacket.MaxData, Math.Min(bytes, (index + 1) * DdpPacket.MaxData));
        _sequence = _sequence % DdpPacket.LastSequence + 1;
        return DdpPacket.Write(packet, _sequence, start, frame[start..end], isPush: end == bytes);
    }
}

internal sealed class ArtNetPacker(Universes universes, bool syncs) : Packer
{
    private int _sequence;

    public override int PacketsPerFrame => universes.Count + (syncs ? 1 : 0);

    public override int Write(Span<byte> packet, int index, ReadOnlySpan<byte> frame)
    {
        // 0 would turn the receiver's check of the order off.
        _sequence = index == 0 ? _sequence % byte.MaxValue + 1 : _sequence;
        return index < universes.Count
            ? ArtNetPacket.WriteDmx(packet, _sequence, universes.First + index, frame[universes[index]])
            : ArtNetPacket.WriteSync(packet);
    }
}

/// <summary>A <paramref name="syncUniverse"/> of 0 sends no synchronization packets.</summary>
internal sealed class SacnPacker(Universes universes, int syncUniverse, int priority, string output) : Packer
{
    private const int MaxNameLength = 63;

    private readonly byte[] _name = Encoding.ASCII.GetBytes([.. $"lp586x {output}".Take(MaxNameLength)]);
    private readonly Guid _sender = Identify($"{Environment.MachineName} {output} {universes.First} {priority}");
    private byte _sequence;
    private bool _isEnding;

    public override int PacketsPerFrame => universes.Count + (syncUniverse == 0 || _isEnding ? 0 : 1);

    public override int EndingFrames => 3;

    public override int Write(Span<byte> packet, int index, ReadOnlySpan<byte> frame)
    {
        _sequence += (byte)(index == 0 ? 1 : 0);
        var isSync = index == universes.Count;
        return new SacnPacket
        {
            Sender = _sender,
            Sequence = _sequence,
            Priority = priority,
            SyncUniverse = syncUniverse,
            IsTerminated = _isEnding,
            Universe = isSync ? 0 : universes.First + index,
            Data = isSync ? [] : frame[universes[index]],
        }.Write(packet, _name);
    }

    public override void End() => _isEnding = true;

    // A sender should keep its identifier from run to run, so this is a UUID of version 8, made from a name.
    private static Guid Identify(string name)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(name));
        (hash[6], hash[8]) = ((byte)(hash[6] & 0x0F | 0x80), (byte)(hash[8] & 0x3F | 0x80));
        return new Guid(hash.AsSpan(0, 16), bigEndian: true);
    }
}
