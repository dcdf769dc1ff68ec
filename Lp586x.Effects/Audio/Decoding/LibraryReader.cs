using NLayer;
using NVorbis;

namespace Lp586x.Effects;

/// <summary>Reads MP3 through NLayer and Ogg Vorbis through NVorbis. Each library is loaded only when its format is met.</summary>
internal sealed class LibraryReader : SoundReader
{
    private readonly Stream _stream;
    private readonly string _format;
    private readonly Func<Stream, Decoder> _open;
    private readonly float[] _block;
    private Decoder _decoder;

    private LibraryReader(Stream stream, string format, Func<Stream, Decoder> open, Decoder decoder)
        : base(stream, decoder.Rate, decoder.Channels) =>
        (_stream, _format, _open, _decoder, _block) = (stream, format, open, decoder, new float[1024 * decoder.Channels]);

    public static LibraryReader Mp3(Stream stream) => Open(stream, "MP3", OpenMp3);

    public static LibraryReader Vorbis(Stream stream) => Open(stream, "Ogg Vorbis", OpenVorbis);

    public override int Read(Span<float> samples)
    {
        try
        {
            var count = _decoder.Read(_block, 0, Math.Min(samples.Length, _block.Length)) / Channels * Channels;
            _block.AsSpan(0, count).CopyTo(samples);
            return count;
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw Damaged(_format, failure);
        }
    }

    // A new decoder gives exactly the same samples again, which the libraries' seeking does not.
    public override void Rewind()
    {
        _decoder.Owner.Dispose();
        _decoder = Start(_stream, _format, _open);
    }

    public override void Dispose()
    {
        _decoder.Owner.Dispose();
        base.Dispose();
    }

    private static LibraryReader Open(Stream stream, string format, Func<Stream, Decoder> open) => new(stream, format, open, Start(stream, format, open));

    private static Decoder Start(Stream stream, string format, Func<Stream, Decoder> open)
    {
        try
        {
            stream.Position = 0;
            return open(stream);
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw Damaged(format, failure);
        }
    }

    private static Decoder OpenMp3(Stream stream)
    {
        var file = new MpegFile(stream);
        return new Decoder(file, file.SampleRate, file.Channels, file.ReadSamples);
    }

    private static Decoder OpenVorbis(Stream stream)
    {
        var file = new VorbisReader(stream, closeOnDispose: false);
        return new Decoder(file, file.SampleRate, file.Channels, file.ReadSamples);
    }

    // The libraries meet bad data with whatever exception it happens to cause.
    private static bool IsDamage(Exception failure) => failure is not IOException or EndOfStreamException;

    private static InvalidDataException Damaged(string format, Exception cause) => new($"its {format} data is damaged", cause);

    private sealed record Decoder(IDisposable Owner, int Rate, int Channels, Func<float[], int, int, int> Read);
}
