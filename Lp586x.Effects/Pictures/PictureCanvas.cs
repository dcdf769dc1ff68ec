using System.Numerics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.PixelFormats;

namespace Lp586x.Effects;

/// <summary>Decodes a file's cels in turn and draws them over one another, at full size. One frame is all that it ever holds.</summary>
internal sealed class PictureCanvas<TPixel>(PictureContainer container, Stream file) : IDisposable
    where TPixel : unmanaged, IPixel<TPixel>
{
    // No format is registered, so only the container's own decoder can run. The pool is for this file alone, and is then given back.
    private readonly Configuration _configuration = new()
    {
        MaxDegreeOfParallelism = 1,
        MemoryAllocator = MemoryAllocator.Create(new MemoryAllocatorOptions { MaximumPoolSizeMegabytes = 16, AllocationLimitMegabytes = 1024 }),
    };

    private readonly MemoryStream _wrapped = new();
    private Image<TPixel>? _image;
    private TPixel[] _covered = [];
    private (Rectangle Area, Disposal Disposal) _last;

    public Buffer2D<TPixel> Pixels => _image!.Frames.RootFrame.PixelBuffer;

    /// <summary>Disposes of the cel before and draws this one. Returns the area that may have changed.</summary>
    /// <exception cref="FormatException">The cel cannot be decoded.</exception>
    public Rectangle Draw(Cel cel)
    {
        var area = Rectangle.Intersect(cel.Area, new Rectangle(default, container.Size));
        var decoded = area.Width > 0 && area.Height > 0 ? Decode(cel) : null;
        if (_image is null && cel.Area.Size == container.Size && area == cel.Area)
        {
            // The first cel has nothing under it, so it can be the canvas, which halves what a large still takes.
            (_image, _last) = (decoded, (area, cel.Disposal == Disposal.Keep ? Disposal.Keep : Disposal.Clear));
            return area;
        }

        using (decoded)
        {
            _image ??= new Image<TPixel>(_configuration, container.Size.Width, container.Size.Height);
            var changed = _last.Disposal == Disposal.Keep ? area : Rectangle.Union(area, _last.Area);
            Undo();
            _last = (decoded is null ? default : area, cel.Disposal);
            if (decoded is not null)
            {
                Paint(decoded.Frames.RootFrame.PixelBuffer, cel, area);
            }

            return changed;
        }
    }

    public void Dispose()
    {
        _image?.Dispose();
        _wrapped.Dispose();
        _configuration.MemoryAllocator.ReleaseRetainedResources();
    }

    // The formats blend the stored values, not linear light.
    private static void Blend(ReadOnlySpan<TPixel> top, Span<TPixel> row)
    {
        for (var x = 0; x < row.Length; x++)
        {
            var alpha = Texel.Of(top[x]).A;
            if (alpha == ushort.MaxValue)
            {
                row[x] = top[x];
            }
            else if (alpha > 0)
            {
                var (over, under) = (top[x].ToScaledVector4(), row[x].ToScaledVector4());
                var opacity = over.W + under.W * (1 - over.W);
                row[x].FromScaledVector4(Vector4.Lerp(under, over, over.W / opacity) with { W = opacity });
            }
        }
    }

    private Image<TPixel> Decode(Cel cel)
    {
        try
        {
            _wrapped.SetLength(0);
            cel.Wrap?.Invoke(_wrapped);
            var source = cel.Wrap is null ? file : _wrapped;
            source.Position = 0;
            var image = Image.Load<TPixel>(_configuration, source, container.Decoder);
            if (image.Size() == cel.Area.Size)
            {
                return image;
            }

            image.Dispose();
            throw new FormatException("its headers disagree on its size");
        }
        catch (Exception failure) when (failure is not (FormatException or IOException) || failure is EndOfStreamException)
        {
            // On damaged data the decoders throw almost anything.
            throw new FormatException("its image data cannot be decoded", failure);
        }
    }

    private Span<TPixel> Row(Rectangle area, int y) => Pixels.DangerousGetRowSpan(area.Y + y).Slice(area.X, area.Width);

    private void Undo()
    {
        var area = _last.Area;
        for (var y = 0; _last.Disposal != Disposal.Keep && y < area.Height; y++)
        {
            if (_last.Disposal == Disposal.Clear)
            {
                Row(area, y).Clear();
            }
            else
            {
                _covered.AsSpan(y * area.Width, area.Width).CopyTo(Row(area, y));
            }
        }
    }

    private void Paint(Buffer2D<TPixel> top, Cel cel, Rectangle area)
    {
        if (cel.Disposal == Disposal.Restore && _covered.Length < area.Width * area.Height)
        {
            _covered = new TPixel[container.Size.Width * container.Size.Height];
        }

        for (var y = 0; y < area.Height; y++)
        {
            if (cel.Disposal == Disposal.Restore)
            {
                Row(area, y).CopyTo(_covered.AsSpan(y * area.Width));
            }

            if (cel.Blends)
            {
                Blend(top.DangerousGetRowSpan(y), Row(area, y));
            }
            else
            {
                top.DangerousGetRowSpan(y)[..area.Width].CopyTo(Row(area, y));
            }
        }
    }
}
