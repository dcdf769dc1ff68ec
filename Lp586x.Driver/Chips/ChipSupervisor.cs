namespace Lp586x.Driver;

/// <summary>Keeps one chip going: checks it now and then, and sets it up again after a reset or an outage.</summary>
internal sealed class ChipSupervisor(LedChip chip)
{
    private const int SetUpAttempts = 3;

    private static readonly TimeSpan CheckInterval = TimeSpan.FromMilliseconds(250);

    // A trouble is reported again only after this long without it or a graver one.
    private static readonly TimeSpan Quiet = TimeSpan.FromMinutes(1);

    private readonly TimeSpan?[] _lastSeen = new TimeSpan?[Enum.GetValues<Trouble>().Length];
    private TimeSpan _nextCheck;
    private bool _needsSetUp = true;
    private string? _news;

    // From the mildest to the gravest.
    private enum Trouble
    {
        BusError,
        Reset,
        Silence,
    }

    public bool IsResponding { get; private set; }

    /// <summary>The error that the chip last failed with.</summary>
    public IOException? Failure { get; private set; }

    private string Subject => $"chip '{chip.Name}' at {chip.Link.Place}";

    /// <summary>Sets the chip up and sends its frame. Returns what went wrong, and what to do about it, or null.</summary>
    public string? Start()
    {
        try
        {
            SetUp();
            chip.Send();
            IsResponding = true;
            return null;
        }
        catch (IOException error)
        {
            (IsResponding, Failure, _nextCheck) = (false, error, chip.Clock.Now + CheckInterval);
            _lastSeen[(int)Trouble.Silence] = chip.Clock.Now;
            return $"{Subject} does not answer ({Reason(error)}). {chip.Link.Advice}";
        }
    }

    /// <summary>Sends the encoded frame, after a health check if one is due. Never throws for a bus error.</summary>
    public void Send()
    {
        try
        {
            var now = chip.Clock.Now;
            if (now >= _nextCheck)
            {
                _nextCheck = now + CheckInterval;
                Check();
            }

            if (IsResponding)
            {
                chip.Send();
            }

            if (chip.Link.CuredError is { } cured)
            {
                chip.Link.CuredError = null;
                if (IsNews(Trouble.BusError))
                {
                    _news ??= $"{Subject} had a bus error ({Reason(cured)}); the transfer was repeated.";
                }
            }
        }
        catch (IOException error)
        {
            Lose(error);
        }
    }

    /// <summary>Runs a change of state. If the bus fails in it, the chip is set up afresh once it answers.</summary>
    public void Try(Action change)
    {
        try
        {
            _needsSetUp |= !IsResponding;
            if (IsResponding)
            {
                change();
            }
        }
        catch (IOException error)
        {
            _needsSetUp = true;
            Lose(error);
        }
    }

    /// <summary>Records that the chip, or one of those behind a broadcast, has stopped answering.</summary>
    public void ReportSilence(IOException error)
    {
        if (IsNews(Trouble.Silence))
        {
            _news = $"{Subject} stopped answering ({Reason(error)}); it will be set up again when it is back.";
        }
    }

    /// <summary>Logs what the chip has done by itself. Returns false, and does not, if other news is waiting.</summary>
    public bool Tell(string deed)
    {
        var isFree = _news is null;
        _news ??= $"{Subject} {deed}";
        return isFree;
    }

    /// <summary>A message for the log, once. Frames are sent on several threads, so the group collects these afterwards.</summary>
    public string? TakeNews()
    {
        (var news, _news) = (_news, null);
        return news;
    }

    private static string Reason(IOException error) => error.Message.TrimEnd('.');

    private void Check()
    {
        // On SPI a lost read looks like a reset, and setting up again blinks, so ask twice.
        if (_needsSetUp || !(chip.IsSetUp() || chip.IsSetUp()))
        {
            SetUp();
            if (IsResponding && IsNews(Trouble.Reset))
            {
                _news = $"{Subject} had reset itself, perhaps through a dip in its supply, and was set up again.";
            }
        }
        else if (IsResponding)
        {
            chip.ConfirmBanks();
        }
        else
        {
            chip.DoubtBanks();
        }

        IsResponding = true;
    }

    private void SetUp()
    {
        // A chip that is known to be away gets one attempt a check, so that it costs the others little.
        _needsSetUp = true;
        for (var attempt = IsResponding || Failure is null ? 1 : SetUpAttempts; _needsSetUp; attempt++)
        {
            try
            {
                chip.SetUp();
                chip.ForgetBanks();

                // Without acknowledges, the currents that are written next are read back with the frame after.
                (_needsSetUp, _nextCheck) = (false, chip.Clock.Now + (chip.Link.IsAcknowledged ? CheckInterval : TimeSpan.Zero));
            }
            catch (IOException) when (attempt < SetUpAttempts)
            {
                // The sequence is safe from any state, so it is simply run again.
            }
        }
    }

    private void Lose(IOException error)
    {
        // The first try comes with the next frame; a chip that stays away is asked at the usual interval.
        _nextCheck = IsResponding ? TimeSpan.MinValue : _nextCheck;
        (IsResponding, Failure, chip.Link.CuredError) = (false, error, null);
        ReportSilence(error);
    }

    private bool IsNews(Trouble trouble)
    {
        var (now, isNews) = (chip.Clock.Now, true);
        foreach (var last in _lastSeen.AsSpan((int)trouble))
        {
            isNews &= last is null || now - last > Quiet;
        }

        _lastSeen[(int)trouble] = now;
        return isNews;
    }
}
