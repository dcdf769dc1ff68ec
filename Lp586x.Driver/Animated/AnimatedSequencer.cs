using System.Buffers.Binary;
using static Lp586x.Driver.AnimatedRegisters;

namespace Lp586x.Driver;

/// <summary>The LP581x's changes of state, each with its order and its waits.</summary>
internal sealed class AnimatedSequencer(RegisterLink link, Clock clock, AnimatedPlan plan)
{
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan BoostStepTime = TimeSpan.FromMicroseconds(500);

    private readonly byte[] _configuration = new byte[ConfigurationLength];

    public void SetUp()
    {
        clock.Wait(PowerUpTime);
        ReadFirst();

        // A disabled chip ignores commands, the reset among them.
        link.Write(ChipEnable, 1);
        try
        {
            link.WriteOnce(ResetCommand.Register, [ResetCommand.Key]);
        }
        catch (IOException)
        {
            // The chip resets before it can acknowledge. The read below shows whether it did.
        }

        clock.Wait(PowerUpTime);
        Expect(ReadFirst() == 0, "it did not reset");
        link.Write(ChipEnable, 1);
        plan.Configuration.CopyTo(_configuration, 0);
        _configuration[Supply] &= 1;
        WriteConfiguration();
        RaiseBoost();
        Update();
    }

    /// <summary>Gives these LEDs to the engine, and the others to their manual PWM.</summary>
    public void SetAutonomous(int mask)
    {
        BinaryPrimitives.WriteUInt16LittleEndian(_configuration.AsSpan(AutonomousMask), (ushort)mask);
        link.Write(AutonomousMask, _configuration.AsSpan(AutonomousMask, plan.MaskLength));
        Update();
    }

    /// <summary>Every LED manual and linear, and no action on a fault, so that one short cannot hide the rest. Only a set-up undoes it.</summary>
    public void ConfigureForTest()
    {
        _configuration.AsSpan(AutonomousMask..Phases).Clear();
        _configuration[Protection] &= unchecked((byte)~FaultActionBits);
        WriteConfiguration();
        Update();
    }

    public void Send((int Register, byte Key) command) => link.Write(command.Register, command.Key);

    /// <summary>Whether the chip is enabled, with the configuration that it was last given.</summary>
    public bool Holds()
    {
        Span<byte> read = stackalloc byte[ConfigurationLength];
        link.Read(ChipEnable, read);
        var holds = read[ChipEnable] == 1;
        foreach (var (first, length) in plan.ConfigurationRuns)
        {
            holds &= read.Slice(first, length).SequenceEqual(_configuration.AsSpan(first, length));
        }

        return holds;
    }

    /// <summary>The status register, and the masks of the fitted LEDs that are flagged.</summary>
    public (int Flags, int Opens, int Shorts) ReadStatus()
    {
        Span<byte> read = stackalloc byte[StatusLength];
        link.Read(Status, read);
        return (read[0], (read[1] | read[2] << 8) & plan.FittedMask, (read[3] | read[4] << 8) & plan.FittedMask);
    }

    public List<DotFault> ReadFaults(out int flags)
    {
        (flags, var opens, var shorts) = ReadStatus();
        return [.. Flagged(opens, LedFault.Open), .. Flagged(shorts, LedFault.Shorted)];
    }

    public byte Read(int register)
    {
        Span<byte> value = stackalloc byte[1];
        link.Read(register, value);
        return value[0];
    }

    private static void Expect(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new IOException(otherwise);
        }
    }

    private IEnumerable<DotFault> Flagged(int mask, LedFault fault) =>
        plan.Fitted.Where(dot => (mask >> plan.Layout.LedOf(dot) & 1) != 0).Select(dot => new DotFault(dot, fault));

    // The first transfer after power-up or a reset may fail, which is no news.
    private byte ReadFirst()
    {
        var earlier = link.CuredError;
        var value = Read(ChipEnable);
        link.CuredError = earlier;
        return value;
    }

    private void WriteConfiguration()
    {
        foreach (var (first, length) in plan.ConfigurationRuns)
        {
            link.Write(first, _configuration.AsSpan(first, length));
        }
    }

    // One large step can brown out a weak supply, so the voltage climbs 0.1 V at a time.
    private void RaiseBoost()
    {
        while (_configuration[Supply] < plan.Configuration[Supply])
        {
            Send(UpdateCommand);
            clock.Wait(BoostStepTime);
            _configuration[Supply] += 1 << 1;
            link.Write(Supply, _configuration[Supply]);
        }
    }

    private void Update()
    {
        Send(UpdateCommand);
        Expect((Read(Status) & ConfigurationErrorBit) == 0, $"it refused its configuration; is it really an {plan.Part}?");
        Expect(Holds(), "its configuration does not read back as written");
    }
}
