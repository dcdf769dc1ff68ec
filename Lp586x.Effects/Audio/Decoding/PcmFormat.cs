using System.Globalization;

namespace Lp586x.Effects;

/// <summary>The format of raw samples, as in "s16le:44100:2".</summary>
internal sealed record PcmFormat(PcmEncoding Encoding, int Rate, int Channels)
{
    public const string Default = "s16le:44100:2";

    private static readonly Dictionary<string, PcmEncoding> Encodings = NameEncodings();

    /// <summary>The rate and the channels may be left off the end.</summary>
    /// <exception cref="FormatException">It is no such format.</exception>
    public static PcmFormat Parse(string text)
    {
        var parts = text.Split([':', ','], StringSplitOptions.TrimEntries);
        string[] all = [.. parts, .. Default.Split(':').Skip(parts.Length)];
        return all.Length == 3 && Encodings.TryGetValue(all[0], out var encoding)
            && int.TryParse(all[1], CultureInfo.InvariantCulture, out var rate) && rate is >= SoundReader.LowestRate and <= SoundReader.HighestRate
            && int.TryParse(all[2], CultureInfo.InvariantCulture, out var channels) && channels is >= 1 and <= SoundReader.MaxChannels
            ? new PcmFormat(encoding, rate, channels)
            : throw new FormatException(
                $"'{text}' is not a format such as {Default}: an encoding (u8, s8, alaw, mulaw, or s16, s24, s32, f32 or f64 with le or be), "
                + $"a rate from {SoundReader.LowestRate} to {SoundReader.HighestRate}, and 1 to {SoundReader.MaxChannels} channels.");
    }

    /// <summary>Waits for the stream's first bytes. If they are a WAV header, that gives the format.</summary>
    public SoundReader Open(Stream stream)
    {
        var head = new byte[12];
        var count = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var text = System.Text.Encoding.Latin1.GetString(head);
        return SoundFile.IsWav(text) ? WavHeader.Open(stream, isBigEndian: head[3] == 'X')
            : text[..4] is "OggS" or "fLaC" or "FORM" or "ID3\u0003" or "ID3\u0004"
                ? throw new InvalidDataException("it is a sound file, not raw PCM or WAV; give the file's name instead")
            : new PcmReader(stream, Encoding, Rate, Channels).After(head.AsSpan(0, count));
    }

    private static Dictionary<string, PcmEncoding> NameEncodings()
    {
        var encodings = new Dictionary<string, PcmEncoding>(StringComparer.OrdinalIgnoreCase)
        {
            ["u8"] = new(PcmKind.Unsigned, 1),
            ["s8"] = new(PcmKind.Signed, 1),
            ["alaw"] = new(PcmKind.ALaw, 1),
            ["mulaw"] = new(PcmKind.MuLaw, 1),
        };
        foreach (var (name, bytes) in new[] { ("s16", 2), ("s24", 3), ("s32", 4), ("f32", 4), ("f64", 8) })
        {
            var kind = name[0] == 'f' ? PcmKind.Float : PcmKind.Signed;
            (encodings[name + "le"], encodings[name + "be"]) = (new(kind, bytes), new(kind, bytes, IsBigEndian: true));
        }

        return encodings;
    }
}
