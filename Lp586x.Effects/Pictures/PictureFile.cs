using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>A picture file, and what has been decoded of it for each map. A large file is not held, but read again for each.</summary>
internal sealed class PictureFile
{
    private const int MaxHeldBytes = 8 << 20;

    private static readonly PixelMap OneLed = PixelMap.Grid(1, 1);

    private readonly string _name, _fullPath;
    private readonly byte[]? _bytes;
    private readonly ConditionalWeakTable<PixelMap, Dictionary<(PictureFit, PictureFilter, bool), Reel>> _reels = [];

    /// <param name="path">The file, as messages call it.</param>
    /// <param name="start">The bytes that have been read from it already.</param>
    /// <param name="rest">The open file, which may be a pipe.</param>
    /// <exception cref="InvalidDataException">It is too large.</exception>
    public PictureFile(string path, byte[] start, Stream rest)
    {
        (_name, _fullPath) = (path, Path.GetFullPath(path));
        if (!rest.CanSeek || rest.Length <= MaxHeldBytes)
        {
            start = [.. start, .. rest.ReadUpTo(PictureContainer.SignatureLength)];
            _bytes = PictureContainer.IsPicture(start) ? [.. start, .. rest.ReadUpTo(PictureLimits.MaxPipeBytes + 1 - start.Length)] : start;
        }

        var (length, limit) = _bytes is null ? (rest.Length, PictureLimits.MaxFileBytes) : (_bytes.Length, PictureLimits.MaxPipeBytes);
        if (length > limit)
        {
            throw Refusal($"is larger than the limit of {limit >> 20} MB");
        }
    }

    public static PictureFile Open(string path)
    {
        using var file = OpenFile(path);
        return new PictureFile(path, [], file);
    }

    /// <summary>The picture as a layer. It is decoded now, for <paramref name="map"/> if that is known, so that its faults show at once.</summary>
    /// <exception cref="InvalidDataException">It cannot be shown.</exception>
    public Light Layer(PictureFit fit, Signal speed, bool? loop, PictureFilter filter, PixelMap? map, Action<string>? warn)
    {
        if (speed.IsPerPixel)
        {
            throw new ArgumentException("A picture's speed must be the same for all pixels.", nameof(speed));
        }

        if (ReelFor(map ?? OneLed, fit, filter, moves: false) is { Damage: { } damage, Frames.Count: var frames })
        {
            warn?.Invoke($"the file {_name} {damage}; showing the {(frames == 1 ? "one frame" : $"{frames} frames")} before that");
        }

        return Light.Of(new PictureStage(this, fit, filter, loop).Call(Fx.X, Fx.Y, Fx.Phase(speed)));
    }

    public Reel ReelFor(PixelMap map, PictureFit fit, PictureFilter filter, bool moves)
    {
        var reels = _reels.GetOrCreateValue(map);
        lock (reels)
        {
            if (!reels.TryGetValue((fit, filter, moves), out var reel))
            {
                using Stream file = _bytes is null ? OpenFile(_fullPath) : new MemoryStream(_bytes, writable: false);
                try
                {
                    reels[(fit, filter, moves)] = reel = Reel.Decode(file, map, fit, filter, moves);
                }
                catch (InvalidDataException fault)
                {
                    throw Refusal(fault.Message);
                }
            }

            return reel;
        }
    }

    private static FileStream OpenFile(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);

    private InvalidDataException Refusal(string fault) => new($"The file {_name} {fault}.");
}
