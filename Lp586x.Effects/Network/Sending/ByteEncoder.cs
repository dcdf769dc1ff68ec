using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>From linear light to the bytes of a stream.</summary>
internal sealed class ByteEncoder(StreamCurve curve)
{
    // The table is looked up by the square root of the light, which leaves it fine enough near black.
    private const int LastEntry = 16_383;

    private static readonly ConcurrentDictionary<StreamCurve, byte[]> Tables = [];

    private readonly byte[]? _table = curve == StreamCurve.Linear ? null : Tables.GetOrAdd(curve, static curve =>
        [.. Enumerable.Range(0, LastEntry + 1).Select(i => (byte)(255 * curve.FromLight(Math.Pow((double)i / LastEntry, 2)) + 0.5))]);

    /// <summary>Both spans must have a multiple of this many values.</summary>
    public static int Block => Vector<byte>.Count;

    public void Encode(ReadOnlySpan<float> light, Span<byte> bytes)
    {
        var values = MemoryMarshal.Cast<float, Vector<float>>(light);
        if (_table is null)
        {
            var packed = MemoryMarshal.Cast<byte, Vector<byte>>(bytes);
            for (var i = 0; i < packed.Length; i++)
            {
                packed[i] = Vector.Narrow(
                    Vector.Narrow(Round(Share(values[4 * i]) * 255), Round(Share(values[4 * i + 1]) * 255)),
                    Vector.Narrow(Round(Share(values[4 * i + 2]) * 255), Round(Share(values[4 * i + 3]) * 255)));
            }

            return;
        }

        Span<uint> entries = stackalloc uint[Vector<uint>.Count];
        for (var i = 0; i < values.Length; i++)
        {
            Round(Vector.SquareRoot(Share(values[i])) * LastEntry).CopyTo(entries);
            for (var lane = 0; lane < entries.Length; lane++)
            {
                bytes[i * entries.Length + lane] = _table[entries[lane]];
            }
        }
    }

    // NaN fails the comparison, and is dark.
    private static Vector<float> Share(Vector<float> light) =>
        Vector.ConditionalSelect(Vector.GreaterThan(light, Vector<float>.Zero), Vector.MinNative(light, Vector<float>.One), default);

    private static Vector<uint> Round(Vector<float> value) => (Vector<uint>)Vector.ConvertToInt32Native(value + new Vector<float>(0.5f));
}
