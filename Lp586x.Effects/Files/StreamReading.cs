namespace Lp586x.Effects;

/// <summary>Reading from what may be a pipe or an endless device, whose length is not known beforehand.</summary>
internal static class StreamReading
{
    /// <summary>The next <paramref name="count"/> bytes, or as many as there are.</summary>
    public static byte[] ReadUpTo(this Stream stream, int count)
    {
        var bytes = new byte[Math.Min(count, Math.Max(4096, stream.CanSeek ? stream.Length - stream.Position + 1 : 0))];
        var filled = 0;
        while ((filled += stream.ReadAtLeast(bytes.AsSpan(filled), bytes.Length - filled, throwOnEndOfStream: false)) == bytes.Length && filled < count)
        {
            Array.Resize(ref bytes, (int)Math.Min(count, 2L * bytes.Length));
        }

        Array.Resize(ref bytes, filled);
        return bytes;
    }
}
