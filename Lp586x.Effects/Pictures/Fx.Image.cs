namespace Lp586x.Effects;

/// <summary>How a picture is sized for the map. It is always centred.</summary>
public enum PictureFit
{
    /// <summary>All of it shows, true to aspect. The rest of the map is transparent.</summary>
    Contain,

    /// <summary>It fills the map, true to aspect, and is cropped.</summary>
    Cover,

    /// <summary>It fills the map, and loses its aspect.</summary>
    Stretch,
}

/// <summary>How an LED takes its colour from a picture.</summary>
public enum PictureFilter
{
    /// <summary>The mean of the area that it covers, in linear light. An enlarged picture is interpolated.</summary>
    Smooth,

    /// <summary>The one pixel at its centre, for pixel art.</summary>
    Nearest,
}

public static partial class Fx
{
    /// <summary>A GIF, PNG, APNG, JPEG, BMP or WebP file, still or animated. It is decoded here and when a renderer is made, never in a frame.</summary>
    /// <param name="path">The file. Its content decides the format.</param>
    /// <param name="fit">How it is sized for the map.</param>
    /// <param name="speed">A factor on its own pace, the same for all pixels; 1 if not given. It may change without a jump.</param>
    /// <param name="loop">True to run for ever, false to run once; as often as the file says if not given. The last frame then stays.</param>
    /// <param name="filter">How an LED takes its colour.</param>
    /// <param name="onWarning">Is told if the file is cut off or damaged, so that only its first frames play.</param>
    /// <exception cref="InvalidDataException">The file is no such picture, has no whole frame, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Light Image(
        string path,
        PictureFit fit = PictureFit.Contain,
        Signal? speed = null,
        bool? loop = null,
        PictureFilter filter = PictureFilter.Smooth,
        Action<string>? onWarning = null) => PictureFile.Open(path).Layer(fit, speed ?? 1, loop, filter, map: null, onWarning);
}
