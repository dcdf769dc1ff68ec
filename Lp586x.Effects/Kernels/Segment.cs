namespace Lp586x.Effects;

/// <summary>Instructions that become one loop.</summary>
/// <param name="Steps">Each instruction, and whether its result must go to memory.</param>
/// <param name="Pressure">The most results that wait in registers at once.</param>
internal sealed record Segment((Instruction Instruction, bool IsStored)[] Steps, int Pressure)
{
    // Past about 512 locals the JIT silently stops inlining, and a kernel becomes several times slower.
    private const int MostWeight = 48, LeastWeight = 24, LookupWeight = 4;

    /// <summary>Cuts a pass where the fewest results have to cross the cut.</summary>
    public static IEnumerable<Segment> Cut(Instruction[] instructions)
    {
        var lastRead = LastReads(instructions);
        for (int first = 0, end; first < instructions.Length; first = end)
        {
            end = EndFrom(first);
            var range = Enumerable.Range(first, end - first).ToArray();
            yield return new Segment(
                [.. range.Select(i => (instructions[i], instructions[i].Result.Kind == OperandKind.Plane || lastRead[i] >= end))],
                range.Max(i => Waiting(first, i + 1)));
        }

        int EndFrom(int first)
        {
            var (best, weight) = (first, 0);
            for (var end = first + 1; end < instructions.Length && weight < MostWeight; end++)
            {
                weight += instructions[end - 1].Op == Op.Lookup ? LookupWeight : 1;
                best = weight <= LeastWeight || Waiting(first, end) <= Waiting(first, best) ? end : best;
            }

            return weight < MostWeight ? instructions.Length : best;
        }

        int Waiting(int first, int end) => Enumerable.Range(first, end - first).Count(i => lastRead[i] >= end);
    }

    // For each instruction, the last one that reads its result.
    private static int[] LastReads(Instruction[] instructions)
    {
        var lastRead = new int[instructions.Length];
        var writer = new Dictionary<Operand, int>();
        for (var i = 0; i < instructions.Length; i++)
        {
            for (var input = 0; input < instructions[i].Arity; input++)
            {
                if (writer.TryGetValue(instructions[i].Input(input), out var source))
                {
                    lastRead[source] = i;
                }
            }

            writer[instructions[i].Result] = i;
        }

        return lastRead;
    }
}
