namespace Lp586x.Driver;

/// <summary>An LED driver chip of either family. Set its dots, then call <see cref="Show"/>. Use it from one thread at a time.</summary>
public abstract class LedChip : IDisposable
{
    private readonly float[] _duty;
    private readonly List<RegisterBank> _banks = [];
    private ChipGroup? _group;

    private protected LedChip(string name, RegisterLink link, int dotCount, Clock? clock)
    {
        (Name, Link, Clock) = (name, link, clock ?? Clock.Real);
        _duty = new float[Ditherer.Pad(dotCount)];
        FullMilliamps = new float[Ditherer.Pad(dotCount)];
        Supervisor = new ChipSupervisor(this);
    }

    /// <summary>What messages call this chip. The part's name unless set.</summary>
    public string Name { get; set; }

    /// <summary>The chips that start, show and stop together with this one. Until it joins a group, that is this chip alone.</summary>
    public ChipGroup Group
    {
        get => _group ?? new ChipGroup(this);
        internal set => _group = value;
    }

    /// <summary>Whether the chip is set up and took its last frame.</summary>
    public bool IsResponding => Supervisor.IsResponding;

    internal RegisterLink Link { get; }

    internal Clock Clock { get; }

    internal ChipSupervisor Supervisor { get; }

    internal bool IsInUse => _group is { IsInUse: true };

    /// <summary>Linear light for each dot, in the order of the PWM registers, and padded.</summary>
    internal Span<float> Duty => _duty;

    /// <summary>What the current limit counts: <see cref="Duty"/>, unless the chip lights some dots by itself.</summary>
    internal virtual ReadOnlySpan<float> MeteredDuty => _duty;

    /// <summary>The average current that each dot draws at duty 1, in the same order; 0 in the padding.</summary>
    internal float[] FullMilliamps { get; }

    /// <summary>The most that rounding and dithering may add to a lit dot's duty.</summary>
    internal abstract float RoundingStep { get; }

    /// <summary>The pin that latches a frame, if the chip waits for one.</summary>
    internal virtual OutputPin? VSyncPin => null;

    /// <summary>The least time from one VSYNC pulse to the next.</summary>
    internal virtual TimeSpan LatchInterval => TimeSpan.Zero;

    internal abstract OutputPin? EnablePin { get; }

    /// <summary>The PWM bank, if an <see cref="IPwmFeed"/> can fill it in place of <see cref="Encode"/>.</summary>
    internal virtual PlainPwm? PlainPwm => null;

    /// <summary>The linear light of a dot, from 0 to 1, that the next <see cref="Show"/> sends. NaN is dark.</summary>
    public float this[int line, int sink]
    {
        get => _duty[IndexOf(new Dot(line, sink))];
        set => _duty[IndexOf(new Dot(line, sink))] = value;
    }

    /// <summary>Gives every dot the same linear light, from 0 to 1.</summary>
    public virtual void Fill(float duty) => Duty.Fill(duty);

    /// <summary>Starts the chip's <see cref="Group"/>.</summary>
    /// <exception cref="IOException">A chip does not answer; the message says what to check.</exception>
    public void Start() => Group.Start();

    /// <summary>Shows a frame on the chip's <see cref="Group"/>. A bus error does not throw: the chip is set up again when it answers.</summary>
    public void Show() => Group.Show();

    /// <summary>Lights the dots dimly for a moment, and returns those that are open or shorted. The picture is then put back.</summary>
    /// <exception cref="IOException">The chip does not answer.</exception>
    public abstract IReadOnlyList<DotFault> FindFaults();

    /// <summary>Disposes the chip's <see cref="Group"/>. The bus and the pins stay open, and belong to the caller.</summary>
    public void Dispose()
    {
        Group.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The dot's place in <see cref="Duty"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The chip has no such dot.</exception>
    internal abstract int IndexOf(Dot dot);

    /// <summary>Resets and configures the chip, whatever state it is in. The next <see cref="Send"/> writes every bank.</summary>
    /// <exception cref="IOException">It does not answer, or does not take its configuration.</exception>
    internal abstract void SetUp();

    /// <summary>The health check: a short read that shows whether the chip still has its configuration.</summary>
    internal abstract bool IsSetUp();

    /// <summary>Turns <see cref="Duty"/> times <paramref name="gain"/> into register values. Does not touch the bus.</summary>
    internal abstract void Encode(float gain, double frameRate);

    /// <summary>Writes what was encoded.</summary>
    internal abstract void Send();

    /// <summary>Puts the chip in its low-power state, after a dark frame.</summary>
    internal abstract void PowerDown();

    internal void ForgetBanks() => _banks.ForEach(static bank => bank.Forget());

    internal void DoubtBanks() => _banks.ForEach(static bank => bank.Doubt());

    internal void ConfirmBanks() => _banks.ForEach(static bank => bank.Confirm());

    /// <summary>A bank that is sent again whenever the chip's content is in doubt.</summary>
    private protected RegisterBank AddBank(int first, int length)
    {
        _banks.Add(new RegisterBank(Link, first, length));
        return _banks[^1];
    }
}
