namespace Lp586x.Effects;

/// <summary>A device while it runs. Each frame, its dots are filled in and then it is told to send. Neither may allocate.</summary>
internal abstract class DevicePort(BoardDevice device) : IDisposable
{
    public BoardDevice Device { get; } = device;

    /// <summary>Linear light for each dot, at <see cref="BoardDevice.IndexOf"/>. A dot that is not wired stays 0.</summary>
    public abstract Span<float> Duty { get; }

    /// <summary>Sends <see cref="Duty"/>. A chip does nothing here, as the chips of a board are written and latched as one group.</summary>
    public virtual void Send()
    {
    }

    /// <summary>The light of a wired dot, from 0 to 1: as emulated, or else as it was sent.</summary>
    public virtual float LightOf(Wire wire) => Duty[Device.IndexOf(wire.Dot)];

    /// <summary>Leaves the device dark, unless the session's options say to hold, and lets go of it.</summary>
    public virtual void Dispose()
    {
    }
}
