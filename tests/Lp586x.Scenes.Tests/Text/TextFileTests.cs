using System.Text;

namespace Lp586x.Scenes.Tests;

public sealed class TextFileTests : IDisposable
{
    private const string Clean = "layer text(“CAFÉ”) // 5 € – Größe, äöüÄÖÜß, ······, coração, þýðing\nlayer red";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\r")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r")]
    public void Any_encoding_and_line_end_gives_the_same_text(int codePage, bool isMarked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(Clean, Read([.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.Replace("\n", lineEnd))]));
    }

    [Fact]
    public void Two_encodings_in_one_file_are_refused_at_the_odd_character()
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Read([.. "é\nab"u8, 0xE9, .. "c"u8])).Diagnostics);
        Assert.Equal((2, 3), (error.Line, error.Column));
        Assert.Contains("another encoding", error.Message);
    }

    [Theory]
    [InlineData(1251, "привет")]
    [InlineData(932, "こんにちは")]
    [InlineData(936, "你好世界")]
    public void Another_script_in_its_old_code_page_is_not_read_as_Western(int codePage, string word) => Assert.Contains(
        "save the file as UTF-8",
        Assert.Throws<SourceException>(() => Read(CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"layer text('{word}')"))).Message);

    [Theory]
    [InlineData("PK\u0003\u0004abc", "workbook")]
    [InlineData("{\\rtf1\\ansi layer red}", "rich text")]
    [InlineData("layer red\0\0\0\u0001binary", "not a text file")]
    [InlineData("\0\0\0\0\0\0\0\0", "not a text file")]
    public void What_is_no_text_is_named(string bytes, string cause) =>
        Assert.Contains(cause, Assert.Throws<SourceException>(() => Read(Encoding.Latin1.GetBytes(bytes))).Message);

    [Fact]
    public void The_limit_is_exact()
    {
        Assert.Equal(8192, Read(Encoding.ASCII.GetBytes(new string('a', 8192))).Length);
        Assert.Contains("limit of 8 KB", Assert.Throws<SourceException>(() => Read(Encoding.ASCII.GetBytes(new string('a', 8193)))).Message);
    }

    [Fact]
    public void An_endless_device_is_refused()
    {
        Assert.SkipUnless(File.Exists("/dev/zero"), "This system has no /dev/zero.");
        Assert.Contains("larger than the limit", Assert.Throws<SourceException>(() => SceneFile.Load("/dev/zero")).Message);
    }

    [Fact]
    public void A_folder_is_not_called_missing() =>
        Assert.Contains("is a folder", Assert.Throws<SourceException>(() => TextFile.Read(_folder.Root, 100)).Message);

    [Fact]
    public void A_path_from_Windows_finds_its_file_unless_two_fit()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only here can two names differ in letter case alone.");
        var path = _folder.Write("My Files/Été.csv", "");
        Assert.Equal(path, TextFile.Resolve(_folder.Root, @"my files\ÉTÉ.CSV"));
        _folder.Write("My Files/été.csv", "");
        Assert.False(File.Exists(TextFile.Resolve(_folder.Root, @"my files\ÉTÉ.CSV")));
    }

    private string Read(byte[] bytes) => TextFile.Read(_folder.Write("a.txt", bytes), 8192).Text;
}
