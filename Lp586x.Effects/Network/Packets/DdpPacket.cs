using static System.Buffers.Binary.BinaryPrimitives;

namespace Lp586x.Effects;

/// <summary>A data packet of the Distributed Display Protocol, version 1.</summary>
internal readonly ref struct DdpPacket
{
    public const int Port = 4048, HeaderBytes = 10, MaxData = 1440;

    /// <summary>Sequence numbers run from 1 to this. 0 means that the sender does not count.</summary>
    public const int LastSequence = 15;

    private const byte VersionBits = 0xC0, Version1 = 0x40, Push = 0x01, QueryReplyOrStorage = 0x0E, Timecode = 0x10;
    private const byte Rgb8 = 0x0B, Rgbw8 = 0x1B, Display = 1, AllDevices = 255;

    public int Sequence { get; private init; }

    /// <summary>Whether the frame is complete, and is to be shown.</summary>
    public bool IsPush { get; private init; }

    public int BytesPerPixel { get; private init; }

    /// <summary>Where <see cref="Data"/> belongs in the frame, in bytes.</summary>
    public uint Offset { get; private init; }

    public ReadOnlySpan<byte> Data { get; private init; }

    /// <summary>Returns the packet's length.</summary>
    public static int Write(Span<byte> packet, int sequence, int offset, ReadOnlySpan<byte> data, bool isPush)
    {
        (packet[0], packet[1], packet[2], packet[3]) = ((byte)(Version1 | (isPush ? Push : 0)), (byte)sequence, Rgb8, Display);
        WriteInt32BigEndian(packet[4..], offset);
        WriteUInt16BigEndian(packet[8..], (ushort)data.Length);
        data.CopyTo(packet[HeaderBytes..]);
        return HeaderBytes + data.Length;
    }

    public static Verdict Read(ReadOnlySpan<byte> bytes, out DdpPacket packet)
    {
        packet = default;
        if (bytes.Length < HeaderBytes)
        {
            return Verdict.Short;
        }

        // Several senders leave the type at 0 or 1 for 8-bit RGB.
        if ((bytes[0] & (VersionBits | QueryReplyOrStorage)) != Version1 || bytes[2] is not (0 or 1 or Rgb8 or Rgbw8) || bytes[3] is not (Display or AllDevices))
        {
            return Verdict.Foreign;
        }

        var (start, length) = (HeaderBytes + ((bytes[0] & Timecode) != 0 ? 4 : 0), ReadUInt16BigEndian(bytes[8..]));
        if (bytes.Length < start + length)
        {
            return Verdict.Short;
        }

        packet = new DdpPacket
        {
            Sequence = bytes[1] & 0x0F,
            IsPush = (bytes[0] & Push) != 0,
            BytesPerPixel = bytes[2] == Rgbw8 ? 4 : 3,
            Offset = ReadUInt32BigEndian(bytes[4..]),
            Data = bytes.Slice(start, length),
        };
        return Verdict.Taken;
    }
}
