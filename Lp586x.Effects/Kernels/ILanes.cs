namespace Lp586x.Effects;

/// <summary>
/// The primitives at one vector width, each named as its <see cref="Op"/>. The interpreter and the fused kernels both call these and
/// nothing else, so they give the same bits. Integers and masks travel as the bits of floats.
/// </summary>
internal unsafe interface ILanes<TVector>
    where TVector : unmanaged
{
    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, TVector b);

    static abstract TVector Divide(TVector a, TVector b);

    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    static abstract TVector Min(TVector a, TVector b);

    static abstract TVector Max(TVector a, TVector b);

    static abstract TVector Abs(TVector a);

    /// <summary>The value if it is above 0, and otherwise 0, for NaN too.</summary>
    static abstract TVector Positive(TVector a);

    static abstract TVector Floor(TVector a);

    static abstract TVector Round(TVector a);

    /// <summary>The value less the nearest whole number.</summary>
    static abstract TVector OffWhole(TVector a);

    static abstract TVector Sqrt(TVector a);

    static abstract TVector Less(TVector a, TVector b);

    static abstract TVector LessOrEqual(TVector a, TVector b);

    static abstract TVector Equal(TVector a, TVector b);

    static abstract TVector ToInteger(TVector a);

    static abstract TVector ToFloat(TVector a);

    static abstract TVector IntegerAdd(TVector a, TVector b);

    static abstract TVector IntegerMultiply(TVector a, TVector b);

    static abstract TVector And(TVector a, TVector b);

    static abstract TVector AndNot(TVector a, TVector b);

    static abstract TVector Xor(TVector a, TVector b);

    static abstract TVector ShiftLeft(TVector a, int bits);

    static abstract TVector ShiftRight(TVector a, int bits);

    static abstract TVector ShiftRightSigned(TVector a, int bits);

    static abstract TVector Select(TVector mask, TVector then, TVector otherwise);

    /// <summary>Chooses by the sign bit, which saves a comparison where either choice will do at 0.</summary>
    static abstract TVector SelectBySign(TVector sign, TVector negative, TVector positive);

    /// <summary>A table's <paramref name="size"/> is a power of two from 4 up, and only that many low bits of an index count.</summary>
    static abstract TVector Lookup(TVector index, float* table, int size);
}
