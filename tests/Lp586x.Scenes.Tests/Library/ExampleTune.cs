using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>The start of examples/groove.ogg, decoded once, since the Vorbis decoder is slow in a debug build and allocates.</summary>
internal sealed class ExampleTune() : SoundReader(Stream.Null, Decoded.Rate, Decoded.Channels)
{
    private const int Seconds = 9;

    private static readonly (int Rate, int Channels, float[] Samples) Decoded = Decode();

    private int _position;

    public static AudioInput Open() => new(new ExactFeed(new ExampleTune(), "groove", canRewind: true, new AudioOptions()), new AudioOptions());

    public override int Read(Span<float> samples)
    {
        var length = Math.Min(samples.Length, Decoded.Samples.Length - _position);
        Decoded.Samples.AsSpan(_position, length).CopyTo(samples);
        _position += length;
        return length;
    }

    public override void Rewind() => _position = 0;

    private static (int, int, float[]) Decode()
    {
        using var reader = SoundFile.Open(Repository.PathOf("examples/groove.ogg"));
        var (samples, filled) = (new float[Seconds * reader.Rate * reader.Channels], 0);
        while (filled < samples.Length && reader.Read(samples.AsSpan(filled)) is > 0 and var length)
        {
            filled += length;
        }

        return (reader.Rate, reader.Channels, samples);
    }
}
