namespace Lp586x.Effects;

/// <summary>How a frame's bytes are spread over DMX universes that follow each other.</summary>
/// <param name="First">The number of the first.</param>
/// <param name="Channels">The bytes in each but the last.</param>
/// <param name="Bytes">The bytes of the frame.</param>
internal readonly record struct Universes(int First, int Channels, int Bytes)
{
    /// <summary>A universe holds 512 bytes, of which 170 whole pixels use 510.</summary>
    public const int MaxChannels = 512, UsualChannels = 510;

    public int Count => (Bytes + Channels - 1) / Channels;

    public int Last => First + Count - 1;

    /// <summary>The bytes of the universe with this index, from 0.</summary>
    public Range this[int index] => (index * Channels)..Math.Min(Bytes, (index + 1) * Channels);

    public override string ToString() => Count == 1 ? $"universe {First}" : $"universes {First} to {Last}";
}
