using System.Numerics;

namespace Lp586x.Effects;

/// <summary>An <see cref="Emitter"/>'s numbers as a stage's inputs, and their present values in pixels and within their limits.</summary>
internal sealed class EmitterPorts(Port[] ports, PixelMap map)
{
    public const double DefaultRate = 20, MaxRate = 10_000, MaxLife = 60, MaxSize = 64;

    /// <summary>A palette is read at this many places, and mixed in between.</summary>
    public const int Shades = 33;

    // Far enough for anything that is seen, and far from a float's overflow.
    private const double Far = 1e4;

    private const int FirstShade = 23;

    private readonly float _pixelsPerUnit = (float)Math.Max(map.Width, map.Height) / 2;

    public Vector2 MapSize { get; } = new((float)map.Width, (float)map.Height);

    public Port Cols => ports[0];

    public Port Rows => ports[1];

    public Port Trigger => ports[2];

    /// <summary>The bursts that the rate has set off since t = 0.</summary>
    public double Bursts => ports[3].AsPhase();

    public double Rate => ports[4].Within(0, MaxRate);

    public Vector2 At => Pair(5) * MapSize;

    public Vector2 Area => Pair(7) * MapSize;

    public int Burst => (int)Math.Round(ports[11].Within(0, Swarm.Capacity));

    public double Direction => ports[12].AsPhase();

    public double Spread => ports[13].Within(0, Math.Tau);

    public double Speed => ports[14].Within(-Far, Far) * _pixelsPerUnit;

    public float Flutter => (float)ports[17].Within(0, Far) * _pixelsPerUnit;

    public double Life => ports[18].Within(0, MaxLife);

    public float Fade => (float)ports[19].Within(1e-6, 1);

    public float Size => (float)ports[20].Within(0, MaxSize);

    public double Vary => ports[21].Within(0, 1);

    public float Tail => (float)ports[22].Within(0, MaxLife);

    /// <summary>The inputs, in the order in which the properties read them.</summary>
    public static Signal[] Of(Emitter e)
    {
        var rate = Fx.Clamp(e.Rate ?? (e.Trigger is null ? DefaultRate : 0), 0, MaxRate);
        Signal[] numbers =
        [
            rate, e.At.X, e.At.Y, e.Area.X, e.Area.Y, e.Gravity.X, e.Gravity.Y, e.Burst, e.Direction, e.Spread, e.Speed, e.Drag,
            e.Bounce is null ? -1 : Fx.Max(0, e.Bounce), e.Flutter, e.Life, e.Fade, e.Size, e.Vary, e.Tail,
            .. Enumerable.Range(0, e.Colors is null ? 0 : Shades).SelectMany(i => e.Colors![i / (Shades - 1.0)].Premultiplied().Take(3)),
        ];
        return Array.Exists(numbers, number => number.IsPerPixel)
            ? throw new ArgumentException("Only the trigger of particles may differ from pixel to pixel; their other numbers and their palette may not.")
            : [Fx.Col, Fx.Row, e.Trigger ?? 0, Fx.Phase(rate), .. numbers];
    }

    public Flight FlightFor(double seconds) => new(seconds, Pair(9) * _pixelsPerUnit, ports[15].Within(0, Far), ports[16].Within(-1, 1), MapSize);

    public Vector3 Shade(int index) => new(Channel(3 * index), Channel(3 * index + 1), Channel(3 * index + 2));

    private float Channel(int index) => (float)ports[FirstShade + index].Within(0, Far);

    private Vector2 Pair(int first) => new((float)ports[first].Within(-Far, Far), (float)ports[first + 1].Within(-Far, Far));
}
