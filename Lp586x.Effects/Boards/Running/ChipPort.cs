using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Effects;

/// <summary>A chip's driver, and the emulated chips behind it, if it has any.</summary>
internal sealed class ChipPort(ChipDevice device, LedChip chip, IReadOnlyList<EmulatedChip> models) : DevicePort(device)
{
    public new ChipDevice Device { get; } = device;

    public LedChip Chip { get; } = chip;

    public IReadOnlyList<EmulatedChip> Models { get; } = models;

    /// <summary>If set, the chip's dots go here as codes, and not to <see cref="Duty"/>.</summary>
    public PlainPwm? Pwm { get; } = chip.PlainPwm;

    public override Span<float> Duty => Chip.Duty;

    public override float LightOf(Wire wire) => Models.Count == 0 ? Pwm?.DutyOf(Device.IndexOf(wire.Dot)) ?? base.LightOf(wire)
        : Device.FullMilliamps(wire.Dot) is var full and > 0 ? (float)(Models[0].AverageMilliamps(wire.Dot) / full)
        : 0;

    public override void Dispose()
    {
        Chip.Dispose();
        base.Dispose();
    }
}
