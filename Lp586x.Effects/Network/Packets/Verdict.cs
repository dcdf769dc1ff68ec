namespace Lp586x.Effects;

/// <summary>What became of a packet. Where several streams share a port, the earliest of these counts.</summary>
internal enum Verdict
{
    Taken,
    Repeated,
    Late,

    /// <summary>Shorter than its header, or than the length that it states.</summary>
    Short,

    /// <summary>Of another protocol, kind, universe or sender.</summary>
    Foreign,
}
