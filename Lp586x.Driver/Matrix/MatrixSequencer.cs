using static Lp586x.Driver.MatrixRegisters;

namespace Lp586x.Driver;

/// <summary>The LP586x's changes of state, each with its order and its waits.</summary>
internal sealed class MatrixSequencer(RegisterLink link, Clock clock, ChipSupervisor supervisor)
{
    /// <summary>The bytes that a health check reads.</summary>
    public const int CheckLength = 1 + ConfigurationLength;

    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMicroseconds(500);
    private static readonly TimeSpan EnableTime = TimeSpan.FromMicroseconds(100);
    private static readonly TimeSpan ResetTime = TimeSpan.FromMilliseconds(1);

    private bool _hasAnswered;

    /// <summary>In standby the chip is dark, keeps its registers, and drops writes to them.</summary>
    public bool IsEnabled { get; private set; }

    public void SetUp(MatrixPlan plan)
    {
        clock.Wait(PowerUpTime);

        // A chip in standby may drop the reset.
        SetEnabled(true);
        link.Write(Reset, ResetCommand);
        clock.Wait(ResetTime);
        SetEnabled(true);
        Configure(plan);
        _hasAnswered = true;
    }

    /// <summary>In modes 2 and 3 the current range and de-ghosting act only once the chip has been through standby.</summary>
    public void Configure(MatrixPlan plan)
    {
        link.Write(Configuration, plan.Configuration);
        SetEnabled(false);

        // Were that write lost unnoticed, the old range would stay in force and could overdrive the LEDs.
        Expect(link.IsAcknowledged || Holds(plan));
        SetEnabled(true);
        Expect(Holds(plan));
    }

    /// <summary>For changes that act at once.</summary>
    public void ConfigureLive(MatrixPlan plan)
    {
        link.Write(Configuration, plan.Configuration);
        Expect(Holds(plan));
    }

    public void SetEnabled(bool isEnabled)
    {
        link.Write(ChipEnable, isEnabled ? (byte)1 : (byte)0);
        IsEnabled = isEnabled;
        clock.Wait(EnableTime);
    }

    /// <summary>Whether the chip has the plan's configuration. Of several behind a broadcast, a silent one does not stop the rest.</summary>
    public bool Holds(MatrixPlan plan)
    {
        Span<byte> read = stackalloc byte[CheckLength];
        var (differences, silent) = (0, 0);
        for (var copy = 0; copy < link.Copies; copy++)
        {
            try
            {
                link.Read(ChipEnable, read, copy);
                differences |= read[0] ^ (IsEnabled ? 1 : 0);
                for (var i = 0; i < ConfigurationLength; i++)
                {
                    differences |= (read[1 + i] ^ plan.Configuration[i]) & plan.DefinedBits[i];
                }
            }
            catch (IOException error) when (_hasAnswered && ++silent < link.Copies)
            {
                supervisor.ReportSilence(error);
            }
        }

        return differences == 0;
    }

    private static void Expect(bool holdsConfiguration)
    {
        if (!holdsConfiguration)
        {
            throw new IOException("its configuration does not read back as written");
        }
    }
}
