using System.Buffers.Binary;
using NAudio.Codecs;

namespace Lp586x.Effects;

internal enum PcmKind
{
    Signed,
    Unsigned,
    Float,
    ALaw,
    MuLaw,
}

/// <summary>How one uncompressed sample is stored.</summary>
/// <param name="Kind">What its bits mean.</param>
/// <param name="Bytes">The size of its slot.</param>
/// <param name="IsBigEndian">The order of those bytes.</param>
/// <param name="UnusedTopBits">More than 0 if an integer stands at the low end of a wider slot.</param>
internal readonly record struct PcmEncoding(PcmKind Kind, int Bytes, bool IsBigEndian = false, int UnusedTopBits = 0)
{
    public bool IsValid => Kind switch
    {
        PcmKind.Float => Bytes is 4 or 8,
        PcmKind.ALaw or PcmKind.MuLaw => Bytes == 1,
        _ => Bytes is >= 1 and <= 8,
    };

    public void Decode(ReadOnlySpan<byte> bytes, Span<float> samples)
    {
        const float ShortScale = 1f / 32768, LongScale = -1f / long.MinValue;
        if (this is { Kind: PcmKind.Signed, Bytes: 2, IsBigEndian: false, UnusedTopBits: 0 })
        {
            for (var i = 0; i < samples.Length; i++)
            {
                samples[i] = BinaryPrimitives.ReadInt16LittleEndian(bytes[(2 * i)..]) * ShortScale;
            }

            return;
        }

        var shift = 64 - 8 * Bytes + UnusedTopBits;
        for (var i = 0; i < samples.Length; i++)
        {
            var bits = Bits(bytes.Slice(i * Bytes, Bytes));
            samples[i] = Kind switch
            {
                PcmKind.Signed => (bits << shift) * LongScale,
                PcmKind.Unsigned => ((bits << shift) ^ long.MinValue) * LongScale,
                PcmKind.Float => Bytes == 4 ? BitConverter.Int32BitsToSingle((int)bits) : (float)BitConverter.Int64BitsToDouble(bits),
                PcmKind.ALaw => ALawDecoder.ALawToLinearSample((byte)bits) * ShortScale,
                _ => MuLawDecoder.MuLawToLinearSample((byte)bits) * ShortScale,
            };
        }
    }

    /// <summary>One slot as an unsigned number.</summary>
    public long Bits(ReadOnlySpan<byte> slot)
    {
        var bits = 0L;
        for (var i = 0; i < slot.Length; i++)
        {
            bits = bits << 8 | slot[IsBigEndian ? i : slot.Length - 1 - i];
        }

        return bits;
    }
}
