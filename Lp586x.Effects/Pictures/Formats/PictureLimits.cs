using SixLabors.ImageSharp;

namespace Lp586x.Effects;

/// <summary>What keeps a small file from taking all memory or time. Messages follow the file's name.</summary>
internal static class PictureLimits
{
    public const int MaxSide = 16_384, MaxStillPixels = 64_000_000, MaxFramePixels = 4096 * 4096, MaxFrames = 10_000;

    /// <summary>The canvas's pixels times the frames.</summary>
    public const long MaxTotalPixels = 1_000_000_000;

    public const int MaxFileBytes = 1 << 30, MaxPipeBytes = 128 << 20;

    /// <summary>For all the frames of one picture, shrunk for one map.</summary>
    public const int MaxShrunkBytes = 512 << 20;

    public static Size CheckSize(long width, long height) => width <= MaxSide && height <= MaxSide && width * height <= MaxStillPixels
        ? new Size((int)width, (int)height)
        : throw new InvalidDataException($"is {width}x{height}, and the limit is {MaxSide} a side and {MaxStillPixels} pixels; make it smaller");

    public static void CheckAnimation(int frames, long framePixels, long totalPixels)
    {
        var excess = frames > MaxFrames ? $"{MaxFrames} frames; shorten it"
            : frames > 1 && framePixels > MaxFramePixels ? $"{MaxFramePixels} pixels in a frame of an animation; make it smaller"
            : totalPixels > MaxTotalPixels ? $"{MaxTotalPixels} pixels in all its frames; shorten it or make it smaller"
            : null;
        if (excess is not null)
        {
            throw new InvalidDataException($"has more than the limit of {excess}");
        }
    }
}
