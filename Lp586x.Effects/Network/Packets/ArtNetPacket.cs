using static System.Buffers.Binary.BinaryPrimitives;

namespace Lp586x.Effects;

/// <summary>Writes Art-Net's ArtDmx and ArtSync. Each method returns the packet's length.</summary>
internal static class ArtNetPacket
{
    public const int Port = 6454, LastUniverse = 32_767;

    private const ushort OpDmx = 0x5000, OpSync = 0x5200, ProtocolVersion = 14;
    private const int SyncBytes = 14, DmxHeaderBytes = 18;

    public static int WriteDmx(Span<byte> packet, int sequence, int universe, ReadOnlySpan<byte> data)
    {
        // The length must be even.
        var length = data.Length + data.Length % 2;
        Begin(packet[..(DmxHeaderBytes + length)], OpDmx);
        packet[12] = (byte)sequence;
        WriteUInt16LittleEndian(packet[14..], (ushort)universe);
        WriteUInt16BigEndian(packet[16..], (ushort)length);
        data.CopyTo(packet[DmxHeaderBytes..]);
        return DmxHeaderBytes + length;
    }

    public static int WriteSync(Span<byte> packet)
    {
        Begin(packet[..SyncBytes], OpSync);
        return SyncBytes;
    }

    private static void Begin(Span<byte> packet, ushort operation)
    {
        packet.Clear();
        "Art-Net"u8.CopyTo(packet);
        WriteUInt16LittleEndian(packet[8..], operation);
        WriteUInt16BigEndian(packet[10..], ProtocolVersion);
    }
}
