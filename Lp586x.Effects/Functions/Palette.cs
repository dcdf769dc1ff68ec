using static Lp586x.Effects.Fx;

namespace Lp586x.Effects;

/// <summary>
/// Colours along 0 to 1. Between stops it interpolates the square roots of the linear values, which is close to a CSS gradient and
/// exact at the stops. Immutable.
/// </summary>
public sealed class Palette
{
    internal const int MaxStops = 64;

    private readonly (double Position, Light Color)[] _stops;
    private readonly bool _wraps;

    /// <summary>Evenly spaced colours. Below 0 and above 1 it keeps the first and the last.</summary>
    public Palette(params Light[] colors)
        : this([.. colors.Select(color => ((double?)null, color))])
    {
    }

    /// <summary>Colours at given places.</summary>
    /// <param name="stops">Positions rise from 0 to 1. Two stops at one position make a hard edge, and stops with none are spread evenly.</param>
    /// <param name="wrap">Whether it repeats, running from the last colour back into the first.</param>
    /// <param name="hard">Whether each colour holds until the next one, without blending.</param>
    public Palette(IReadOnlyList<(double? Position, Light Color)> stops, bool wrap = false, bool hard = false)
    {
        if (stops.Count is 0 or > MaxStops)
        {
            throw new ArgumentException($"A palette has from 1 to {MaxStops} colours.", nameof(stops));
        }

        var placed = Spread([.. stops.Select(stop => stop.Position)], leaveRoomAtEnd: wrap || hard).Zip(stops, (at, stop) => (at, stop.Color)).ToList();
        if (placed.Zip(placed.Skip(1)).Any(pair => pair.First.at > pair.Second.at) || !(placed[0].at >= 0 && placed[^1].at <= 1))
        {
            throw new ArgumentException("A palette's positions rise from 0 to 1.", nameof(stops));
        }

        var (first, last) = (placed[0], placed[^1]);
        if (first.at > 0)
        {
            placed.Insert(0, wrap ? (last.at - 1, last.Color) : (0, first.Color));
        }

        if (last.at < 1)
        {
            placed.Add(wrap ? (first.at + 1, first.Color) : (1, last.Color));
        }

        (_stops, _wraps, IsHard) = ([.. placed], wrap, hard);
    }

    /// <summary>The names that <see cref="Named"/> knows.</summary>
    public static IEnumerable<string> Names => NamedPalettes.Names;

    private bool IsHard { get; }

    /// <summary>The colour at a position.</summary>
    public Light this[Signal position]
    {
        get
        {
            var spans = Enumerable.Range(0, _stops.Length - 1).Where(i => _stops[i + 1].Position > _stops[i].Position).ToArray();
            var (index, along) = Locate(_wraps ? Fract(position) : Saturate(position), spans);
            var ends = spans.Select(i => Ends(_stops[i].Color, _stops[IsHard ? i : i + 1].Color)).ToArray();
            var roots = Enumerable.Range(0, 4).Select(channel =>
                Folding.Make(Op.Lookup, [index, .. ends.Select(end => end.To[channel] - end.From[channel])]) * along
                + Folding.Make(Op.Lookup, [index, .. ends.Select(end => end.From[channel])]));
            var color = Light.Of([.. roots]).Map(root => root * root);

            // A last stop at 1 that starts no span of its own still shows there.
            var endsOnEdge = !_wraps && (IsHard || spans[^1] < _stops.Length - 2) && _stops[^1].Color != _stops[spans[^1]].Color;
            return endsOnEdge ? Select(position >= 1, _stops[^1].Color, color) : color;
        }
    }

    /// <summary>A built-in palette, such as "ocean".</summary>
    public static Palette Named(string name) =>
        NamedPalettes.Find(name) ?? throw new ArgumentException($"There is no palette '{name}'. There are: {string.Join(", ", Names)}.", nameof(name));

    private static double[] Spread(double?[] positions, bool leaveRoomAtEnd)
    {
        positions[0] ??= 0;
        double?[] all = leaveRoomAtEnd ? [.. positions, 1] : positions;
        all[^1] ??= 1;
        for (var i = 1; i < all.Length; i++)
        {
            var next = Array.FindIndex(all, i, position => position is not null);
            all[i] ??= all[i - 1] + (all[next] - all[i - 1]) / (next - i + 1);
        }

        return [.. all.Take(positions.Length).Select(position => position!.Value)];
    }

    // A transparent stop takes its neighbour's colour, so that a fade-out does not pass through grey.
    private static (Signal[] From, Signal[] To) Ends(Light from, Light to) => (
        (from.Alpha.Is(0) ? to.WithAlpha(0) : from).Map(Root).Channels,
        (to.Alpha.Is(0) ? from.WithAlpha(0) : to).Map(Root).Channels);

    private static Signal Root(Signal channel) => Sqrt(Max(0, channel));

    private (Signal Index, Signal Along) Locate(Signal position, int[] spans)
    {
        var starts = spans.Select(i => _stops[i].Position).ToArray();
        if (_stops[^1].Position == 1 && starts.Index().All(start => Math.Abs(start.Item - (double)start.Index / spans.Length) < 1e-9))
        {
            var scaled = position * spans.Length;
            var whole = spans.Length == 1 ? 0 : Min(spans.Length - 1, Floor(scaled));
            return (Folding.Make(Op.ToInteger, whole), scaled - whole);
        }

        // Each comparison that holds is -1.
        var index = starts.Skip(1).Aggregate(
            Signal.Integer(spans.Length - 1), (sum, start) => Folding.Make(Op.IntegerAdd, sum, Folding.Make(Op.Less, position, start)));
        var scale = Folding.Make(Op.Lookup, [index, .. spans.Select(i => (Signal)(1 / (_stops[i + 1].Position - _stops[i].Position)))]);
        return (index, (position - Folding.Make(Op.Lookup, [index, .. starts.Select(start => (Signal)start)])) * scale);
    }
}
