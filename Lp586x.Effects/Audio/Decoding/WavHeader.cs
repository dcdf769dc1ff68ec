namespace Lp586x.Effects;

/// <summary>Reads the header of a WAV file: RIFF, big-endian RIFX, or RF64.</summary>
internal static class WavHeader
{
    private const int Extensible = 0xFFFE;

    /// <summary>The stream stands after the first 12 bytes, of which <paramref name="isBigEndian"/> says whether they began with RIFX.</summary>
    public static PcmReader Open(Stream stream, bool isBigEndian)
    {
        var chunks = new ChunkReader(stream, isBigEndian);
        Format? format = null;
        long? longLength = null;
        while (chunks.Next() is { } name)
        {
            if (name == "fmt ")
            {
                format = ReadFormat(chunks, isBigEndian);
            }
            else if (name == "ds64")
            {
                chunks.Skip(8);
                longLength = chunks.Number(8);
            }
            else if (name == "data")
            {
                var (encoding, rate, channels, bits) = format ?? throw new InvalidDataException("it has no 'fmt ' chunk before its sound");

                // A recorder that writes to a pipe, or was killed, could not go back to fill the length in.
                var length = chunks.Left == uint.MaxValue && longLength > 0 ? longLength.Value
                    : chunks.Left is 0 or uint.MaxValue || (!stream.CanSeek && chunks.Left >= 0x7FFF_0000) ? long.MaxValue
                    : chunks.Left;
                return new PcmReader(stream, Aligned(encoding, bits, stream, length), rate, channels, length);
            }
        }

        throw new InvalidDataException("it has no 'data' chunk");
    }

    private static Format ReadFormat(ChunkReader chunks, bool isBigEndian)
    {
        var (tag, channels, rate) = (chunks.Number(2), (int)chunks.Number(2), chunks.Number(4));
        var (_, frameBytes, bits) = (chunks.Number(4), (int)chunks.Number(2), (int)chunks.Number(2));
        if (tag == Extensible)
        {
            var (_, validBits, _) = (chunks.Number(2), (int)chunks.Number(2), chunks.Number(4));
            (tag, bits) = (chunks.Number(4), validBits > 0 ? validBits : bits);
        }

        // The slot's size comes from the frame's, since 12, 20 or 24 bits may stand in a wider one.
        var bytes = frameBytes / Math.Max(1, channels);
        var kind = tag switch
        {
            1 => bytes == 1 ? PcmKind.Unsigned : PcmKind.Signed,
            3 => PcmKind.Float,
            6 => PcmKind.ALaw,
            7 => PcmKind.MuLaw,
            _ => throw SoundFile.Unsupported(NameOf(tag)),
        };
        return channels == 0 || (bytes * channels == frameBytes && bits > 0 && bits <= 8 * bytes)
            ? new Format(new PcmEncoding(kind, bytes, isBigEndian), rate, channels, bits)
            : throw new InvalidDataException($"its header gives {channels} channels of {bits} bits in frames of {frameBytes} bytes, which do not fit");
    }

    private static string NameOf(long tag) => tag switch
    {
        0x02 => "Microsoft ADPCM",
        0x11 => "IMA ADPCM",
        0x31 => "GSM 6.10",
        0x50 or 0x55 => "MPEG audio inside a WAV file",
        0x92 or 0x2000 => "Dolby AC-3",
        _ => $"WAV format 0x{tag:X4}",
    };

    // By the rule, 24 bits stand at the top of a 32-bit slot and the rest is zero. Some recorders put them at the bottom, and the
    // first samples that are not silent give that away.
    private static PcmEncoding Aligned(PcmEncoding encoding, int bits, Stream stream, long length)
    {
        if (encoding is not { Kind: PcmKind.Signed, Bytes: 4 } || bits != 24 || !stream.CanSeek)
        {
            return encoding;
        }

        var (start, block) = (stream.Position, new byte[1 << 16]);
        var (usesLowByte, usesTopByte, hasSound) = (false, false, false);
        while (!hasSound && stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false) is var read && Math.Min(read, length) is >= 4 and var count)
        {
            for (var i = 0; i + 4 <= count; i += 4)
            {
                var slot = (int)encoding.Bits(block.AsSpan(i, 4));
                (usesLowByte, usesTopByte, hasSound) = (usesLowByte || (slot & 0xFF) != 0, usesTopByte || slot >> 24 is not (0 or -1), hasSound || slot != 0);
            }

            length -= count;
        }

        stream.Position = start;
        return usesLowByte && !usesTopByte ? encoding with { UnusedTopBits = 8 } : encoding;
    }

    private sealed record Format(PcmEncoding Encoding, long Rate, int Channels, int Bits);
}
