using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>Turns per-pixel nodes into the instructions of one pass: orders them, fuses multiply-adds, and gives out scratch memory.</summary>
internal sealed unsafe class PassBuilder(Dictionary<Signal, Plane> planes, Dictionary<Signal, int> slots, VectorUnit unit)
{
    private readonly List<Instruction> _instructions = [];
    private readonly List<(Uniform Place, Signal Node)> _uniforms = [];
    private readonly Dictionary<Signal, Operand> _operands = [];
    private readonly Dictionary<Signal, int> _readsLeft = [];
    private readonly Stack<Operand> _freeScratch = [];
    private int _tableLength, _scratchBytes;

    public PixelCode Build(List<(Signal Node, Plane Plane)> outputs)
    {
        var order = Order([.. outputs.Select(output => output.Node)]);
        foreach (var input in order.SelectMany(node => node.Inputs).Concat(outputs.Select(output => output.Node)))
        {
            _readsLeft[input] = _readsLeft.GetValueOrDefault(input) + 1;
        }

        var fusedAway = new HashSet<Signal>(order.Select(FusedProduct).OfType<Signal>());
        var targets = new Dictionary<Signal, Plane>();
        var copies = outputs.Where(output => !IsComputed(output.Node) || !targets.TryAdd(output.Node, output.Plane)).ToList();
        foreach (var node in order.Where(node => !fusedAway.Contains(node)))
        {
            Emit(node, node.Op == Op.Add ? Array.Find(node.Inputs, fusedAway.Contains) : null, targets.GetValueOrDefault(node));
        }

        foreach (var (node, plane) in copies)
        {
            _instructions.Add(new Instruction(Instruction.Copy, OperandOf(plane), Read(node), default, default, 0));
        }

        // The widest load may run past a small table at the end.
        var table = new Plane(_tableLength + Plane.Padding);
        var changing = new List<Uniform>();
        foreach (var (place, node) in _uniforms)
        {
            place.Store(node.Value, MemoryMarshal.Cast<float, int>(table.Padded));
            changing.AddRange(node.IsConstant ? [] : [place]);
        }

        return new PixelCode([.. _instructions], table, [.. changing], _scratchBytes);
    }

    private static bool IsAlias(Signal node) => node.Op is Op.ToBits or Op.FromBits;

    private static Operand OperandOf(Plane plane) => new(OperandKind.Plane, (nint)plane.Pointer);

    private bool IsComputed(Signal node) => node.IsPerPixel && !planes.ContainsKey(node);

    // Red, green and blue must advance through the layers together, or what they share would stay in memory until the last of them.
    // The longest way down from each output passes through every layer, so those nodes are taken in order of depth.
    private List<Signal> Order(Signal[] roots)
    {
        var spines = new List<Signal>();
        var seen = new HashSet<Signal>();
        foreach (var root in roots)
        {
            for (var node = root; node is not null && IsComputed(node) && seen.Add(node); node = node.Inputs.Where(IsComputed).MaxBy(input => input.Depth))
            {
                spines.Add(node);
            }
        }

        return Walk.InOrder(spines.OrderBy(node => node.Depth), IsComputed);
    }

    private Signal? FusedProduct(Signal node) =>
        node.Op == Op.Add ? Array.Find(node.Inputs, input => input.Op == Op.Multiply && IsComputed(input) && _readsLeft[input] == 1) : null;

    private void Emit(Signal node, Signal? product, Plane? target)
    {
        var (op, inputs) = node switch
        {
            _ when product is not null => (Op.MultiplyAdd, [.. product.Inputs, node.Inputs[0] == product ? node.Inputs[1] : node.Inputs[0]]),
            { Op: Op.Select, Inputs: [var mask, var then, var otherwise] } when otherwise.Is(0) => (Op.And, [mask, then]),
            { Op: Op.Select, Inputs: [var mask, var then, var otherwise] } when then.Is(0) => (Op.AndNot, [otherwise, mask]),
            { Op: Op.Lookup } or { Op: >= Op.ShiftLeft and <= Op.ShiftRightSigned } => (node.Op, [node.Inputs[0]]),
            _ => (IsAlias(node) ? Instruction.Copy : node.Op, node.Inputs),
        };
        Span<Operand> read = stackalloc Operand[3];
        for (var i = 0; i < inputs.Length; i++)
        {
            read[i] = Read(inputs[i]);
        }

        var immediate = op.IsShift() ? (int)node.Inputs[1].Value : 0;
        if (op == Op.Lookup)
        {
            (read[1], immediate) = Table(node.Inputs.AsSpan(1));
        }

        var result = _operands[node] = target is not null ? OperandOf(target) : _freeScratch.TryPop(out var free) ? free : NewScratch();
        _instructions.Add(new Instruction(op, result, read[0], read[1], read[2], immediate));
    }

    private Operand Read(Signal node)
    {
        if (!_operands.TryGetValue(node, out var operand))
        {
            operand = _operands[node] = node.IsPerPixel ? OperandOf(planes[node]) : AddUniform(node, unit.Bytes / sizeof(float));
        }

        if (operand.Kind == OperandKind.Scratch && --_readsLeft[node] == 0)
        {
            _freeScratch.Push(operand);
        }

        return operand;
    }

    private (Operand First, int Size) Table(ReadOnlySpan<Signal> entries)
    {
        var size = Math.Max(4, (int)BitOperations.RoundUpToPowerOf2((uint)entries.Length));
        var first = new Operand(OperandKind.Uniform, _tableLength * sizeof(float));
        for (var i = 0; i < Math.Max(size, unit.Bytes / sizeof(float)); i++)
        {
            AddUniform(i < entries.Length ? entries[i] : 0, 1);
        }

        return (first, size);
    }

    private Operand AddUniform(Signal node, int lanes)
    {
        _uniforms.Add((new Uniform(slots.GetValueOrDefault(node), _tableLength, lanes, node.Op.GivesInteger()), node));
        _tableLength += lanes;
        return new Operand(OperandKind.Uniform, (_tableLength - lanes) * sizeof(float));
    }

    private Operand NewScratch()
    {
        _scratchBytes += VectorUnit.BlockBytes;
        return new Operand(OperandKind.Scratch, _scratchBytes - VectorUnit.BlockBytes);
    }
}
