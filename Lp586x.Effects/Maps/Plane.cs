using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>Floats that never move, aligned and padded for the widest vector, so that kernels need no tail loop.</summary>
internal sealed unsafe class Plane
{
    /// <summary>Lengths are padded to a multiple of this many floats.</summary>
    public const int Padding = 16;

    private const int Alignment = Padding * sizeof(float);

    private readonly float[] _pinned;
    private readonly int _offset;

    public Plane(int length)
    {
        (Length, PaddedLength) = (length, Pad(length));
        _pinned = GC.AllocateArray<float>(PaddedLength + Padding, pinned: true);
        _offset = (int)(-(nint)Unsafe.AsPointer(ref _pinned[0]) & (Alignment - 1)) / sizeof(float);
    }

    public int Length { get; }

    public int PaddedLength { get; }

    public Span<float> Span => _pinned.AsSpan(_offset, Length);

    public Span<float> Padded => _pinned.AsSpan(_offset, PaddedLength);

    /// <summary>Valid for as long as this plane is reachable.</summary>
    public float* Pointer => (float*)Unsafe.AsPointer(ref _pinned[_offset]);

    /// <summary>Long planes are padded further, so that a kernel can take four vectors at a time.</summary>
    public static int Pad(int length)
    {
        var step = length > 32 * Padding ? 4 * Padding : Padding;
        return (length + step - 1) / step * step;
    }
}
