namespace Lp586x.Effects;

/// <summary>What the programs of one renderer share: the map with its planes, the parameters' values, the inputs, and a budget of memory.</summary>
internal sealed class Workspace(PixelMap map, int seed, VectorUnit unit, IReadOnlyList<SceneInput> sources)
{
    private const long MaxBytes = 1L << 30;

    // A stage's result, and about what the stage keeps to make it.
    private const int PlanesPerResult = 3;

    // Past this, a term is computed again in each frame: planes that fit no cache save little.
    private const long KeepingBytes = 64L << 20;
    private const long CacheBytes = 2L << 20;

    private readonly Dictionary<string, Plane> _mapPlanes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Parameter, double[]> _settings = [];
    private readonly List<Plane> _planes = [];
    private long _bytes;

    public PixelMap Map => map;

    public int Seed => seed;

    public VectorUnit Unit => unit;

    public IReadOnlyList<SceneInput> Sources => sources;

    public bool HasRoomToKeep => _bytes < KeepingBytes;

    /// <summary>How many planes a cache close to the core can be expected to hold: fetching those is quicker than a sine.</summary>
    public int CachedPlanes => (int)Math.Min(CacheBytes, Math.Max(0, KeepingBytes / 2 - _bytes)) / PlaneBytes;

    private int PlaneBytes => Plane.Pad(map.Count) * sizeof(float);

    /// <summary>Refuses lights that would need too much memory, before any of it is taken.</summary>
    public void CheckRoomFor(IEnumerable<Light> lights)
    {
        var planes = 0L;
        foreach (var light in lights)
        {
            var nodes = Walk.InOrder(light.Channels);
            var calls = nodes.FindAll(node => node is { Op: Op.Call, IsPerPixel: true });
            planes += 3 + calls.Sum(call => PlanesPerResult * ((Stage)call.Tag!).ResultCount)
                + calls.SelectMany(call => call.Inputs).Distinct().Count(input => input.IsPerPixel)
                + nodes.Where(node => node.Op == Op.Region).DistinctBy(node => node.Tag).Count();
            if (planes * PlaneBytes > MaxBytes)
            {
                throw new InvalidDataException(
                    $"The scene needs more than {MaxBytes >> 20} MB on {map.Count} pixels. Use fewer scenes, or fewer effects with a memory.");
            }
        }
    }

    /// <summary>A plane that lives as long as the workspace, since kernels hold only its address.</summary>
    public Plane NewPlane()
    {
        _bytes += PlaneBytes;
        _planes.Add(new Plane(map.Count));
        return _planes[^1];
    }

    public Frame NewFrame()
    {
        _bytes += 3 * PlaneBytes;
        return new Frame(map);
    }

    /// <summary>The present values of a parameter, which the renderer writes and programs read.</summary>
    public double[] SettingOf(Parameter parameter) =>
        _settings.TryGetValue(parameter, out var values) ? values : _settings[parameter] = [.. parameter.Defaults];

    /// <summary>The plane of a leaf that tells a pixel's place or region.</summary>
    public Plane PlaneOf(Signal leaf)
    {
        var key = $"{(int)leaf.Op} {leaf.Tag}";
        if (!_mapPlanes.TryGetValue(key, out var plane))
        {
            Fill((_mapPlanes[key] = plane = NewPlane()).Span, leaf);
        }

        return plane;
    }

    private void Fill(Span<float> values, Signal leaf)
    {
        if (leaf.Tag is string name)
        {
            foreach (var pixel in map.Has(name) ? map.Find(name) : throw new InvalidDataException($"The map has no region or pixel '{name}'."))
            {
                values[pixel] = 1;
            }

            return;
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = (float)(leaf.Op switch { Op.X => map.X(i), Op.Y => map.Y(i), Op.Col => map.Col(i), Op.Row => map.Row(i), _ => i });
        }
    }
}
