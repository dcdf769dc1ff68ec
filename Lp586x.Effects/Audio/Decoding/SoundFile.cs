using System.Text;

namespace Lp586x.Effects;

/// <summary>Opens a sound file by what its first bytes say, whatever its name.</summary>
internal static class SoundFile
{
    private const string Formats = "WAV, AIFF, FLAC, MP3 or Ogg Vorbis";

    /// <exception cref="InvalidDataException">There is no such file, or it cannot be decoded.</exception>
    public static SoundReader Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a sound file" : "there is no such sound file")}.");
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        try
        {
            return stream.CanSeek ? Open(stream) : throw new InvalidDataException("it is a pipe; send it to standard input as raw PCM instead");
        }
        catch (InvalidDataException failure)
        {
            stream.Dispose();
            throw Failure(path, failure);
        }
    }

    /// <summary>The stream can seek, and stands at 0.</summary>
    public static SoundReader Open(Stream stream)
    {
        var head = Head(stream);
        var hasTag = head.StartsWith("ID3", StringComparison.Ordinal);
        if (hasTag)
        {
            // The tag's size is in four bytes of seven bits, and leaves out its header and its footer.
            var size = head[6..10].Aggregate(0, (sum, digit) => sum << 7 | (digit & 0x7F));
            stream.Position = Math.Min(stream.Length, size + ((head[5] & 0x10) == 0 ? 10 : 20));
            head = Head(stream);
        }

        var start = stream.Position;
        stream.Position = Math.Min(stream.Length, start + 12);
        return (head[..4], head[8..12]) switch
        {
            _ when IsWav(head) => WavHeader.Open(stream, isBigEndian: head[3] == 'X'),
            ("FORM", "AIFF" or "AIFC") => AiffHeader.Open(stream, namesEncoding: head[11] == 'C'),
            ("fLaC", _) => FlacReader.Open(stream, start + 4),
            ("OggS", _) when head.Contains("\u0001vorbis", StringComparison.Ordinal) => LibraryReader.Vorbis(stream),
            _ when OtherFormat(head) is { } name => throw Unsupported(name),
            _ when hasTag || (head[0] == 0xFF && head[1] >= 0xE0) => LibraryReader.Mp3(stream),
            _ => throw new InvalidDataException(stream.Length == 0 ? "it is empty" : $"it is not a {Formats} file"),
        };
    }

    /// <summary>Whether these first 12 or more bytes, as Latin-1, are a WAV file's.</summary>
    public static bool IsWav(string head) => (head[..4], head[8..12]) is ("RIFF" or "RIFX" or "RF64" or "BW64", "WAVE");

    public static InvalidDataException Unsupported(string encoding) => new($"its encoding is {encoding}; convert it to PCM {Formats}");

    /// <summary>Makes a sentence of a reader's complaint.</summary>
    public static InvalidDataException Failure(string name, InvalidDataException cause) => new($"{name} cannot be played: {cause.Message}.", cause);

    private static string Head(Stream stream)
    {
        var (start, bytes) = (stream.Position, new byte[64]);
        stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        stream.Position = start;
        return Encoding.Latin1.GetString(bytes);
    }

    private static string? OtherFormat(string head) => head[..4] switch
    {
        "OggS" => head.Contains("OpusHead", StringComparison.Ordinal) ? "Opus"
            : head.Contains("FLAC", StringComparison.Ordinal) ? "FLAC inside an Ogg file"
            : "an Ogg stream that is not Vorbis",
        "caff" => "Core Audio Format",
        "wvpk" => "WavPack",
        "riff" => "Wave64",
        ".snd" => "Sun AU",
        "MThd" => "MIDI",
        "0&\u00B2u" => "Windows Media",
        "\u001AE\u00DF\u00A3" => "Matroska or WebM",
        _ when head[4..8] == "ftyp" => "MPEG-4 (AAC or ALAC)",
        _ when head[0] == 0xFF && (head[1] & 0xF6) == 0xF0 => "AAC",
        _ => null,
    };
}
