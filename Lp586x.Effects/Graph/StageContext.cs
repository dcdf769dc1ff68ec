namespace Lp586x.Effects;

/// <summary>What a running stage is connected to.</summary>
internal sealed record StageContext(PixelMap Map, int Seed, IReadOnlyList<SceneInput> Sources, Port[] Inputs, Port[] Results)
{
    /// <summary>The renderer's input of this kind, if it was given one.</summary>
    public T? Source<T>()
        where T : SceneInput => Sources.OfType<T>().FirstOrDefault();
}

/// <summary>An input or a result of a stage: one number for the frame, or one for each pixel.</summary>
internal sealed class Port
{
    private readonly double[] _values = [];
    private readonly int _slot;

    public Port(double[] values, int slot, Signal signal) => (_values, _slot, Signal) = (values, slot, signal);

    public Port(Plane plane, Signal signal) => (Plane, Signal) = (plane, signal);

    /// <summary>The node that this carries: <see cref="Op.X"/>, for one, if the place is not transformed.</summary>
    public Signal Signal { get; }

    /// <summary>Null if the port is one number for the frame.</summary>
    public Plane? Plane { get; }

    /// <summary>Whether every frame has the same values, so that what follows from them can be kept from the first.</summary>
    public bool IsFixed => (Signal.Varies & ~Varies.ByPlace) == 0;

    /// <summary>The number of values: 1, or the map's count.</summary>
    public int Length => Plane?.Length ?? 1;

    /// <summary>The number for the frame; of a per-pixel port, the first pixel's.</summary>
    public double Value
    {
        get => this[0];
        set => this[0] = value;
    }

    /// <summary>The values of a per-pixel port.</summary>
    public Span<float> Pixels => Plane!.Span;

    /// <summary>The value at a pixel, whichever kind of port this is.</summary>
    public double this[int pixel]
    {
        get => Plane is null ? _values[_slot] : Plane.Span[pixel];
        set
        {
            if (Plane is null)
            {
                _values[_slot] = value;
            }
            else
            {
                Plane.Span[pixel] = (float)value;
            }
        }
    }
}
