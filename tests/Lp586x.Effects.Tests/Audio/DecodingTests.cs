namespace Lp586x.Effects.Tests;

public sealed class DecodingTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.wav", "-b 8 -c 1 -r 8000")]
    [InlineData("a.wav", "-b 16 -c 2 -r 44100")]
    [InlineData("a.wav", "-b 16 -c 2 -r 44100 -B")]
    [InlineData("a.wav", "-b 24 -c 6 -r 96000")]
    [InlineData("a.wav", "-b 32 -c 3 -r 192000")]
    [InlineData("a.wav", "-b 32 -e float -c 2 -r 48000")]
    [InlineData("a.wav", "-b 64 -e float -c 1 -r 11025")]
    [InlineData("a.wav", "-e a-law -c 1 -r 8000")]
    [InlineData("a.wav", "-e mu-law -c 2 -r 8000")]
    [InlineData("a.aiff", "-b 8 -c 1 -r 22050")]
    [InlineData("a.aiff", "-b 24 -c 2 -r 44100")]
    [InlineData("a.aifc", "-b 16 -c 2 -r 48000")]
    [InlineData("a.aifc", "-b 32 -e float -c 1 -r 48000")]
    [InlineData("a.ogg", "-c 2 -r 44100")]
    public void Files_decode_as_SoX_decodes_them(string name, string format)
    {
        var path = Synthesize(name, format);
        using var reader = SoundFile.Open(path);

        Assert.Contains($"-c {reader.Channels} -r {reader.Rate}", format);
        var samples = Hear.Samples(reader);
        Near.All(Hear.BySox(path), samples, name == "a.ogg" ? 1e-4 : 1e-6);
        reader.Rewind();
        Assert.Equal(samples, Hear.Samples(reader));
    }

    [Theory]
    [InlineData("-b 16 -c 2 -r 44100", "-0")]
    [InlineData("-b 16 -c 2 -r 44100", "-8")]
    [InlineData("-b 8 -c 1 -r 11111", "-b 192 -l 1")]
    [InlineData("-b 24 -c 2 -r 96000", "-l 32 -b 16384 -r 15 --lax")]
    [InlineData("-b 24 -c 8 -r 22000", "-b 17")]
    [InlineData("-b 32 -c 2 -r 352800", "-m -b 1000 --lax")]
    [InlineData("-b 16 -c 2 -r 48000", "-l 0 --disable-fixed-subframes --disable-constant-subframes")]
    public void FLAC_gives_back_exactly_what_the_reference_encoder_was_given(string format, string options)
    {
        var wav = Synthesize("a.wav", format);

        Assert.Equal(Hear.Samples(wav), Hear.Samples(Flac(wav, options)));
    }

    [Theory]
    [InlineData("remix 1 1")]
    [InlineData("remix 1 1v0.9,2v0.01")]
    [InlineData("remix 1v0.9,2v0.01 1")]
    [InlineData("remix 1v0.5,2v0.02 1v0.5,2v-0.02")]
    public void FLAC_undoes_side_channels_and_wasted_bits(string mix)
    {
        var (narrow, wide) = (Synthesize("narrow.wav", "-b 16 -c 2 -r 44100", mix), _folder.PathOf("wide.wav"));
        Hear.Run("sox", narrow, "-b", "24", wide);

        Assert.Equal(Hear.Samples(narrow), Hear.Samples(Flac(wide, "-8")));
    }

    [Fact]
    public void Tags_around_FLAC_and_a_wrong_extension_change_nothing()
    {
        var wav = Synthesize("a.wav", "-b 16 -c 2 -r 44100");
        byte[] tagged = [.. "ID3"u8, 4, 0, 0, 0, 0, 1, 2, .. new byte[130], .. File.ReadAllBytes(Flac(wav, "-5")), .. "TAG"u8, .. new byte[125]];

        Assert.Equal(Hear.Samples(wav), Hear.Samples(_folder.Write("SONG.MP3", tagged)));
    }

    [Fact]
    public void The_published_samples_decode_as_SoX_decodes_them()
    {
        // The others are tested below: SoX refuses or misreads them.
        string[] others = ["4byte-48kHz", "ieeefloat", "imaadpcm", ".mp3", "rf64", "be-1ch", "12bit"];
        var paths = Directory.GetFiles(Needs.Data("samples/audio"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is not (".md" or ".txt") && !others.Any(path.Contains)).ToList();

        Assert.Equal(15, paths.Count);
        paths.ForEach(path => Near.All(Hear.BySox(path), Hear.Samples(path), path.EndsWith(".ogg", StringComparison.Ordinal) ? 1e-4 : 1e-6, path));
    }

    [Theory]
    [InlineData("test-44100Hz-le-1ch-4bytes-rf64.wav")]
    [InlineData("test-44100Hz-be-1ch-4bytes.wav")]
    public void RF64_and_RIFX_give_the_same_samples_as_RIFF(string name) =>
        Assert.Equal(Published("scipy/test-44100Hz-le-1ch-4bytes.wav"), Published($"scipy/{name}"));

    [Theory]
    [InlineData("scipy/test-8000Hz-le-4ch-9S-12bit.wav", 2, 0)]
    [InlineData("hound/waveformatextensible-24bit-4byte-48kHz-stereo.wav", 4, 8)]
    public void Narrow_samples_in_wide_slots_reach_full_scale(string name, int bytes, int unusedTopBits)
    {
        var (file, samples) = (File.ReadAllBytes(Needs.Data($"samples/audio/{name}")), Published(name));
        var stored = file[(file.AsSpan().IndexOf("data"u8) + 8)..].Chunk(bytes)
            .Select(slot => (bytes == 2 ? BitConverter.ToInt16(slot) << 16 : BitConverter.ToInt32(slot) << unusedTopBits) / 2147483648.0);

        Near.All([.. stored], samples, 1e-7);
        Assert.InRange(samples.Max(), 0.99, 1);
    }

    [Fact]
    public void Floats_beyond_full_scale_are_kept()
    {
        const string Name = "hound/waveformatextensible-ieeefloat-44100Hz-mono.wav";
        var file = File.ReadAllBytes(Needs.Data($"samples/audio/{Name}"));
        var start = file.AsSpan().IndexOf("data"u8) + 8;

        Assert.Equal(file[start..(start + BitConverter.ToInt32(file, start - 4))].Chunk(4).Select(slot => BitConverter.ToSingle(slot)), Published(Name));
    }

    [Fact]
    public void MP3_is_close_to_the_sound_that_it_was_made_from()
    {
        var (original, decoded) = (Published("beep/valid_44100hz_22050_samples.wav"), Published("beep/valid_44100hz_x_padded_samples.mp3"));

        // The encoder puts up to two frames of padding in front.
        var error = Enumerable.Range(0, 2 * 1152).Min(padding => System.Numerics.Tensors.TensorPrimitives.Distance<float>(
            original.AsSpan(2000, 15_000), decoded.AsSpan(2000 + padding, 15_000)));
        Assert.InRange(error / System.Numerics.Tensors.TensorPrimitives.Norm<float>(original.AsSpan(2000, 15_000)), 0, 0.1);
    }

    [Fact]
    public void The_published_ADPCM_file_is_refused_by_name() =>
        Assert.Contains("IMA ADPCM", Assert.Throws<InvalidDataException>(() => Published("wavefile/4bit-imaadpcm-8kHz-noBext-mono.wav")).Message);

    [Theory]
    [InlineData("u8:8000:1", "-t u8")]
    [InlineData("S16BE,8000,1", "-t s16 -B")]
    [InlineData("s24le:8000:1", "-t s24 -L")]
    [InlineData("f64be:8000:1", "-t f64 -B")]
    [InlineData("mulaw", "-t wav")]
    public void Raw_samples_decode_in_the_format_that_is_named_unless_they_have_a_WAV_header(string format, string soxFormat)
    {
        var wav = Synthesize("a.wav", "-b 8 -c 1 -r 8000");
        using var reader = PcmFormat.Parse(format).Open(new Trickle(Hear.Run("sox", ["-D", wav, .. soxFormat.Split(' '), "-"])));

        Assert.Equal(Hear.BySox(wav), Hear.Samples(reader));
    }

    private static float[] Published(string name) => Hear.Samples(Needs.Data($"samples/audio/{name}"));

    // A sweep, noise and silence, which an encoder stores in different ways.
    private string Synthesize(string name, string format, string effects = "")
    {
        var path = _folder.PathOf(name);
        var sound = $"synth 0.2 sine 100-3000 pinknoise gain -2 pad 0.1 0 {effects}".Trim();
        Hear.Run("sox", ["-R", "-D", "-c", "2", "-n", .. format.Split(' '), path, .. sound.Split(' ')]);
        return path;
    }

    private string Flac(string wav, string options)
    {
        Hear.Run("flac", ["--silent", "--channel-map=none", .. options.Split(' '), "-o", _folder.PathOf("a.flac"), wav]);
        return _folder.PathOf("a.flac");
    }

    /// <summary>A pipe that splits samples between reads.</summary>
    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 5));
    }
}
