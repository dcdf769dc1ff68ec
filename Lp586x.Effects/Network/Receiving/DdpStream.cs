namespace Lp586x.Effects;

/// <summary>
/// Puts DDP packets together, and shows them at each push. Some senders number their packets and others their frames, so the rules
/// on order hold for both.
/// </summary>
internal sealed class DdpStream(int pixels) : PixelStream(pixels, maxBytesPerPixel: 4, parts: 1)
{
    // There are only 15 numbers, so one that is further back, or that comes after a pause, more likely follows a run of lost packets.
    private const int MaxLateness = 4;
    private const double PauseSeconds = 1;

    private readonly byte[] _previous = new byte[ushort.MaxValue];
    private Peer _sender;
    private double _heardAt = double.NegativeInfinity;
    private int _previousLength, _sequence, _stepsSincePush, _gapsSincePush, _bytesPerPixel = 3, _end;
    private bool _pushes, _hasNew;

    protected override Verdict Judge(ReadOnlySpan<byte> packet, Peer from, double now)
    {
        if (DdpPacket.Read(packet, out var ddp) is not Verdict.Taken and var fault)
        {
            return fault;
        }

        if (now - _heardAt > LossSeconds)
        {
            Restart(3);
        }
        else if (from.Host != _sender.Host)
        {
            return Verdict.Foreign;
        }

        // A new port on the same host is a sender that has been started again, and counts afresh.
        if (from != _sender || now - _heardAt > PauseSeconds)
        {
            (_sender, _sequence, _previousLength) = (from, 0, 0);
        }

        if (ddp.Sequence != 0 && packet.SequenceEqual(_previous.AsSpan(0, _previousLength)))
        {
            // Some senders never change their number, and their still picture must not time out.
            KeepAlive(0, _heardAt = now);
            return Verdict.Repeated;
        }

        if (!IsInTime(ddp.Sequence))
        {
            return Verdict.Late;
        }

        (_heardAt, _previousLength) = (now, packet.TryCopyTo(_previous) ? packet.Length : 0);
        return Store(ddp, now);
    }

    private bool IsInTime(int sequence)
    {
        if (sequence != 0 && _sequence != 0)
        {
            var behind = (_sequence - sequence + DdpPacket.LastSequence) % DdpPacket.LastSequence;
            if (behind is > 0 and <= MaxLateness)
            {
                // Out of order within the frame that is being put together, it is still of use.
                var filled = behind < _stepsSincePush && _gapsSincePush > 0 ? 1 : 0;
                (Missed, _gapsSincePush) = (Missed - filled, _gapsSincePush - filled);
                return filled == 1;
            }

            var ahead = (DdpPacket.LastSequence - behind) % DdpPacket.LastSequence;
            var gaps = Math.Max(0, ahead - 1);
            (Missed, _gapsSincePush, _stepsSincePush) = (Missed + gaps, Math.Min(_gapsSincePush + gaps, 99), Math.Min(_stepsSincePush + ahead, 99));
        }

        _sequence = sequence;
        return true;
    }

    private Verdict Store(in DdpPacket ddp, double now)
    {
        if (!ddp.Data.IsEmpty && ddp.BytesPerPixel != _bytesPerPixel)
        {
            Restart(ddp.BytesPerPixel);
        }

        // Of a sender that never pushes, a frame is complete when the next begins.
        if (!_pushes && _hasNew && ddp.Offset == 0 && !ddp.IsPush)
        {
            ShowFrame(now);
        }

        var length = (int)Math.Clamp((long)Pixels * _bytesPerPixel - ddp.Offset, 0, ddp.Data.Length);
        if (length > 0)
        {
            ddp.Data[..length].CopyTo(Pending.AsSpan((int)ddp.Offset));
            (_end, _hasNew) = (Math.Max(_end, (int)ddp.Offset + length), true);
        }

        if (ddp.IsPush)
        {
            _pushes = true;
            ShowFrame(now);
        }

        return length > 0 || ddp.IsPush ? Verdict.Taken : Verdict.Foreign;
    }

    private void ShowFrame(double now)
    {
        Show(0, 0, _end, now, _bytesPerPixel);
        (Frames, _hasNew, _stepsSincePush, _gapsSincePush) = (Frames + (_hasNew ? 1 : 0), false, 0, 0);
    }

    private void Restart(int bytesPerPixel)
    {
        Pending.AsSpan(0, _end).Clear();
        (_bytesPerPixel, _end, _pushes, _hasNew) = (bytesPerPixel, 0, false, false);
    }
}
