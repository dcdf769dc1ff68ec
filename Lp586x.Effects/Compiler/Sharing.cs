namespace Lp586x.Effects;

/// <summary>Makes equal terms one node.</summary>
internal sealed class Sharing : IEqualityComparer<Signal>
{
    public static Signal[] Apply(Signal[] roots)
    {
        var known = new HashSet<Signal>(new Sharing());
        return Walk.Rewrite(roots, (node, inputs) =>
        {
            var rebuilt = node.With(inputs);
            return !known.Add(rebuilt) && known.TryGetValue(rebuilt, out var first) ? first : rebuilt;
        });
    }

    public bool Equals(Signal? a, Signal? b) =>
        a!.Op == b!.Op && a.Value.Equals(b.Value) && Equals(a.Tag, b.Tag) && a.Inputs.AsSpan().SequenceEqual(b.Inputs);

    public int GetHashCode(Signal node)
    {
        var hash = (int)node.Op * 31 + node.Value.GetHashCode() + (node.Tag?.GetHashCode() ?? 0);
        foreach (var input in node.Inputs)
        {
            hash = hash * 31 + input.GetHashCode();
        }

        return hash;
    }
}
