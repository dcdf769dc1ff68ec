using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lp586x.Effects;

/// <summary>
/// Moves PWM codes from planes in pixel order to the chips' banks. A step loads 16 bytes from each of three planes and shuffles them
/// into 32 bytes of a bank, which at 8 bits is a whole line of a tile. Scattered wiring only takes more steps.
/// </summary>
internal sealed class CodeShuffler
{
    private const int Window = 16, Width = 32, Sources = 3;

    // A shuffle gives 0 for this index.
    private const byte Nothing = 0x80;

    private readonly int _stride;
    private readonly byte[] _codes;
    private readonly (byte[] Bank, int Steps)[] _banks;
    private readonly Step[] _steps;
    private readonly byte[] _patterns;

    /// <param name="chips">Each device with its bank, which has 32 bytes to spare.</param>
    /// <param name="pixels">The number of pixels.</param>
    /// <param name="size">The bytes in a code.</param>
    public CodeShuffler((BoardDevice Device, byte[] Bank)[] chips, int pixels, int size)
    {
        // Mono is the fourth plane. Its steps read two more, which stay unused.
        _stride = Plane.Pad(pixels) * size + Window;
        _codes = new byte[_stride * (chips.Any(chip => chip.Device.Wires.Any(wire => wire.Channel == Channel.Mono)) ? 2 * Sources : Sources)];
        var (steps, patterns, offsets) = (new List<Step>(), new List<byte>(), new Dictionary<string, int>());
        _banks = Array.ConvertAll(chips, chip =>
        {
            var before = steps.Count;
            foreach (var (from, to, pattern) in Plan(chip.Device, size))
            {
                ArgumentOutOfRangeException.ThrowIfGreaterThan(to + Width, chip.Bank.Length);

                // Tiles repeat a few patterns, so sharing them keeps the table in the first-level cache.
                var key = Convert.ToHexString(pattern);
                patterns.AddRange(offsets.TryAdd(key, patterns.Count) ? pattern : []);
                steps.Add(new Step((uint)from, (uint)to, (uint)offsets[key]));
            }

            return (chip.Bank, steps.Count - before);
        });
        (_steps, _patterns) = ([.. steps], [.. patterns]);
    }

    /// <summary>Takes the path of CPUs without AVX2, so that tests reach both.</summary>
    public bool IsPortable { get; init; }

    /// <summary>Where a channel's codes go before <see cref="Run"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Codes(Channel channel) => _codes.AsSpan((int)channel * _stride, _stride);

    /// <summary>Each step stores all its 32 bytes. The zeros past its dots are overwritten by the next step, or are dots with no wire.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        ref var red = ref MemoryMarshal.GetArrayDataReference(_codes);
        ref var green = ref Unsafe.Add(ref red, _stride);
        ref var blue = ref Unsafe.Add(ref green, _stride);
        ref var patterns = ref MemoryMarshal.GetArrayDataReference(_patterns);
        ref var step = ref MemoryMarshal.GetArrayDataReference(_steps);
        var isWide = Avx2.IsSupported && !IsPortable;
        foreach (var (bank, count) in _banks)
        {
            ref var to = ref MemoryMarshal.GetArrayDataReference(bank);
            for (var left = count; left > 0; left--, step = ref Unsafe.Add(ref step, 1))
            {
                nuint from = step.From;
                ref var pattern = ref Unsafe.Add(ref patterns, step.Pattern);
                if (isWide)
                {
                    (Pick32(ref red, from, ref pattern, 0) | Pick32(ref green, from, ref pattern, Width)
                        | Pick32(ref blue, from, ref pattern, 2 * Width))
                        .StoreUnsafe(ref to, step.To);
                }
                else
                {
                    var (r, g, b) =
                        (Vector128.LoadUnsafe(ref red, from), Vector128.LoadUnsafe(ref green, from), Vector128.LoadUnsafe(ref blue, from));
                    Pick16(r, g, b, ref pattern).StoreUnsafe(ref to, step.To);
                    Pick16(r, g, b, ref Unsafe.Add(ref pattern, Window)).StoreUnsafe(ref to, step.To + Window);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Pick32(ref byte plane, nuint from, ref byte pattern, nuint part) =>
        Avx2.Shuffle(Vector256.Create(Vector128.LoadUnsafe(ref plane, from)), Vector256.LoadUnsafe(ref pattern, part));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Pick16(Vector128<byte> red, Vector128<byte> green, Vector128<byte> blue, ref byte pattern) =>
        Shuffle(red, Vector128.LoadUnsafe(ref pattern)) | Shuffle(green, Vector128.LoadUnsafe(ref pattern, Width))
        | Shuffle(blue, Vector128.LoadUnsafe(ref pattern, 2 * Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Shuffle(Vector128<byte> bytes, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, indices) : Vector128.Shuffle(bytes, indices);

    // Takes dots in the order of the bank, for as long as their codes lie within one window.
    private IEnumerable<(int From, int To, byte[] Pattern)> Plan(BoardDevice device, int size)
    {
        var dots = device.Wires
            .Select(wire =>
                (To: device.IndexOf(wire.Dot) * size, From: wire.Pixel * size + (int)wire.Channel / Sources * Sources * _stride, wire.Channel))
            .OrderBy(dot => dot.To).ToArray();
        for (int first = 0, end; first < dots.Length; first = end)
        {
            var (low, high) = (dots[first].From, dots[first].From);
            for (end = first + 1; end < dots.Length && dots[end].To - dots[first].To < Width; end++)
            {
                if (Math.Max(high, dots[end].From) - Math.Min(low, dots[end].From) >= Window)
                {
                    break;
                }

                (low, high) = (Math.Min(low, dots[end].From), Math.Max(high, dots[end].From));
            }

            var pattern = new byte[Sources * Width];
            Array.Fill(pattern, Nothing);
            foreach (var (to, from, channel) in dots[first..end])
            {
                for (var i = 0; i < size; i++)
                {
                    pattern[(int)channel % Sources * Width + to - dots[first].To + i] = (byte)(from - low + i);
                }
            }

            yield return (low, dots[first].To, pattern);
        }
    }

    private readonly record struct Step(uint From, uint To, uint Pattern);
}
