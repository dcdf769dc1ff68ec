namespace Lp586x.Effects;

/// <summary>Decodes one channel of one FLAC frame (RFC 9639, section 9.2).</summary>
internal static class FlacSubframe
{
    // The fixed predictors of order 0 to 4, newest sample first.
    private static readonly long[][] FixedPredictors = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

    /// <summary>Samples are 64 bits wide because the side channel of 32-bit sound has 33.</summary>
    public static void Read(FlacBits bits, int depth, Span<long> samples)
    {
        var type = bits.Small(7);
        var wasted = bits.Small(1) == 0 ? 0 : bits.Unary() + 1;
        depth = wasted < depth ? depth - (int)wasted : throw FlacReader.Damaged();
        switch (type)
        {
            case 0:
                samples.Fill(bits.Signed(depth));
                break;
            case 1:
                ReadPlain(bits, depth, samples);
                break;
            case >= 8 and <= 12 when type - 8 <= samples.Length:
                ReadPlain(bits, depth, samples[..(type - 8)]);
                Predict(bits, FixedPredictors[type - 8], shift: 0, samples);
                break;
            case >= 32 and < 64 when type - 31 <= samples.Length:
                ReadLinear(bits, depth, type - 31, samples);
                break;
            default:
                throw FlacReader.Damaged();
        }

        for (var i = 0; wasted > 0 && i < samples.Length; i++)
        {
            samples[i] <<= (int)wasted;
        }
    }

    private static void ReadPlain(FlacBits bits, int depth, Span<long> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = bits.Signed(depth);
        }
    }

    private static void ReadLinear(FlacBits bits, int depth, int order, Span<long> samples)
    {
        ReadPlain(bits, depth, samples[..order]);
        var (precision, shift) = (bits.Small(4) + 1, (int)bits.Signed(5));
        Span<long> coefficients = stackalloc long[order];
        ReadPlain(bits, precision, coefficients);
        Predict(bits, coefficients, precision < 16 && shift >= 0 ? shift : throw FlacReader.Damaged(), samples);
    }

    private static void Predict(FlacBits bits, ReadOnlySpan<long> coefficients, int shift, Span<long> samples)
    {
        ReadResidual(bits, coefficients.Length, samples);
        for (var i = coefficients.Length; i < samples.Length; i++)
        {
            var sum = 0L;
            for (var back = 0; back < coefficients.Length; back++)
            {
                sum += coefficients[back] * samples[i - 1 - back];
            }

            samples[i] += sum >> shift;
        }
    }

    private static void ReadResidual(FlacBits bits, int order, Span<long> samples)
    {
        var (parameterBits, partitions) = (bits.Small(2) + 4, 1 << bits.Small(4));
        var size = samples.Length / partitions;
        if (parameterBits > 5 || size * partitions != samples.Length || size < order)
        {
            throw FlacReader.Damaged();
        }

        for (var partition = 0; partition < partitions; partition++)
        {
            var values = samples[(partition == 0 ? order : partition * size)..((partition + 1) * size)];
            var parameter = bits.Small(parameterBits);
            if (parameter == (1 << parameterBits) - 1)
            {
                ReadPlain(bits, bits.Small(5), values);
                continue;
            }

            for (var i = 0; i < values.Length; i++)
            {
                var folded = bits.Unary() << parameter | bits.Unsigned(parameter);
                values[i] = folded >> 1 ^ -(folded & 1);
            }
        }
    }
}
