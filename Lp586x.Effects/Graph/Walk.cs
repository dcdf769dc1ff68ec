namespace Lp586x.Effects;

/// <summary>Ways through a graph. None recurses, so a graph may be as deep as it is large.</summary>
internal static class Walk
{
    /// <summary>Each node once, after its inputs. A node that fails <paramref name="enter"/> is left out with all that only it leads to.</summary>
    public static List<Signal> InOrder(IEnumerable<Signal> roots, Func<Signal, bool>? enter = null)
    {
        var order = new List<Signal>();
        var seen = new HashSet<Signal>();
        var path = new Stack<Step>();
        foreach (var root in roots)
        {
            Visit(root);
            while (path.TryPeek(out var step))
            {
                if (step.Next < step.Node.Inputs.Length)
                {
                    Visit(step.Node.Inputs[step.Next++]);
                }
                else
                {
                    order.Add(path.Pop().Node);
                }
            }
        }

        Effort.Spend(order.Count);
        return order;

        void Visit(Signal node)
        {
            if (seen.Add(node) && (enter is null || enter(node)))
            {
                path.Push(new Step(node));
            }
        }
    }

    /// <summary>Replaces each node by what <paramref name="make"/> gives for it and the replacements of its inputs.</summary>
    public static Signal[] Rewrite(Signal[] roots, Func<Signal, Signal[], Signal> make)
    {
        var made = new Dictionary<Signal, Signal>();
        Converter<Signal, Signal> replacement = node => made[node];
        foreach (var node in InOrder(roots))
        {
            made[node] = make(node, Array.ConvertAll(node.Inputs, replacement));
        }

        return Array.ConvertAll(roots, replacement);
    }

    private sealed class Step(Signal node)
    {
        public Signal Node { get; } = node;

        public int Next { get; set; }
    }
}
