namespace Lp586x.Driver.Emulation;

/// <summary>A wire from the host to any number of emulated chips. It starts low.</summary>
public sealed class EmulatedPin : OutputPin
{
    internal event Action<bool>? Changed;

    /// <summary>The level on the wire.</summary>
    public bool IsHigh { get; private set; }

    /// <inheritdoc/>
    public override void Write(bool high)
    {
        if (high != IsHigh)
        {
            IsHigh = high;
            Changed?.Invoke(high);
        }
    }
}
