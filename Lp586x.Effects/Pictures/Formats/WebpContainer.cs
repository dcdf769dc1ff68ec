using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Webp;

namespace Lp586x.Effects;

/// <summary>WebP: lossy or lossless, still or animated. As in browsers, the background is transparent whatever colour the file gives.</summary>
internal sealed class WebpContainer(ByteReader file) : PictureContainer(file)
{
    private const int MaxExifBytes = 1 << 16;

    public override IImageDecoder Decoder { get; } = new WebpDecoder { IgnoreMetadata = true };

    protected override void Scan()
    {
        File.Position = 4;
        var end = File.Little(4) + 8;
        Chunk? alpha = null;
        foreach (var chunk in Chunks(12, end))
        {
            switch (chunk.Type)
            {
                case "VP8X" when Size.IsEmpty:
                    File.Position += 4;
                    SetSize(File.Little(3) + 1, File.Little(3) + 1);
                    break;
                case "ANIM":
                    File.Position += 4;
                    Plays = (int)File.Little(2);
                    break;
                case "ANMF":
                    ReadFrame(chunk);
                    break;
                case "ALPH":
                    alpha = chunk;
                    break;
                case "VP8 " or "VP8L" when Cels.Count == 0:
                    var still = ReadImage(chunk, alpha);
                    SetSize(still.Area.Width, still.Area.Height);
                    Add(still);
                    break;
                case "EXIF":
                    Orientation = Orientation.FromExif(File.Bytes(Math.Min(chunk.Length, MaxExifBytes)));
                    break;
            }
        }
    }

    /// <summary>Gives each chunk that is whole, with the file at its data.</summary>
    private IEnumerable<Chunk> Chunks(long start, long end)
    {
        while (start + 8 <= end)
        {
            File.Position = start;
            var chunk = new Chunk(File.Tag(4), start, File.Little(4));
            yield return chunk.End <= File.Length ? chunk : throw new EndOfStreamException();
            start += chunk.PaddedLength;
        }
    }

    private void ReadFrame(Chunk frame)
    {
        var area = new Rectangle(2 * (int)File.Little(3), 2 * (int)File.Little(3), (int)File.Little(3) + 1, (int)File.Little(3) + 1);
        var (milliseconds, flags) = (File.Little(3), File.Byte());
        Require(new Rectangle(default, Size).Contains(area), "a frame lies outside the picture");
        Chunk? alpha = null;
        foreach (var chunk in Chunks(File.Position, frame.End))
        {
            alpha = chunk.Type == "ALPH" ? chunk : alpha;
            if (chunk.Type is "VP8 " or "VP8L")
            {
                var cel = ReadImage(chunk, alpha);
                Require(cel.Area.Size == area.Size && chunk.End <= frame.End, "a frame and its image differ in size");
                Add(cel with
                {
                    Area = area,
                    Seconds = Shown(milliseconds / 1000.0),
                    Blends = (flags & 2) == 0,
                    Disposal = (flags & 1) == 0 ? Disposal.Keep : Disposal.Clear,
                });
                return;
            }
        }
    }

    private Cel ReadImage(Chunk image, Chunk? alpha)
    {
        var isLossless = image.Type == "VP8L";
        File.Position += isLossless ? 1 : 6;
        var bits = File.Little(4);
        var size = isLossless
            ? new Size((int)(bits & 0x3FFF) + 1, (int)((bits >> 14) & 0x3FFF) + 1)
            : new Size((int)(bits & 0x3FFF), (int)((bits >> 16) & 0x3FFF));
        Chunk[] chunks = alpha is { } plane && !isLossless ? [plane, image] : [image];
        return new Cel(new Rectangle(default, size), output =>
        {
            const byte HasAlpha = 0x10;
            byte[] header = chunks.Length == 1
                ? []
                : [.. "VP8X"u8, 10, 0, 0, 0, HasAlpha, 0, 0, 0, .. LittleEndian(size.Width - 1, 3), .. LittleEndian(size.Height - 1, 3)];
            output.Write([.. "RIFF"u8, .. LittleEndian(4 + header.Length + chunks.Sum(chunk => chunk.PaddedLength), 4), .. "WEBP"u8, .. header]);
            foreach (var chunk in chunks)
            {
                File.Copy(chunk.Start, chunk.End, output.Write);
                output.Write(chunk.Length % 2 == 0 ? [] : [0]);
            }
        });
    }

    private readonly record struct Chunk(string Type, long Start, long Length)
    {
        public long End => Start + 8 + Length;

        /// <summary>With its heading, and the byte that makes it even.</summary>
        public long PaddedLength => 8 + Length + Length % 2;
    }
}
