namespace Lp586x.Effects;

/// <summary>Reads the header of an AIFF or an AIFF-C file.</summary>
internal static class AiffHeader
{
    /// <summary>The stream stands after the first 12 bytes, and can seek, as the format may follow the sound.</summary>
    public static PcmReader Open(Stream stream, bool namesEncoding)
    {
        var chunks = new ChunkReader(stream, isBigEndian: true);
        (PcmEncoding Encoding, long Rate, int Channels, long Frames)? format = null;
        (long Start, long Length)? sound = null;
        while ((format is null || sound is null) && chunks.Next() is { } name)
        {
            if (name == "COMM")
            {
                var (channels, frames, bits) = ((int)chunks.Number(2), chunks.Number(4), (int)chunks.Number(2));

                // The rate is an 80-bit float: a biased exponent, and 64 bits with the point after the first.
                var (exponent, mantissa) = ((int)chunks.Number(2), (ulong)chunks.Number(8));
                var rate = (long)Math.Round(Math.ScaleB(mantissa, exponent - 16383 - 63));
                format = (EncodingOf(namesEncoding ? chunks.Name() : "NONE", (bits + 7) / 8), rate, channels, frames);
            }
            else if (name == "SSND")
            {
                var (offset, _) = (chunks.Number(4), chunks.Number(4));
                sound = (stream.Position + offset, chunks.Left - offset);
            }
        }

        if (format is not { } known || sound is not { Length: >= 0 } found)
        {
            throw new InvalidDataException($"it has no usable '{(format is null ? "COMM" : "SSND")}' chunk");
        }

        stream.Position = Math.Min(found.Start, stream.Length);
        var length = Math.Min(found.Length, known.Frames * known.Channels * known.Encoding.Bytes);
        return new PcmReader(stream, known.Encoding, known.Rate, known.Channels, length);
    }

    private static PcmEncoding EncodingOf(string name, int bytes) => name.ToLowerInvariant() switch
    {
        "none" or "twos" => new(PcmKind.Signed, bytes, IsBigEndian: true),
        "sowt" => new(PcmKind.Signed, bytes),
        "raw " => new(PcmKind.Unsigned, bytes, IsBigEndian: true),
        "in24" => new(PcmKind.Signed, 3, IsBigEndian: true),
        "in32" => new(PcmKind.Signed, 4, IsBigEndian: true),
        "fl32" => new(PcmKind.Float, 4, IsBigEndian: true),
        "fl64" => new(PcmKind.Float, 8, IsBigEndian: true),
        "alaw" => new(PcmKind.ALaw, 1),
        "ulaw" => new(PcmKind.MuLaw, 1),
        "ima4" => throw SoundFile.Unsupported("IMA ADPCM"),
        _ => throw SoundFile.Unsupported($"AIFF-C compression '{name}'"),
    };
}
