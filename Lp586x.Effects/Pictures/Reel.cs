using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects;

/// <summary>The frames of a picture, shrunk for one map, and their times. Immutable once decoded.</summary>
internal sealed class Reel
{
    // start + n / fps is seldom exact, and must not fall just short of a frame.
    private const double Slack = 1e-6;

    private readonly List<Texel[]> _frames = [];
    private readonly List<double> _ends = [];
    private AreaTable? _stillTable;

    private Reel(PictureContainer container, Placement? copy) => (Plays, Damage, Copy) = (container.Plays, container.Damage, copy);

    public IReadOnlyList<Texel[]> Frames => _frames;

    /// <summary>The second at which each frame ends.</summary>
    public IReadOnlyList<double> Ends => _ends;

    /// <summary>How often the file asks to be run; 0 for ever.</summary>
    public int Plays { get; }

    /// <summary>Why frames are missing, as in "is cut off", if any are.</summary>
    public string? Damage { get; private set; }

    /// <summary>Null if a frame holds a colour for each LED; otherwise it is a smaller copy of the picture, placed like this.</summary>
    public Placement? Copy { get; }

    /// <exception cref="InvalidDataException">There is no whole frame, or a limit is passed. The message follows the file's name.</exception>
    public static Reel Decode(Stream file, PixelMap map, PictureFit fit, PictureFilter filter, bool moves)
    {
        var container = PictureContainer.Read(file);
        var (size, frames) = (container.Size, container.Cels.Count(cel => cel.Seconds > 0));
        var upright = container.Orientation.SwapsAxes ? new Size(size.Height, size.Width) : size;
        var plan = ShrinkPlan.For(map, Placement.On(map, upright, fit, filter), frames, moves);
        if ((long)frames * plan.Windows.Length * Texel.Bytes > PictureLimits.MaxShrunkBytes)
        {
            throw new InvalidDataException(
                $"has {frames} frames, which on {map.Count} pixels take more than the limit of {PictureLimits.MaxShrunkBytes >> 20} MB; shorten it");
        }

        var reel = new Reel(container, plan.Copy);
        var windows = Array.ConvertAll(plan.Windows, window => window.Stored(container.Orientation, size));
        try
        {
            (container.IsDeep ? reel.Fill<Rgba64> : (Action<PictureContainer, Stream, PictureWindow[]>)reel.Fill<Rgba32>)(container, file, windows);
        }
        catch (FormatException fault)
        {
            reel.Damage = $"is damaged ({fault.Message})";
        }

        return reel._frames.Count > 0 ? reel : throw new InvalidDataException($"{reel.Damage}; save or copy it again");
    }

    /// <summary>The frame at a time. Before the first run it is the first, and after the last run the last.</summary>
    public int FrameAt(double seconds, int plays)
    {
        var (time, length) = (double.IsFinite(seconds) ? seconds + Slack : 0, _ends[^1]);
        if (plays > 0 && (time < 0 || time >= plays * length))
        {
            return time < 0 ? 0 : _frames.Count - 1;
        }

        var found = _ends.BinarySearch(time - Math.Floor(time / length) * length);
        return Math.Min(found >= 0 ? found + 1 : ~found, _frames.Count - 1);
    }

    /// <summary>A table that holds the copy's first frame. All the uses of a still share one.</summary>
    public AreaTable NewTable() => _frames.Count == 1
        ? _stillTable ??= new AreaTable(Copy!.Value.Pixels, _frames[0])
        : new AreaTable(Copy!.Value.Pixels, _frames[0]);

    private void Fill<TPixel>(PictureContainer container, Stream file, PictureWindow[] windows)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        using var canvas = new PictureCanvas<TPixel>(container, file);
        Rectangle? changed = null;
        foreach (var cel in container.Cels)
        {
            var drawn = canvas.Draw(cel);
            changed = Rectangle.Union(changed ?? drawn, drawn);
            if (cel.Seconds == 0)
            {
                continue;
            }

            var frame = _frames.Count > 0 ? [.. _frames[^1]] : new Texel[windows.Length];
            for (var i = 0; i < windows.Length; i++)
            {
                if (windows[i].Touches(changed.Value))
                {
                    frame[i] = windows[i].Average(canvas.Pixels);
                }
            }

            _frames.Add(frame);
            _ends.Add(_ends.LastOrDefault() + cel.Seconds);
            changed = null;
        }
    }
}
