using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;

namespace Lp586x.Effects;

/// <summary>What becomes of a cel's area once it has been shown.</summary>
internal enum Disposal
{
    Keep,
    Clear,
    Restore,
}

/// <summary>One image in a file, which is drawn onto the canvas.</summary>
/// <param name="Area">Where it goes. It may reach past the canvas.</param>
/// <param name="Wrap">Writes it as a still file of its own. Null if the whole file is that already.</param>
internal sealed record Cel(Rectangle Area, Action<Stream>? Wrap)
{
    /// <summary>How long the canvas is shown after it; 0 if it is only a part of the next frame.</summary>
    public double Seconds { get; init; } = PictureContainer.UsualSeconds;

    /// <summary>Whether the canvas shows through its transparent pixels.</summary>
    public bool Blends { get; init; }

    public Disposal Disposal { get; init; }
}

/// <summary>
/// The structure of a picture file, found without decoding anything, so that the limits are checked first. ImageSharp is then given
/// one cel at a time, because its own handling of animations is wrong in places and holds every frame at full size.
/// </summary>
internal abstract class PictureContainer(ByteReader file)
{
    public const double UsualSeconds = 0.1;

    /// <summary>This many bytes tell the format.</summary>
    public const int SignatureLength = 18;

    private readonly List<Cel> _cels = [];
    private long _pixels;

    /// <summary>The canvas as it is stored, before <see cref="Orientation"/>.</summary>
    public Size Size { get; private set; }

    public IReadOnlyList<Cel> Cels => _cels;

    /// <summary>How often the animation runs; 0 for ever.</summary>
    public int Plays { get; protected set; } = 1;

    public Orientation Orientation { get; protected set; }

    /// <summary>Whether a channel has 16 bits.</summary>
    public bool IsDeep { get; protected set; }

    /// <summary>Why the file ends early, as in "is cut off", if it does.</summary>
    public string? Damage { get; private set; }

    public abstract IImageDecoder Decoder { get; }

    protected ByteReader File => file;

    /// <summary>Whether a file that starts like this is a picture or a film, of a format that is read or not.</summary>
    public static bool IsPicture(ReadOnlySpan<byte> start) => FormatOf(start) is not null || OtherFormat(start) is not null;

    /// <exception cref="InvalidDataException">It is no picture, has no whole image, or is past a limit. The message follows the file's name.</exception>
    public static PictureContainer Read(Stream stream)
    {
        var start = stream.ReadUpTo(SignatureLength);
        stream.Position = 0;
        var container = FormatOf(start)?.Invoke(new ByteReader(stream)) ?? throw new InvalidDataException(
            $"is {(start is [] ? "empty" : OtherFormat(start) ?? "not a picture")}; the formats that can be shown are GIF, PNG, JPEG, BMP and WebP");
        try
        {
            container.Scan();
        }
        catch (EndOfStreamException)
        {
            container.Damage = "is cut off";
        }
        catch (FormatException fault)
        {
            container.Damage = $"is damaged ({fault.Message})";
        }

        container.Finish(container._cels);
        return container._cels.Count > 0
            ? container
            : throw new InvalidDataException($"{container.Damage ?? "is blank"} and holds no whole image; save or copy it again");
    }

    /// <summary>Browsers take a delay of up to 1/100 s for a mistake, and people make their files to suit.</summary>
    protected static double Shown(double seconds) => seconds > 0.01 + 1e-9 ? seconds : UsualSeconds;

    protected static byte[] LittleEndian(long value, int bytes) => [.. Enumerable.Range(0, bytes).Select(i => (byte)(value >> (8 * i)))];

    protected static void Require(bool isSound, string fault)
    {
        if (!isSound)
        {
            throw new FormatException(fault);
        }
    }

    /// <summary>Walks the file and adds each cel once all of it has been seen. A <see cref="FormatException"/> keeps those before it.</summary>
    protected abstract void Scan();

    protected virtual void Finish(List<Cel> cels)
    {
    }

    protected void SetSize(long width, long height)
    {
        Require(width > 0 && height > 0, "it has no size");
        Size = PictureLimits.CheckSize(width, height);
    }

    protected void Add(Cel cel)
    {
        PictureLimits.CheckSize(cel.Area.Width, cel.Area.Height);
        var pixels = Math.Max((long)Size.Width * Size.Height, (long)cel.Area.Width * cel.Area.Height);
        _cels.Add(cel);
        PictureLimits.CheckAnimation(_cels.Count, pixels, _pixels += pixels);
    }

    private static Func<ByteReader, PictureContainer>? FormatOf(ReadOnlySpan<byte> start) => start switch
    {
        _ when start.StartsWith("GIF87a"u8) || start.StartsWith("GIF89a"u8) => file => new GifContainer(file),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => file => new PngContainer(file),
        [0xFF, 0xD8, 0xFF, ..] => file => new JpegContainer(file),
        [(byte)'B', (byte)'M', _, _, _, _, _, _, _, _, _, _, _, _, >= 12, 0, 0, 0, ..] => file => new BmpContainer(file),
        [_, _, _, _, _, _, _, _, .. var form] when start.StartsWith("RIFF"u8) && form.StartsWith("WEBP"u8) => file => new WebpContainer(file),
        _ => null,
    };

    private static string? OtherFormat(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'I', (byte)'I', 42, 0, ..] or [(byte)'M', (byte)'M', 0, 42, ..] => "a TIFF picture",
        [0, 0, _, _, .. var box] when box.StartsWith("ftyp"u8) => "an HEIC or AVIF picture, or a video",
        [0x1A, 0x45, 0xDF, 0xA3, ..] => "a video",
        _ when start.StartsWith("<svg"u8) => "an SVG drawing",
        _ => null,
    };
}
