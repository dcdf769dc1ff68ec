namespace Lp586x.Effects;

/// <summary>Puts sACN universes together. Each follows the sender with the highest priority, and of equals the first.</summary>
internal sealed class SacnStream(Universes universes) : PixelStream(universes.Bytes / 3, maxBytesPerPixel: 3, universes.Count)
{
    // By E1.31, a number up to this far behind is a late packet, and one further back is a sender that has started again.
    private const int MaxLateness = 19;

    private readonly Universe[] _universes = new Universe[universes.Count];

    protected override Verdict Judge(ReadOnlySpan<byte> packet, Peer from, double now) =>
        SacnPacket.Read(packet, out var sacn) is not Verdict.Taken and var fault ? fault
        : sacn.IsSync ? Synchronize(sacn, now)
        : sacn.Universe >= universes.First && sacn.Universe <= universes.Last ? Store(sacn, sacn.Universe - universes.First, now)
        : Verdict.Foreign;

    private static Verdict OrderOf(int sequence, int last) =>
        (sbyte)(sequence - last) switch { 0 => Verdict.Repeated, < 0 and >= -MaxLateness => Verdict.Late, _ => Verdict.Taken };

    private Verdict Store(in SacnPacket sacn, int index, double now)
    {
        ref var universe = ref _universes[index];
        var isFree = !universe.IsLive || now - universe.HeardAt > LossSeconds;
        if (!isFree && sacn.Sender == universe.Sender)
        {
            if (OrderOf(sacn.Sequence, universe.Sequence) is not Verdict.Taken and var fault)
            {
                return fault;
            }

            Missed += Math.Max(0, (sbyte)(sacn.Sequence - universe.Sequence) - 1);
        }
        else if (sacn.IsTerminated)
        {
            // A sender says three times that it has ended.
            return sacn.Sender == universe.Sender ? Verdict.Taken : Verdict.Foreign;
        }
        else if (isFree || sacn.Priority > universe.Priority)
        {
            universe = new Universe { Sender = sacn.Sender, SyncedAt = double.NegativeInfinity };
        }
        else
        {
            return Verdict.Foreign;
        }

        var (start, room) = universes[index].GetOffsetAndLength(universes.Bytes);
        var data = sacn.IsTerminated ? [] : sacn.Data[..Math.Min(room, sacn.Data.Length)];
        data.CopyTo(Pending.AsSpan(start));
        (universe.IsLive, universe.HeardAt, universe.Sequence, universe.Priority) = (!sacn.IsTerminated, now, sacn.Sequence, sacn.Priority);
        (universe.SyncUniverse, universe.Length, universe.IsWaiting) = (sacn.SyncUniverse, data.Length, true);

        // Data waits for synchronization only while that is really coming.
        if (sacn.IsTerminated || sacn.SyncUniverse == 0 || now - universe.SyncedAt > LossSeconds)
        {
            ShowUniverse(index, now);
        }

        return Verdict.Taken;
    }

    private Verdict Synchronize(in SacnPacket sync, double now)
    {
        var verdict = Verdict.Foreign;
        for (var index = 0; index < _universes.Length; index++)
        {
            ref var universe = ref _universes[index];
            if (!universe.IsLive || universe.SyncUniverse != sync.SyncUniverse || universe.Sender != sync.Sender)
            {
                continue;
            }

            var order = now - universe.SyncedAt > LossSeconds ? Verdict.Taken : OrderOf(sync.Sequence, universe.SyncSequence);
            verdict = order < verdict ? order : verdict;
            if (order == Verdict.Taken)
            {
                (universe.SyncedAt, universe.SyncSequence) = (now, sync.Sequence);
                ShowUniverse(index, now);
            }
        }

        return verdict;
    }

    private void ShowUniverse(int index, double now)
    {
        ref var universe = ref _universes[index];
        if (universe.IsWaiting)
        {
            var start = universes[index].Start.Value;
            Show(index, start, start + universe.Length, now);
            universe.IsWaiting = false;
            Frames += index == 0 && universe.IsLive ? 1 : 0;
        }
    }

    private struct Universe
    {
        public Guid Sender;
        public double HeardAt, SyncedAt;
        public int Priority, Sequence, SyncUniverse, SyncSequence, Length;
        public bool IsLive, IsWaiting;
    }
}
