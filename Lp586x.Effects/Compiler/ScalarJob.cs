namespace Lp586x.Effects;

/// <summary>Computes, in double precision, nodes that are the same for all pixels.</summary>
internal sealed class ScalarJob : Job
{
    private readonly double[] _values;
    private readonly Term[] _terms;

    public ScalarJob(List<Signal> nodes, Dictionary<Signal, int> slots, double[] values, Workspace workspace)
    {
        _values = values;
        _terms = new Term[nodes.Count];
        for (var i = 0; i < _terms.Length; i++)
        {
            var node = nodes[i];
            _terms[i] = node.Inputs switch
            {
                [] => new Term(node.Op, slots[node], (int)node.Value, 0, 0, node.Tag is Parameter parameter ? workspace.SettingOf(parameter) : null),
                [var index, .. var entries] when node.Op == Op.Lookup =>
                    new Term(node.Op, slots[node], slots[index], 0, 0, Array.ConvertAll(entries, entry => slots[entry])),
                var inputs => new Term(node.Op, slots[node], slots[inputs[0]], slots[inputs[Math.Min(1, inputs.Length - 1)]], slots[inputs[^1]], null),
            };
        }
    }

    public override void Run(in Moment moment, bool isStep, bool isFrame)
    {
        var values = _values;
        foreach (ref readonly var term in _terms.AsSpan())
        {
            values[term.Result] = term.Table switch
            {
                null => term.Op == Op.Time ? moment.Time : Scalar.Apply(term.Op, values[term.A], values[term.B], values[term.C]),
                int[] entries => values[entries[Scalar.Entry(values[term.A], entries.Length)]],
                var setting => Volatile.Read(ref ((double[])setting)[term.A]),
            };
        }
    }

    /// <summary><paramref name="Table"/> holds the slots of a lookup's entries, or a parameter's values.</summary>
    private readonly record struct Term(Op Op, int Result, int A, int B, int C, object? Table);
}
