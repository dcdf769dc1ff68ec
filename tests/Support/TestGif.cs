namespace Lp586x.Testing;

/// <summary>Writes a GIF straight from the specification. Its colours are black, red, green, blue and white, and 7 is transparent.</summary>
internal sealed class TestGif(int width, int height)
{
    private const int Clear = 8, End = 9;

    private readonly List<byte> _bytes =
        [.. "GIF89a"u8, .. Short(width), .. Short(height), 0x82, 0, 0, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255, .. new byte[9]];

    public byte[] Bytes => [.. _bytes, 0x3B];

    /// <summary>One pixel, which is red, green and then blue, for these hundredths of a second.</summary>
    public static TestGif RedGreenBlue(int delay = 50, int? repeats = 0) =>
        (repeats is { } count ? new TestGif(1, 1).Loop(count) : new TestGif(1, 1)).Frame("1", delay).Frame("2", delay).Frame("3", delay);

    public TestGif Loop(int repeats) => Raw([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Short(repeats), 0]);

    /// <summary>An image whose rows are digits, with '/' between them.</summary>
    public TestGif Frame(string rows, int delay = 10, int left = 0, int top = 0, int disposal = 1)
    {
        var lines = rows.Split('/');
        Raw([0x21, 0xF9, 4, (byte)((disposal << 2) | 1), .. Short(delay), 7, 0]);
        Raw([0x2C, .. Short(left), .. Short(top), .. Short(lines[0].Length), .. Short(lines.Length), 0, 3]);

        // A clear code before each pixel keeps all codes four bits long.
        foreach (var block in string.Concat(lines).Select(digit => (byte)(Clear | ((digit - '0') << 4))).Append((byte)End).Chunk(255))
        {
            Raw([(byte)block.Length, .. block]);
        }

        return Raw([0]);
    }

    public TestGif Raw(byte[] bytes)
    {
        _bytes.AddRange(bytes);
        return this;
    }

    private static byte[] Short(int value) => [(byte)value, (byte)(value >> 8)];
}
