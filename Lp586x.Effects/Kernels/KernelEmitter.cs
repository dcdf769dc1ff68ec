using System.Reflection.Emit;

namespace Lp586x.Effects;

/// <summary>Fuses instructions into loops that the JIT compiles, in which values stay in registers.</summary>
internal sealed unsafe class KernelEmitter
{
    // What is loaded for one operation needs registers too.
    private const int SpareRegisters = 4;

    // The numbers of a kernel's arguments.
    private const byte Uniforms = 1, Scratch = 2, Start = 3, Length = 4;

    private readonly VectorUnit _unit;
    private readonly ILGenerator _il;
    private readonly LocalBuilder _offset, _position;
    private readonly Dictionary<Operand, LocalBuilder>[] _inRegister;

    private KernelEmitter(VectorUnit unit, ILGenerator il, int ways)
    {
        (_unit, _il) = (unit, il);
        _inRegister = [.. Enumerable.Range(0, ways).Select(_ => new Dictionary<Operand, LocalBuilder>())];
        (_offset, _position) = (il.DeclareLocal(typeof(nint)), il.DeclareLocal(typeof(nint)));
    }

    /// <summary>Kernels that, run in turn on each block of a map, do what the instructions do.</summary>
    public static Kernel[] Fuse(Instruction[] instructions, VectorUnit unit, int pixels) => [.. Segment.Cut(instructions).Select(segment =>
    {
        // A delegate bound to a first argument is called without the thunk that shuffles a static method's arguments.
        Type[] parameters = [typeof(object), typeof(byte*), typeof(byte*), typeof(nint), typeof(nint)];
        var method = new DynamicMethod(nameof(Segment), null, parameters, typeof(KernelEmitter).Module, skipVisibility: true) { InitLocals = false };
        new KernelEmitter(unit, method.GetILGenerator(), Ways(segment, unit, pixels)).Loop(segment);

        // The JIT waits for the first call, which must not be the frame thread's.
        var kernel = method.CreateDelegate<Kernel>(unit);
        kernel(null, null, 0, length: 0);
        return kernel;
    })];

    // A polynomial is one long chain of waits. Vectors side by side fill them, as far as the registers go and the planes divide.
    private static int Ways(Segment segment, VectorUnit unit, int pixels)
    {
        var vectors = Plane.Pad(pixels) * sizeof(float) / unit.Bytes;
        return vectors % 4 == 0 && 4 * segment.Pressure + SpareRegisters <= VectorUnit.Registers ? 4 : vectors % 2 == 0 ? 2 : 1;
    }

    private void Loop(Segment segment)
    {
        var (top, done) = (_il.DefineLabel(), _il.DefineLabel());
        _il.Emit(OpCodes.Ldarg_S, Length);
        _il.Emit(OpCodes.Brfalse, done);
        _il.Emit(OpCodes.Ldc_I4_0);
        _il.Emit(OpCodes.Conv_I);
        _il.Emit(OpCodes.Stloc, _offset);
        _il.MarkLabel(top);
        _il.Emit(OpCodes.Ldloc, _offset);
        _il.Emit(OpCodes.Ldarg_S, Start);
        _il.Emit(OpCodes.Add);
        _il.Emit(OpCodes.Stloc, _position);
        foreach (var (instruction, isStored) in segment.Steps)
        {
            for (var way = 0; way < _inRegister.Length; way++)
            {
                Compute(instruction, way, isStored);
            }
        }

        _il.Emit(OpCodes.Ldloc, _offset);
        _il.Emit(OpCodes.Ldc_I4, _inRegister.Length * _unit.Bytes);
        _il.Emit(OpCodes.Add);
        _il.Emit(OpCodes.Dup);
        _il.Emit(OpCodes.Stloc, _offset);
        _il.Emit(OpCodes.Ldarg_S, Length);
        _il.Emit(OpCodes.Blt, top);
        _il.MarkLabel(done);
        _il.Emit(OpCodes.Ret);
    }

    private void Compute(in Instruction instruction, int way, bool store)
    {
        for (var input = 0; input < instruction.Arity; input++)
        {
            Load(instruction.Input(input), way);
        }

        if (instruction.Op == Op.Lookup)
        {
            Address(instruction.B, way);
        }

        if (instruction.Op == Op.Lookup || instruction.Op.IsShift())
        {
            _il.Emit(OpCodes.Ldc_I4, instruction.Immediate);
        }

        if (instruction.Op != Instruction.Copy)
        {
            _il.Emit(OpCodes.Call, _unit.Lanes.GetMethod(instruction.Op.ToString())!);
        }

        var result = _inRegister[way][instruction.Result] = _il.DeclareLocal(_unit.Vector);
        _il.Emit(OpCodes.Stloc, result);
        if (store)
        {
            Address(instruction.Result, way);
            _il.Emit(OpCodes.Ldloc, result);
            _il.Emit(OpCodes.Stobj, _unit.Vector);
        }
    }

    private void Load(Operand operand, int way)
    {
        if (_inRegister[way].TryGetValue(operand, out var local))
        {
            _il.Emit(OpCodes.Ldloc, local);
        }
        else
        {
            Address(operand, way);
            _il.Emit(OpCodes.Ldobj, _unit.Vector);
        }
    }

    private void Address(Operand operand, int way)
    {
        _il.Emit(OpCodes.Ldc_I8, (long)operand.Address + (operand.Kind == OperandKind.Uniform ? 0 : way * _unit.Bytes));
        _il.Emit(OpCodes.Conv_I);
        if (operand.Kind != OperandKind.Plane)
        {
            _il.Emit(OpCodes.Ldarg_S, operand.Kind == OperandKind.Scratch ? Scratch : Uniforms);
            _il.Emit(OpCodes.Add);
        }

        if (operand.Kind != OperandKind.Uniform)
        {
            _il.Emit(OpCodes.Ldloc, operand.Kind == OperandKind.Scratch ? _offset : _position);
            _il.Emit(OpCodes.Add);
        }
    }
}
