using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lp586x.Effects;

/// <summary>
/// Moves dots a vector at a time where neighbouring dots show neighbouring pixels, as along a tile's line. A step loads 8 pixels
/// from each plane and permutes them into a run of dots, which is several times quicker than a gather.
/// </summary>
/// <param name="lanes">The dots in a step: 16, 8, or 0 for no steps at all.</param>
/// <param name="planeLength">The padded length of a plane.</param>
internal sealed unsafe class PermuteSteps(int lanes, int planeLength)
{
    private const int Window = 8;

    // A pattern picks each dot from 8 reds, 8 greens, 8 blues and then zeros.
    private const int Zero = 3 * Window;

    // With fewer dots a step than this, moving them one by one is as quick.
    private const int LeastDots = 3;

    private readonly Dictionary<Vector512<int>, uint> _offsets = [];
    private readonly List<int> _patterns = [];

    /// <summary>What this CPU does best.</summary>
    public static int BestLanes => Avx512F.IsSupported && Vector512.IsHardwareAccelerated ? 16 : Avx2.IsSupported ? 8 : 0;

    /// <summary>The steps for wires in the order of their dots, or null if they are too scattered to gain by it.</summary>
    public Step[]? Plan((int Dot, int Pixel, Channel Channel)[] wires)
    {
        List<Step> steps = [];
        for (int first = 0, end; lanes > 0 && first < wires.Length; first = end)
        {
            var (low, high) = (wires[first].Pixel, wires[first].Pixel);
            for (end = first + 1; end < wires.Length && wires[end].Dot - wires[first].Dot < lanes; end++)
            {
                if (Math.Max(high, wires[end].Pixel) - Math.Min(low, wires[end].Pixel) >= Window)
                {
                    break;
                }

                (low, high) = (Math.Min(low, wires[end].Pixel), Math.Max(high, wires[end].Pixel));
            }

            low = Math.Min(low, planeLength - Window);
            var pattern = Vector512.Create(Zero);
            foreach (var (dot, pixel, channel) in wires.AsSpan(first..end))
            {
                pattern = pattern.WithElement(dot - wires[first].Dot, (int)channel % 3 * Window + pixel - low);
            }

            steps.Add(new Step((uint)low, (uint)wires[first].Dot, OffsetOf(pattern)));
        }

        return lanes > 0 && steps.Count * LeastDots <= wires.Length ? [.. steps] : null;
    }

    /// <summary>Each step stores a whole vector; the zeros past its run are overwritten by the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(Step[] steps, float* red, float* green, float* blue, ref float duty)
    {
        ref var patterns = ref MemoryMarshal.GetReference(CollectionsMarshal.AsSpan(_patterns));
        if (Avx512F.IsSupported && lanes == 16)
        {
            foreach (ref readonly var step in steps.AsSpan())
            {
                nuint at = step.Pixel;
                var first = Vector256.Load(red + at).ToVector512Unsafe().WithUpper(Vector256.Load(green + at));
                var pattern = Vector512.LoadUnsafe(ref patterns, step.Pattern);
                Avx512F.PermuteVar16x32x2(first, pattern, Vector256.Load(blue + at).ToVector512()).StoreUnsafe(ref duty, step.Dot);
            }
        }
        else if (Avx2.IsSupported)
        {
            foreach (ref readonly var step in steps.AsSpan())
            {
                nuint at = step.Pixel;
                var pattern = Vector256.LoadUnsafe(ref patterns, step.Pattern);
                var isOdd = (pattern << 28).AsSingle();
                var first = Avx.BlendVariable(Pick(red + at, pattern), Pick(green + at, pattern), isOdd);
                var second = Avx.BlendVariable(Pick(blue + at, pattern), Vector256<float>.Zero, isOdd);
                Avx.BlendVariable(first, second, (pattern << 27).AsSingle()).StoreUnsafe(ref duty, step.Dot);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Pick(float* pixels, Vector256<int> pattern) => Avx2.PermuteVar8x32(Vector256.Load(pixels), pattern);

    // Tiles repeat a few patterns, so sharing them keeps the table in the first-level cache.
    private uint OffsetOf(Vector512<int> pattern)
    {
        if (_offsets.TryAdd(pattern, (uint)_patterns.Count))
        {
            _patterns.AddRange(Enumerable.Range(0, lanes).Select(lane => pattern[lane]));
        }

        return _offsets[pattern];
    }

    public readonly record struct Step(uint Pixel, uint Dot, uint Pattern);
}
