using System.IO.Hashing;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Tiff;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using static Lp586x.Effects.Tests.Shown;

namespace Lp586x.Effects.Tests;

public class PictureFormatTests
{
    private static readonly Rgba32[] Colors = [new(0, 0, 0), new(255, 0, 0), new(0, 255, 0), new(0, 0, 255), Grey(255), default, default, default];

    private static readonly Dictionary<string, IImageEncoder> Encoders = new()
    {
        ["png"] = new PngEncoder(),
        ["bmp"] = new BmpEncoder(),
        ["jpeg"] = new JpegEncoder { Quality = 100 },
        ["webp"] = new WebpEncoder { FileFormat = WebpFileFormatType.Lossless },
        ["lossy webp"] = new WebpEncoder { FileFormat = WebpFileFormatType.Lossy, Quality = 100 },
    };

    public static TheoryData<string> Formats => [.. Encoders.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_still_is_known_by_its_content(string format) => Near.All(
        [64, 64, 64, 255, 192, 192, 192, 255], Image(Encoded(32, 16, (x, _) => Grey(x < 16 ? 64 : 192), Encoders[format])).Stored(2, 1), 2);

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_still_that_is_cut_off_anywhere_is_refused_by_name_or_warned_of(string format)
    {
        var file = Encoded(8, 8, (x, y) => Grey(x * y * 4), Encoders[format]);
        for (var length = 0; length < file.Length - 1; length += 7)
        {
            string message = null;
            var refusal = Record.Exception(() => Image(file[..length], warn: warning => message = warning));
            Assert.Contains("picture.dat is ", refusal is null ? message : Assert.IsType<InvalidDataException>(refusal).Message);
        }
    }

    [Theory]
    [InlineData(1, "12/34")]
    [InlineData(2, "21/43")]
    [InlineData(3, "43/21")]
    [InlineData(4, "34/12")]
    [InlineData(5, "13/24")]
    [InlineData(6, "31/42")]
    [InlineData(7, "42/31")]
    [InlineData(8, "24/13")]
    public void EXIF_turns_and_mirrors_a_picture(byte orientation, string expected)
    {
        var png = Still("12/34", "png");
        byte[] exif = [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        Assert.Equal(expected, Image([.. png[..33], .. PngChunk("eXIf", exif), .. png[33..]]).Digits(2, 2));
    }

    [Theory]
    [InlineData(1, "123")]
    [InlineData(2, "173")]
    [InlineData(3, "113")]
    public void A_GIF_frame_is_kept_cleared_or_undone(int disposal, string expected) => Assert.Equal(
        expected, Image(new TestGif(3, 1).Frame("111").Frame("2", left: 1, disposal: disposal).Frame("773").Bytes).Digits(3, 1, 0.25));

    [Fact]
    public void A_GIF_frame_past_the_edge_is_clipped() =>
        Assert.Equal("12/77", Image(new TestGif(2, 2).Frame("1").Frame("234", left: 1).Frame("4", left: 9).Bytes).Digits(2, 2, 0.25));

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(1, 0.1)]
    [InlineData(2, 0.02)]
    public void A_delay_of_up_to_a_hundredth_plays_as_a_tenth(int delay, double seconds)
    {
        var gif = Image(TestGif.RedGreenBlue(delay).Bytes);
        Assert.Equal(["1", "2", "3"], new[] { seconds - 0.001, seconds, 2 * seconds }.Select(time => gif.Digits(1, 1, time)));
    }

    [Theory]
    [InlineData(null, null, "1333")]
    [InlineData(1, null, "1133")]
    [InlineData(0, null, "1111")]
    [InlineData(null, true, "1111")]
    [InlineData(0, false, "1333")]
    public void An_animation_runs_as_often_as_asked_and_then_stands(int? repeats, bool? loop, string expected)
    {
        var gif = Image(TestGif.RedGreenBlue(50, repeats).Bytes, loop: loop);
        Assert.Equal(expected, string.Concat(new[] { 0, 1.5, 3, 365 * 86_400 }.Select(time => gif.Digits(1, 1, time))));
    }

    [Fact]
    public void A_cut_off_animation_plays_its_whole_frames_with_a_warning()
    {
        var warnings = new List<string>();
        var gif = Image(TestGif.RedGreenBlue().Bytes[..^4], warn: warnings.Add);
        Assert.EndsWith("picture.dat is cut off; showing the 2 frames before that", Assert.Single(warnings));
        Assert.Equal("121", gif.Digits(1, 1) + gif.Digits(1, 1, 0.5) + gif.Digits(1, 1, 1));
    }

    [Theory]
    [InlineData(1, "2")]
    [InlineData(100, "1")]
    public void A_stray_zero_in_a_GIF_is_skipped_but_many_end_it(int zeros, string last) =>
        Assert.Equal(last, Image(new TestGif(1, 1).Frame("1").Raw(new byte[zeros]).Frame("2").Bytes).Digits(1, 1, 1));

    [Fact]
    public void An_APNG_skips_its_default_image_blends_and_disposes()
    {
        byte[] Frame(string rows, byte left, byte disposal, byte blend) =>
        [
            .. PngChunk("fcTL", [0, 0, 0, 0, 0, 0, 0, (byte)rows.Length, 0, 0, 0, 1, 0, 0, 0, left, 0, 0, 0, 0, 0, 1, 0, 2, disposal, blend]),
            .. PngChunk("fdAT", [0, 0, 0, 0, .. Still(rows, "png").SkipLast(16).Skip(Still(rows, "png").AsSpan().IndexOf("IDAT"u8) + 4)]),
        ];
        var still = Still("444", "png");
        var apng = Image(
        [
            .. still[..33], .. PngChunk("acTL", [0, 0, 0, 3, 0, 0, 0, 1]), .. still[33..^12],
            .. Frame("111", 0, 0, 0), .. Frame("72", 1, 2, 1), .. Frame("7", 0, 0, 0), .. still[^12..],
        ]);
        Assert.Equal(["111", "112", "711", "711"], new[] { 0, 0.5, 1, 1.5 }.Select(time => apng.Digits(3, 1, time)));
    }

    [Fact]
    public void An_animated_WebP_blends_and_disposes()
    {
        static byte[] Chunk(string type, byte[] data) => [.. type.Select(c => (byte)c), .. BitConverter.GetBytes(data.Length), .. data];
        byte[] Frame(string rows, byte left, byte flags) =>
            Chunk("ANMF", [(byte)(left / 2), 0, 0, 0, 0, 0, (byte)(rows.Length - 1), 0, 0, 0, 0, 0, 250, 0, 0, flags, .. Still(rows, "webp")[12..]]);
        var webp = Image(Chunk("RIFF",
        [
            .. "WEBP"u8, .. Chunk("VP8X", [0x12, 0, 0, 0, 3, 0, 0, 0, 0, 0]), .. Chunk("ANIM", new byte[6]),
            .. Frame("1111", 0, 2), .. Frame("72", 2, 1), .. Frame("73", 0, 2),
        ]));
        Assert.Equal(["1111", "1112", "7377", "1111"], new[] { 0, 0.25, 0.5, 0.75 }.Select(time => webp.Digits(4, 1, time)));
    }

    [Theory]
    [InlineData(8, "0401 0000 0003 01020300 0100 0000 0002 0200 0104 0001")]
    [InlineData(4, "0411 0000 0003 1230 0100 0000 0002 0200 0140 0001")]
    public void A_BMP_whose_runs_reach_into_the_padding_keeps_its_rows(int bits, string runs)
    {
        var data = Convert.FromHexString(runs.Replace(" ", ""));
        int[] fields = [74 + data.Length, 0, 74, 40, 3, 3, 1 | (bits << 16), 8 / bits, data.Length, 0, 0, 5, 0, 0, 0xFF0000, 0xFF00, 0xFF, 0xFFFFFF];
        Assert.Equal("004/123/111", Image([.. "BM"u8, .. fields.SelectMany(BitConverter.GetBytes), .. data]).Digits(3, 3));
    }

    [Theory]
    [InlineData(PngInterlaceMode.None)]
    [InlineData(PngInterlaceMode.Adam7)]
    public void A_PNG_with_fewer_rows_than_its_header_gives_is_refused(PngInterlaceMode interlace)
    {
        var png = Encoded(5, 3, (_, _) => default, new PngEncoder { InterlaceMethod = interlace });
        Assert.Equal("77777/77777/77777", Image(png).Digits(5, 3));
        byte[] taller = [.. png[..8], .. PngChunk("IHDR", [.. png[16..23], 4, .. png[24..29]]), .. png[33..]];
        Assert.Contains("ends early", Assert.Throws<InvalidDataException>(() => Image(taller)).Message);
    }

    [Fact]
    public void A_PNG_with_a_changed_byte_is_refused()
    {
        var png = Still("1234", "png");
        png[^18] ^= 1;
        Assert.Contains("checksum", Assert.Throws<InvalidDataException>(() => Image(png)).Message);
    }

    [Fact]
    public void Another_format_is_refused_by_its_name() =>
        Assert.Contains("is a TIFF picture", Assert.Throws<InvalidDataException>(() => Image(Encoded(2, 2, (_, _) => default, new TiffEncoder()))).Message);

    [Theory]
    [InlineData(16_385, 1, 1, "16384 a side")]
    [InlineData(8_001, 8_000, 1, "64000000 pixels")]
    [InlineData(4_097, 4_096, 2, "16777216 pixels in a frame")]
    [InlineData(1, 1, 10_001, "10000 frames")]
    [InlineData(1_000, 1_000, 1_001, "1000000000 pixels in all")]
    public void A_file_past_a_limit_is_refused_before_it_is_decoded(int width, int height, int frames, string limit)
    {
        var file = Enumerable.Range(0, frames).Aggregate(new TestGif(width, height), (gif, _) => gif.Frame("1")).Bytes;
        Assert.Contains(limit, Assert.Throws<InvalidDataException>(() => PictureContainer.Read(new MemoryStream(file))).Message);
    }

    [Fact]
    public void Frames_that_would_fill_the_memory_of_a_large_map_are_refused()
    {
        var gif = Image(Enumerable.Range(0, 257).Aggregate(new TestGif(1, 1), (gif, _) => gif.Frame("1")).Bytes);
        Assert.Contains("512 MB", Assert.Throws<InvalidDataException>(() => gif.Red(PixelMap.Grid(512, 512))).Message);
    }

    private static byte[] Still(string rows, string format)
    {
        var lines = rows.Split('/');
        return Encoded(lines[0].Length, lines.Length, (x, y) => Colors[lines[y][x] - '0'], format == "png" ? null : Encoders[format]);
    }

    private static byte[] PngChunk(string type, byte[] data)
    {
        byte[] body = [.. type.Select(c => (byte)c), .. data];
        return [.. Enumerable.Reverse(BitConverter.GetBytes(data.Length)), .. body, .. Enumerable.Reverse(Crc32.Hash(body))];
    }
}
