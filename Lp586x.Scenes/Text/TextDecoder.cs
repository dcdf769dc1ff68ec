using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Lp586x.Scenes;

/// <summary>Finds a text's encoding from its bytes: UTF-8, UTF-16 or UTF-32, or else Windows-1252.</summary>
internal static partial class TextDecoder
{
    private const string Mend = "save the file as UTF-8";

    // What a Western text may well have several of in a row.
    private const string Usual = "äöüÄÖÜßéèàç€“”‘’„…–—«»";

    // UTF-32 comes first, as its little-endian mark starts with UTF-16's.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <exception cref="SourceException">The bytes are not text, or are in no one encoding.</exception>
    public static SourceText Decode(string name, byte[] bytes)
    {
        if (OtherFormat(bytes) is { } complaint)
        {
            throw SourceException.InFile(name, complaint);
        }

        var encoding = Array.Find(Marked, marked => bytes.AsSpan().StartsWith(marked.Preamble)) ?? Unmarked(bytes);

        // Old editors end a file with Ctrl+Z, and some programs pad it with zeros.
        var source = new SourceText(name, encoding.GetString(bytes).TrimEnd('\0', '\u001A'));
        if (source.Text.Contains('\0') || (source.Text.Length == 0 && bytes.Length > 4))
        {
            throw SourceException.InFile(name, $"this is not a text file, or it mixes UTF-16 with another encoding; if it is text, {Mend}");
        }

        if (source.Text.IndexOf('\uFFFD') is >= 0 and var damaged && !bytes.AsSpan().SequenceEqual(encoding.GetBytes(encoding.GetString(bytes))))
        {
            throw new Place(source, damaged, 1).Error(
                $"the file is {encoding.WebName.ToUpperInvariant()}, but this character is cut off or in another encoding; type it again and {Mend}");
        }

        return encoding.IsSingleByte && Garbled().Match(source.Text) is { Success: true } word
            ? throw new Place(source, word.Index, word.Length).Error($"this is neither UTF-8 nor, it seems, Western European text; {Mend}")
            : source;
    }

    // Western words have few accents in a row, whereas other scripts, read as Windows-1252, have nothing else.
    [GeneratedRegex(@"(?>(?<rare>[^\0-\u00A0" + Usual + @"])(?!\k<rare>)[" + Usual + "]{0,3}){4}")]
    private static partial Regex Garbled();

    private static string? OtherFormat(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a workbook, a document or an archive; save it as CSV or plain text",
        [0x1F, 0x8B, ..] => "this file is compressed with gzip; unpack it first",
        _ when bytes.StartsWith(@"{\rtf"u8) => "this is rich text (RTF); save it as plain text",
        _ => null,
    };

    private static Encoding Unmarked(ReadOnlySpan<byte> bytes)
    {
        // Our files are mostly ASCII, so in UTF-16 every other byte is mostly zero.
        var start = bytes[..Math.Min(bytes.Length & ~1, 4096)];
        var (littleEndian, bigEndian) = (0, 0);
        for (var i = 0; i < start.Length; i += 2)
        {
            littleEndian += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
            bigEndian += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
        }

        return littleEndian > start.Length / 4 ? Encoding.Unicode
            : bigEndian > start.Length / 4 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) || IsPartlyUtf8(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    // Windows-1252 text can hold a valid UTF-8 sequence by chance, as in “CAFÉ”, but hardly one for a Latin letter or for punctuation.
    private static bool IsPartlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var lead = 0;
        while (!bytes.IsEmpty)
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            if (rune.Value is (>= 0xA0 and < 0x180) or (>= 0x2000 and < 0x2800))
            {
                return true;
            }

            lead += !isValid ? -1 : rune.IsAscii ? 0 : 1;
            bytes = bytes[length..];
        }

        return lead > 0;
    }
}
