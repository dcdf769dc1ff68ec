using System.Collections;

namespace Lp586x.Effects;

/// <summary>The pixels that a scene is drawn on, with their places, names and regions. Immutable.</summary>
public sealed class PixelMap : IReadOnlyList<Pixel>
{
    /// <summary>The most pixels in a map, and the most units that it may span either way.</summary>
    internal const int MaxPixels = 262_144;

    private readonly Pixel[] _pixels;
    private readonly Dictionary<string, int[]> _regions;

    private PixelMap(Pixel[] pixels, Dictionary<string, int[]> regions)
    {
        _pixels = pixels;
        _regions = regions;
        double right = double.MinValue, bottom = double.MinValue;
        (Left, Top) = (double.MaxValue, double.MaxValue);
        foreach (var pixel in pixels)
        {
            (Left, right) = (Math.Min(Left, pixel.X), Math.Max(right, pixel.X));
            (Top, bottom) = (Math.Min(Top, pixel.Y), Math.Max(bottom, pixel.Y));
        }

        (Width, Height) = (right - Left + 1, bottom - Top + 1);
        if (!(Width <= MaxPixels && Height <= MaxPixels))
        {
            throw new ArgumentException($"Pixel positions must be finite and span at most {MaxPixels} units.", nameof(pixels));
        }

        IsGrid = Width * Height == pixels.Length;
        for (var i = 0; IsGrid && i < pixels.Length; i++)
        {
            IsGrid = Col(i) == i % Columns && Row(i) == i / Columns;
        }
    }

    /// <summary>The number of pixels.</summary>
    public int Count => _pixels.Length;

    /// <summary>The width of the bounding box, in which each pixel is one unit wide. On a grid, the number of columns.</summary>
    public double Width { get; }

    /// <summary>The height of the bounding box, in which each pixel is one unit high. On a grid, the number of rows.</summary>
    public double Height { get; }

    /// <summary>Whether the pixels fill every cell, row by row from the top left.</summary>
    internal bool IsGrid { get; }

    /// <summary>The columns of the smallest grid that covers the map.</summary>
    internal int Columns => (int)Math.Ceiling(Width - 1e-9);

    /// <summary>The rows of the smallest grid that covers the map.</summary>
    internal int Rows => (int)Math.Ceiling(Height - 1e-9);

    /// <summary>The pixel indices of each region. Names ignore letter case.</summary>
    internal IReadOnlyDictionary<string, int[]> Regions => _regions;

    private double Left { get; }

    private double Top { get; }

    /// <summary>The pixel with this index.</summary>
    public Pixel this[int index] => _pixels[index];

    /// <summary>A full grid, numbered row by row from the top left.</summary>
    public static PixelMap Grid(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)width * height, MaxPixels);
        var pixels = new Pixel[width * height];
        for (var i = 0; i < pixels.Length; i++)
        {
            pixels[i] = new Pixel(i % width, i / width);
        }

        return new PixelMap(pixels, new(StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Freely placed pixels, numbered in the order given.</summary>
    public static PixelMap Of(IEnumerable<Pixel> pixels)
    {
        var all = pixels.Take(MaxPixels + 1).ToArray();
        return all.Length is > 0 and <= MaxPixels
            ? new PixelMap(all, new(StringComparer.OrdinalIgnoreCase))
            : throw new ArgumentException($"A map holds from 1 to {MaxPixels} pixels.", nameof(pixels));
    }

    /// <summary>This map with one more named set of pixels, which a layer can be drawn on.</summary>
    public PixelMap WithRegion(string name, IEnumerable<int> indices) => WithRegions([new(name, [.. indices])]);

    /// <inheritdoc/>
    public IEnumerator<Pixel> GetEnumerator() => ((IEnumerable<Pixel>)_pixels).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal PixelMap WithRegions(IEnumerable<KeyValuePair<string, int[]>> regions)
    {
        var all = new Dictionary<string, int[]>(_regions, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, indices) in regions)
        {
            all[name] = indices.All(i => (uint)i < Count)
                ? indices
                : throw new ArgumentOutOfRangeException(nameof(regions), $"Region '{name}' names a pixel outside 0..{Count - 1}.");
        }

        return new PixelMap(_pixels, all);
    }

    /// <summary>Units from the leftmost pixel.</summary>
    internal double Col(int index) => _pixels[index].X - Left;

    /// <summary>Units from the topmost pixel.</summary>
    internal double Row(int index) => _pixels[index].Y - Top;

    /// <summary>The scene's x: 0 to 1 across the bounding box.</summary>
    internal double X(int index) => (Col(index) + 0.5) / Width;

    /// <summary>The scene's y: 0 to 1 down the bounding box.</summary>
    internal double Y(int index) => (Row(index) + 0.5) / Height;

    internal bool Has(string name) => _regions.ContainsKey(name) || Find(name).Length > 0;

    /// <summary>The region with this name, or else the pixels with it. Empty if there is neither.</summary>
    internal int[] Find(string name) => _regions.TryGetValue(name, out var region)
        ? region
        : [.. Enumerable.Range(0, Count).Where(i => string.Equals(_pixels[i].Name, name, StringComparison.OrdinalIgnoreCase))];
}
