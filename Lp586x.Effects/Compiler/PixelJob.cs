using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>One pass of vector code over all pixels. A pass whose results are kept runs only when a number that it reads has changed.</summary>
internal sealed unsafe class PixelJob(PixelCode code, bool isKept, double[] values, Workspace workspace, BlockRunner runner) : Job
{
    private volatile Kernel[] _kernels = [workspace.Unit.Interpret(code.Instructions)];
    private bool _hasRun;

    public PixelCode Code => code;

    /// <summary>Whether the pass can run more than once, so that fusing it pays.</summary>
    public bool Repeats => !isKept || code.Uniforms.Length > 0;

    /// <summary>Replaces the interpreter. It may be called while frames run, since both give the same bits.</summary>
    public void Fuse() => _kernels = KernelEmitter.Fuse(code.Instructions, workspace.Unit, workspace.Map.Count);

    public override void Run(in Moment moment, bool isStep, bool isFrame)
    {
        var hasChanged = !isKept || !_hasRun;
        var table = MemoryMarshal.Cast<float, int>(code.Table.Padded);
        foreach (ref readonly var uniform in code.Uniforms.AsSpan())
        {
            hasChanged |= uniform.Store(values[uniform.Slot], table);
        }

        if (hasChanged)
        {
            runner.Run(_kernels, (byte*)code.Table.Pointer, code.Instructions.Length);
            _hasRun = true;
            GC.KeepAlive(workspace);
        }
    }
}

/// <summary>The instructions of a pass, the table of uniforms that they read, and the scratch memory that they need.</summary>
internal sealed record PixelCode(Instruction[] Instructions, Plane Table, Uniform[] Uniforms, int ScratchBytes);

/// <summary>A number that is narrowed to 32 bits and written to <paramref name="Length"/> lanes of a pass's table.</summary>
internal readonly record struct Uniform(int Slot, int Offset, int Length, bool IsInteger)
{
    /// <summary>Returns whether the table has changed.</summary>
    public bool Store(double value, Span<int> table)
    {
        var bits = IsInteger ? (int)value : BitConverter.SingleToInt32Bits((float)value);
        if (table[Offset] == bits)
        {
            return false;
        }

        table.Slice(Offset, Length).Fill(bits);
        return true;
    }
}
