using System.Net;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Lp586x.Effects;

/// <summary>A data or synchronization packet of sACN (ANSI E1.31).</summary>
internal readonly ref struct SacnPacket
{
    public const int Port = 5568, LastUniverse = 63_999, UsualPriority = 100, MaxPriority = 200;

    // Where the root, framing and DMP layers begin, and where the levels do.
    private const int Root = 16, Framing = 38, Dmp = 115, Levels = 126;
    private const int SyncBytes = 49, NameBytes = 64, RootData = 4, RootExtended = 8, FramingData = 2, FramingSync = 1;
    private const byte Preview = 0x80, Terminated = 0x40;

    /// <summary>The component identifier, which tells senders apart.</summary>
    public Guid Sender { get; init; }

    public int Sequence { get; init; }

    /// <summary>0 in a synchronization packet.</summary>
    public int Universe { get; init; }

    /// <summary>The universe whose synchronization packet shows the data, or 0 to show it at once.</summary>
    public int SyncUniverse { get; init; }

    public int Priority { get; init; }

    /// <summary>Whether the sender is ending the universe. Its levels then mean nothing.</summary>
    public bool IsTerminated { get; init; }

    public ReadOnlySpan<byte> Data { get; init; }

    public bool IsSync => Universe == 0;

    private static ReadOnlySpan<byte> Preamble => "\0\x10\0\0ASC-E1.17\0\0\0"u8;

    // Set property; one byte an address, from 0 in steps of 1.
    private static ReadOnlySpan<byte> DmpFormat => [0x02, 0xA1, 0, 0, 0, 1];

    public static IPAddress GroupOf(int universe) => new([239, 255, (byte)(universe >> 8), (byte)universe]);

    public static Verdict Read(ReadOnlySpan<byte> bytes, out SacnPacket packet)
    {
        packet = default;
        if (!bytes.StartsWith(Preamble) && !Preamble.StartsWith(bytes))
        {
            return Verdict.Foreign;
        }

        if (bytes.Length < SyncBytes)
        {
            return Verdict.Short;
        }

        var sender = new Guid(bytes[22..Framing], bigEndian: true);
        switch (ReadInt32BigEndian(bytes[(Root + 2)..]), ReadInt32BigEndian(bytes[(Framing + 2)..]))
        {
            case (RootExtended, FramingSync):
                packet = new SacnPacket { Sender = sender, Sequence = bytes[44], SyncUniverse = ReadUInt16BigEndian(bytes[45..]) };
                return packet.SyncUniverse == 0 ? Verdict.Foreign : Verdict.Taken;
            case (RootData, FramingData):
                return ReadData(bytes, sender, ref packet);
            default:
                return Verdict.Foreign;
        }
    }

    /// <summary>Returns the packet's length. The sender's <paramref name="name"/> is UTF-8 of at most 63 bytes.</summary>
    public int Write(Span<byte> packet, ReadOnlySpan<byte> name)
    {
        packet = packet[..(IsSync ? SyncBytes : Levels + Data.Length)];
        packet.Clear();
        Preamble.CopyTo(packet);
        BeginLayer(packet[Root..], IsSync ? RootExtended : RootData);
        Sender.TryWriteBytes(packet[22..], bigEndian: true, out _);
        BeginLayer(packet[Framing..], IsSync ? FramingSync : FramingData);
        if (IsSync)
        {
            packet[44] = (byte)Sequence;
            WriteUInt16BigEndian(packet[45..], (ushort)SyncUniverse);
            return packet.Length;
        }

        name.CopyTo(packet.Slice(44, NameBytes - 1));
        (packet[108], packet[111], packet[112]) = ((byte)Priority, (byte)Sequence, IsTerminated ? Terminated : (byte)0);
        WriteUInt16BigEndian(packet[109..], (ushort)SyncUniverse);
        WriteUInt16BigEndian(packet[113..], (ushort)Universe);
        BeginLayer(packet[Dmp..], 0);
        DmpFormat.CopyTo(packet[(Dmp + 2)..]);
        WriteUInt16BigEndian(packet[123..], (ushort)(Data.Length + 1));
        Data.CopyTo(packet[Levels..]);
        return packet.Length;
    }

    private static void BeginLayer(Span<byte> layer, int vector)
    {
        WriteUInt16BigEndian(layer, (ushort)(0x7000 | layer.Length));
        WriteInt32BigEndian(layer[2..], vector);
    }

    private static Verdict ReadData(ReadOnlySpan<byte> bytes, Guid sender, ref SacnPacket packet)
    {
        // The count includes the start code, which is 0 for levels.
        var count = bytes.Length < Levels ? 0 : ReadUInt16BigEndian(bytes[123..]) - 1;
        if (bytes.Length < Levels + Math.Max(0, count))
        {
            return Verdict.Short;
        }

        var universe = ReadUInt16BigEndian(bytes[113..]);
        if (!bytes[(Dmp + 2)..].StartsWith(DmpFormat) || count is < 0 or > Universes.MaxChannels || bytes[Levels - 1] != 0
            || universe is 0 or > LastUniverse || bytes[108] > MaxPriority || (bytes[112] & Preview) != 0)
        {
            return Verdict.Foreign;
        }

        packet = new SacnPacket
        {
            Sender = sender,
            Priority = bytes[108],
            SyncUniverse = ReadUInt16BigEndian(bytes[109..]),
            Sequence = bytes[111],
            IsTerminated = (bytes[112] & Terminated) != 0,
            Universe = universe,
            Data = bytes.Slice(Levels, count),
        };
        return Verdict.Taken;
    }
}
