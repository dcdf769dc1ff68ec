using System.Text;

namespace Lp586x.Effects.Tests;

public sealed class BadSoundTests : IDisposable
{
    private static readonly byte[] Wav = Sounds.Wav(Sounds.Tone(440, -6, 0.5));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("layer red", "it is not a WAV, AIFF, FLAC, MP3 or Ogg Vorbis file")]
    [InlineData("RIFF....WAVE", "no 'data' chunk")]
    [InlineData("RIFF....WAVEdata\0\0\0\0", "no 'fmt ' chunk")]
    [InlineData("RIFF....WAVEfmt \u0010\0\0\0\u0001\0", "header is cut short")]
    [InlineData("FORM....AIFFSSND\0\0\0\b\0\0\0\0\0\0\0\0", "'COMM'")]
    [InlineData("FORM....AIFCCOMM\0\0\0\u0016..................\e[2J", "compression '?[2J'")]
    [InlineData("fLaC", "FLAC data is cut short")]
    [InlineData("fLaC\u0084\0\0\0........", "FLAC header is damaged")]
    [InlineData("OggS........................OpusHead", "its encoding is Opus")]
    [InlineData("OggS........................\u0001vorbis", "Ogg Vorbis data is damaged")]
    [InlineData("....ftypM4A ", "AAC or ALAC")]
    [InlineData("ID3\u0004\0\0\u007F\u007F\u007F\u007F", "MP3 data is damaged")]
    public void A_file_that_cannot_be_decoded_is_refused_with_its_name_and_the_cause(string bytes, string cause)
    {
        var path = _folder.Write("bad.wav", Encoding.Latin1.GetBytes(bytes));

        var message = Assert.Throws<InvalidDataException>(() => AudioInput.ReadFile(path)).Message;

        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData(20, "0200", "Microsoft ADPCM")]
    [InlineData(20, "0300", "samples of 2 bytes")]
    [InlineData(22, "0000", "0 channels")]
    [InlineData(22, "410044AC00000000000082001000", "65 channels")]
    [InlineData(24, "E7030000", "999 Hz")]
    [InlineData(24, "01B80B00", "768001 Hz")]
    [InlineData(32, "0000", "do not fit")]
    [InlineData(34, "1800", "do not fit")]
    public void A_WAV_header_that_makes_no_sense_is_refused(int offset, string hex, string cause)
    {
        var file = Wav.ToArray();
        Convert.FromHexString(hex).CopyTo(file, offset);

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Hear.Reader(file)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(int.MaxValue)]
    public void A_WAV_whose_recorder_never_filled_the_length_in_plays_to_its_end(int length)
    {
        using var whole = Hear.Reader(Wav);
        using var unfinished = Hear.Reader([.. Wav[..40], .. BitConverter.GetBytes(length), .. Wav[44..], 0]);

        Assert.Equal(Hear.Samples(whole), Hear.Samples(unfinished));
    }

    [Fact]
    public void One_wrong_bit_in_FLAC_is_an_error_that_says_where()
    {
        var file = Hear.Run("flac", "--silent", "--stdout", "--no-padding", _folder.Write("a.wav", Wav));
        file[file.Length * 3 / 4] ^= 4;
        using var audio = AudioInput.ReadFile(_folder.Write("a.flac", file));

        audio.Advance(0.1);
        Assert.Matches(@"a\.flac cannot be played past 0\.\d+ s: its FLAC data", Assert.Throws<InvalidDataException>(() => audio.Advance(1)).Message);
    }

    [Fact]
    public void Samples_that_are_not_numbers_leave_no_mark()
    {
        var music = Groove.Rock.Play(120, seed: 1, seconds: 3).Samples;

        var last = Hear.Readings([0.1f, float.NaN, float.PositiveInfinity, float.MinValue, .. music, .. music, .. music])[^1];

        Near.All(Hear.Readings([0, 0, 0, 0, .. music, .. music, .. music])[^1].Spectrum(), last.Spectrum(), 0.02);
    }

    [Theory]
    [InlineData("s17le")]
    [InlineData("s16le:999")]
    [InlineData("s16le:44100:0")]
    [InlineData("s16le:44100:2:1")]
    public void A_raw_format_that_does_not_exist_is_refused(string format) =>
        Assert.Contains("such as s16le:44100:2", Assert.Throws<FormatException>(() => AudioInput.ListenToStream(Stream.Null, format)).Message);
}
