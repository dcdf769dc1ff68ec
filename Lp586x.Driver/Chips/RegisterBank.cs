namespace Lp586x.Driver;

/// <summary>A run of registers with a copy of what the chip holds, so that only changes are sent.</summary>
internal sealed class RegisterBank(RegisterLink link, int first, int length)
{
    private readonly byte[] _held = new byte[length];
    private readonly byte[] _scratch = new byte[length];
    private bool _isKnown;
    private bool _isInDoubt;
    private bool _isUnconfirmed;
    private int _lastSent;

    /// <summary>What the chip should hold. Longer than the bank, so that vectors may be stored whole.</summary>
    public byte[] Padded { get; } = new byte[Ditherer.Pad(length + 32)];

    public Span<byte> Wanted => Padded.AsSpan(0, length);

    /// <summary>The chip has been reset: the next flush of either kind sends everything.</summary>
    public void Forget() => _isKnown = false;

    /// <summary>Some writes may not have arrived: the next flush sends everything, and what falls still goes first.</summary>
    public void Doubt() => _isInDoubt = true;

    public void Flush()
    {
        Send(Wanted);
        _isInDoubt = false;
    }

    public void FlushAll()
    {
        Doubt();
        Flush();
    }

    /// <summary>
    /// Sends only the values that fall. Where light is the product of several banks, lowering all of them before raising any
    /// keeps each dot at or below the brighter of its old and new level.
    /// </summary>
    public void FlushFalling()
    {
        if (!_isKnown)
        {
            Flush();
        }
        else if (!Wanted.SequenceEqual(_held))
        {
            for (var i = 0; i < length; i++)
            {
                _scratch[i] = Math.Min(Padded[i], _held[i]);
            }

            Send(_scratch);
        }
    }

    /// <summary>Makes sure that the next flush mends any write that was lost without an error.</summary>
    public void Confirm()
    {
        if (!_isUnconfirmed || !_isKnown)
        {
            return;
        }

        // While most of the bank changes anyway, sending all of it costs less than reading it.
        if (link.Copies > 1 || 2 * _lastSent > length)
        {
            Doubt();
        }
        else
        {
            link.Read(first, _scratch);
            _scratch.CopyTo(_held, 0);
        }

        _isUnconfirmed = false;
    }

    private void Send(ReadOnlySpan<byte> values)
    {
        _lastSent = 0;
        var isChanged = !values.SequenceEqual(_held);
        if (!_isKnown || _isInDoubt)
        {
            SendRun(values, 0, length);
            _isKnown = true;
            _isUnconfirmed |= !link.IsAcknowledged && (isChanged || link.Copies == 1);
            return;
        }

        _isUnconfirmed |= isChanged && !link.IsAcknowledged;
        for (var start = isChanged ? NextChange(values, 0) : length; start < length;)
        {
            var end = EndOfRun(values, start);
            SendRun(values, start, end);
            start = NextChange(values, end);
        }
    }

    private int NextChange(ReadOnlySpan<byte> values, int from) => from + values[from..].CommonPrefixLength(_held.AsSpan(from));

    private int EndOfRun(ReadOnlySpan<byte> values, int start)
    {
        var pageEnd = Math.Min(length, start + RegisterLink.PageSize - (first + start) % RegisterLink.PageSize);
        var (end, gap) = (start + 1, link.MergeGap);
        for (var i = end; i < pageEnd && i - end <= gap; i++)
        {
            end = values[i] != _held[i] ? i + 1 : end;
        }

        return end;
    }

    private void SendRun(ReadOnlySpan<byte> values, int start, int end)
    {
        link.Write(first + start, values[start..end]);
        values[start..end].CopyTo(_held.AsSpan(start));
        _lastSent += end - start;
    }
}
